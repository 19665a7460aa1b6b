package org.riserva.report.pdf;

import java.util.List;
import java.util.Map;

/**
 * One record for the template.
 *
 * @param block lines of one table share it, and so share a header that repeats on each page
 * @param height about what the line takes, with the header if it is a table's first row
 * @param cells for a table's row, where its cells go
 * @param heads for a table's row, where the column headings go
 */
record Line(
    int block,
    Map<String, Object> fields,
    int height,
    Bond bond,
    List<Span> cells,
    List<Span> heads) {

  /** How a line is tied to its neighbours at a page's end. */
  enum Bond {
    FREE,
    WITH_NEXT,
    /** Starts a page. */
    NEW_PAGE
  }

  /** A stretch across the page, in points from the left margin. */
  record Span(int x, int width) {}

  Line(int block, Map<String, Object> fields, int height, Bond bond) {
    this(block, fields, height, bond, List.of(), List.of());
  }

  boolean isRow() {
    return !cells.isEmpty();
  }

  Line tiedToNext() {
    return bond == Bond.FREE ? new Line(block, fields, height, Bond.WITH_NEXT, cells, heads) : this;
  }
}
