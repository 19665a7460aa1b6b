package org.riserva.bundle.file;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;

/**
 * A cursor over the rows of a {@link Grid} that holds one row at a time. Damage is reported as
 * {@link org.riserva.bundle.problem.BadInput}.
 */
public interface Cells extends AutoCloseable {

  /** What a spreadsheet shows of a number. The digits after these are noise of its arithmetic. */
  MathContext SHOWN_DIGITS = new MathContext(15);

  /** Moves to the next row that is not empty; false at the end. */
  boolean next();

  /** Moves past up to this many rows, and returns how many there were. */
  default long skip(long rows) {
    long count = 0;
    while (count < rows && next()) {
      count++;
    }
    return count;
  }

  /** The row's number as an editor or spreadsheet shows it, from 1. */
  int row();

  /** The number of cells in this row. */
  int width();

  /** The trimmed text of a cell, counted from 0; empty beyond the row's end. */
  String text(int column);

  /** Whether a workbook stores the cell as a number, so that its text follows no locale. */
  default boolean isNumber(int column) {
    return false;
  }

  /** The cell as a plain number with a decimal point, which is how publishers write them. */
  default OptionalDouble number(int column) {
    try {
      double value = new BigDecimal(text(column), SHOWN_DIGITS).doubleValue();
      return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }

  /** What separates the cells of a text file; 0 for a sheet. */
  default char separator() {
    return 0;
  }

  /** Whether a text file ends without a line end, as one that was cut short does. */
  default boolean endsMidLine() {
    return false;
  }

  /** Whether serial dates count from 1904, as in old Mac workbooks, and not from 1900. */
  default boolean countsFrom1904() {
    return false;
  }

  @Override
  void close();
}
