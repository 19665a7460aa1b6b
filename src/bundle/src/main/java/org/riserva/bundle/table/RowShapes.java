package org.riserva.bundle.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.riserva.bundle.file.Cells;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.Column.Kind;

/**
 * Catches rows whose cells have slipped out from under their headings, or that are cut short. Each
 * cell of such a row may be a good value, so only its shape gives it away.
 */
final class RowShapes {
  private static final Pattern WHOLE = Pattern.compile("-?\\d+");
  private static final Pattern REST = Pattern.compile("\\d[\\d.]*%?");

  private final Header header;
  private final List<Slot> slots;
  private final Problems problems;
  private final int namedWidth;
  private final int[] unnamed;
  private final BitSet reported = new BitSet();
  private final List<Integer> shortRows = new ArrayList<>();
  private final List<Integer> splitRows = new ArrayList<>();
  private boolean padsRows;
  private boolean allWider = true;
  private int firstWidth;
  private int lastRow;

  RowShapes(Header header, List<Slot> slots, Problems problems) {
    this.header = header;
    this.slots = slots;
    this.problems = problems;
    List<String> headings = header.headings();
    int width = headings.size();
    while (headings.get(width - 1).isEmpty()) {
      width--;
    }
    this.namedWidth = width;
    this.unnamed = IntStream.range(0, width).filter(i -> headings.get(i).isEmpty()).toArray();
    this.lastRow = header.row();
  }

  /** Looks at a row; false if its cells cannot be trusted to be in their columns. */
  boolean accept(Cells cells) {
    lastRow = cells.row();
    for (int position : unnamed) {
      warnIfFilled(cells, position);
    }
    if (cells.separator() == 0) {
      for (int position = namedWidth; position < cells.width(); position++) {
        warnIfFilled(cells, position);
      }
      return true;
    }
    noteWidth(cells);
    for (int position = namedWidth; position < cells.width(); position++) {
      if (!cells.text(position).isEmpty()) {
        refuse(
            lastRow,
            "has more cells than there are headings, starting with "
                + Names.quote(cells.text(position))
                + "; a value that holds the separator must be in quotation marks");
        return false;
      }
    }
    return !swallowsRows(cells);
  }

  private void noteWidth(Cells cells) {
    int width = cells.width();
    firstWidth = firstWidth == 0 ? width : firstWidth;
    padsRows |= cells.text(width - 1).isEmpty();
    boolean wider = width > header.headings().size();
    allWider &= wider && width == firstWidth;
    if (width < namedWidth && shortRows.size() < Problems.LISTED_PER_FILE) {
      shortRows.add(lastRow);
    } else if (wider && splitRows.size() < Problems.LISTED_PER_FILE && maySplitNumber(cells)) {
      splitRows.add(lastRow);
    }
  }

  /** Whether a bare comma inside a number could be what made the row too wide. */
  private boolean maySplitNumber(Cells cells) {
    if (cells.separator() != ',' || !cells.text(namedWidth).isEmpty()) {
      return false;
    }
    for (Slot slot : slots) {
      Kind kind = slot.column.kind();
      if (slot.position >= 0
          && (kind == Kind.AMOUNT || kind == Kind.RATE || kind == Kind.NUMBER)
          && WHOLE.matcher(cells.text(slot.position)).matches()
          && REST.matcher(cells.text(slot.position + 1)).matches()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a stray quotation mark has turned the lines after it into one cell. */
  private boolean swallowsRows(Cells cells) {
    for (int position = 0; position < cells.width(); position++) {
      String text = cells.text(position);
      int lineEnd =
          text.length() < namedWidth ? -1 : Math.max(text.indexOf('\n'), text.indexOf('\r'));
      if (lineEnd >= 0
          && text.chars().filter(c -> c == cells.separator()).count()
              >= Math.max(1, namedWidth - 1)) {
        refuse(lastRow, "a quotation mark is not closed, so one cell swallows the rows below");
        return true;
      }
    }
    return false;
  }

  private void warnIfFilled(Cells cells, int position) {
    if (!cells.text(position).isEmpty() && !reported.get(position)) {
      reported.set(position);
      problems.warn(
          new Place(header.grid().label(), lastRow),
          Names.quote(cells.text(position))
              + " is in a column without a heading, which was not read");
    }
  }

  /**
   * Judges the odd rows against the rest. Some programs drop the empty cells at the end of every
   * row, and some add a separator to every row; only a row unlike its file is damaged.
   */
  void finish(Cells cells) {
    String file = header.grid().label();
    boolean cutOff = cells.endsMidLine() && shortRows.equals(List.of(lastRow));
    if (cutOff) {
      refuse(
          lastRow,
          "has fewer cells than there are headings, and the file ends there: it seems cut short");
    } else if (padsRows) {
      shortRows.forEach(row -> refuse(row, "has fewer cells than there are headings"));
    } else if (!shortRows.isEmpty()) {
      problems.warn(
          new Place(file, shortRows.get(0)),
          "this and any later row with fewer cells than headings was read with its last columns empty");
    }
    String split = "has more cells than there are headings, perhaps from a comma inside a number";
    if (!allWider) {
      splitRows.forEach(row -> refuse(row, split + "; such a number must be in quotation marks"));
    } else if (!splitRows.isEmpty()) {
      problems.warn(new Place(file, splitRows.get(0)), split);
    }
  }

  private void refuse(int row, String cause) {
    problems.refuse(new Place(header.grid().label(), row), cause);
  }
}
