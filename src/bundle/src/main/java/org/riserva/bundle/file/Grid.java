package org.riserva.bundle.file;

import java.util.List;
import org.riserva.bundle.problem.BadInput;

/** Rows of cells: a text file or a sheet. It can be read any number of times. */
public interface Grid {

  /** The file's path within the bundle without its extension, or the sheet's name. */
  String name();

  /** How messages refer to it. */
  String label();

  /** Starts at the top. A text file is split at the separator that most of its lines agree on. */
  Cells cells();

  /** Whether any cell holds anything. A damaged grid may, so it counts as filled. */
  default boolean isFilled() {
    try (Cells cells = cells()) {
      return cells.next();
    } catch (BadInput e) {
      return true;
    }
  }

  /**
   * Every way to read it, likeliest first: a text file under each separator, or each sheet of a
   * workbook. A reader that knows which headings to expect picks the one that shows them.
   */
  default List<Grid> readings() {
    return List.of(this);
  }
}
