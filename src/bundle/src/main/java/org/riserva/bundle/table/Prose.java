package org.riserva.bundle.table;

import java.util.Set;
import java.util.regex.Pattern;
import org.riserva.bundle.file.BundleFile;
import org.riserva.bundle.file.Cells;
import org.riserva.bundle.file.Grid;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;

/** Tells the notes that people keep beside their tables from data. */
public final class Prose {
  private static final Set<String> NAMES = Set.of("notes", "lists", "readme", "license", "licence");

  private static final Pattern YEAR = Pattern.compile("20\\d\\d");

  private Prose() {}

  /** Whether a file or sheet bears a name such as notes, and holds words alone. */
  public static boolean is(String name, Grid grid) {
    return NAMES.contains(Names.key(name))
        && (grid instanceof BundleFile file ? file.peek(() -> holdsWords(file)) : holdsWords(grid));
  }

  /**
   * Whether a row has a number other than a year beside another cell, as a row of data does and a
   * title does not.
   */
  static boolean hasFigures(Cells cells) {
    NumberText number = new NumberText();
    int filled = 0;
    boolean numeric = false;
    for (int column = 0; column < cells.width(); column++) {
      String text = cells.text(column);
      filled += text.isEmpty() ? 0 : 1;
      numeric |= !text.isEmpty() && !YEAR.matcher(text).matches() && number.scan(text, true);
    }
    return numeric && filled > 1;
  }

  private static boolean holdsWords(Grid grid) {
    try (Cells cells = grid.cells()) {
      while (cells.next()) {
        if (hasFigures(cells)) {
          return false;
        }
      }
      return true;
    } catch (BadInput e) {
      return false;
    }
  }
}
