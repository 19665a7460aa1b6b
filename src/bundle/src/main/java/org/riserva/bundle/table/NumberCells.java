package org.riserva.bundle.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.file.Cells;
import org.riserva.bundle.problem.Problem;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.Column.Kind;

/** Reads the numeric columns of one file under their decimal marks. */
final class NumberCells implements AutoCloseable {
  private static final String SETTLE = "; set decimal_mark to point or comma in the settings";

  private final List<Slot> slots;
  private final String currency;
  private final NumberText number = new NumberText();
  private final NumberText ahead = new NumberText();
  private final Convention<DecimalMark> marks;
  private final boolean commaSeparated;

  NumberCells(List<Slot> slots, Supplier<Cells> rows, char separator, Dialect dialect) {
    this.slots = slots;
    this.currency = dialect.currency();
    this.commaSeparated = separator == ',';
    this.marks =
        new Convention<>(DecimalMark.class, slots.size(), rows, this::shown, dialect.decimalMark());
  }

  private @Nullable DecimalMark shown(Cells cells, int index) {
    Slot slot = slots.get(index);
    boolean written =
        slot.position >= 0 && slot.column.kind().isNumeric() && !cells.isNumber(slot.position);
    return written && ahead.scan(cells.text(slot.position), slot.column.hasThousands())
        ? ahead.shown()
        : null;
  }

  /**
   * The value of a cell; null once it is refused.
   *
   * @param stored whether the text follows no locale, as a workbook's stored numbers do
   */
  @Nullable Object read(Slot slot, String text, boolean stored, Row row) {
    Column<?> column = slot.column;
    if (!number.scan(text, !stored && column.hasThousands())) {
      row.refuse(column, "is not a number");
      return null;
    }
    DecimalMark mark = stored ? DecimalMark.POINT : markOf(slot, text, row);
    if (mark == null || !suitsColumn(slot, row)) {
      return null;
    }
    double value = number.value(mark);
    if (!Double.isFinite(value)) {
      row.refuse(column, "is too large");
      return null;
    }
    if (slot.percentHeading && !number.isPercentage() && value != 0) {
      row.refuse(
          column,
          "could be a decimal or a percentage, since the heading has a %; put the % in the cells,"
              + " or take it out of the heading and write decimals");
      return null;
    }
    if (!column.isPlausible(value)) {
      row.refuse(column, "is outside the plausible range, " + column.range() + hint(column, mark));
      return null;
    }
    return switch (column.kind()) {
      case WHOLE, LARGE_WHOLE -> whole(column, value, mark, row);
      default -> value;
    };
  }

  private @Nullable DecimalMark markOf(Slot slot, String text, Row row) {
    DecimalMark shown = number.shown();
    if (shown == null && !number.isAmbiguous()) {
      return DecimalMark.POINT;
    }
    DecimalMark mark = marks.of(slot.index);
    if (mark == null && commaSeparated && text.indexOf(',') < 0) {
      // Where commas separate the cells and nothing says otherwise, this is plain CSV.
      return DecimalMark.POINT;
    }
    if (mark == null) {
      row.refuse(slot.column, "could have decimals or a thousands separator" + SETTLE);
    } else if (shown != null && shown != mark) {
      row.refuse(
          slot.column,
          "does not fit the decimal " + mark.name().toLowerCase(Locale.ROOT) + " of its column");
      return null;
    } else if (shown == null && slot.firstAmbiguous == null) {
      String cause = " is ambiguous, since this file has both decimal points and decimal commas";
      slot.firstAmbiguous =
          new Problem(row.place(slot.column), row.quote(slot.column) + cause + SETTLE);
    }
    return mark;
  }

  private boolean suitsColumn(Slot slot, Row row) {
    Kind kind = slot.column.kind();
    if (number.isPercentage() && kind != Kind.RATE && kind != Kind.NUMBER) {
      row.refuse(slot.column, "is a percentage, which this column does not take");
      return false;
    }
    String sign = number.currency();
    if (sign.isEmpty() || sign.equals(slot.currency)) {
      return true;
    }
    if (kind != Kind.AMOUNT) {
      row.refuse(slot.column, "has a unit or currency, which this column does not take");
      return false;
    }
    // A sign that is not listed, such as that of the rupee, cannot be checked.
    if (currency.isEmpty() || Currencies.standsFor(sign, currency) || Currencies.isUnlisted(sign)) {
      slot.currency = sign;
      return true;
    }
    row.refuse(slot.column, "is not in the bundle's currency, " + currency);
    return false;
  }

  private String hint(Column<?> column, DecimalMark mark) {
    BigDecimal written = number.exact(mark).stripTrailingZeros();
    BigDecimal meant = written.movePointLeft(2);
    if (column.kind() != Kind.RATE
        || number.isPercentage()
        || !column.isPlausible(meant.doubleValue())) {
      return "";
    }
    return "; if it is a percentage, write "
        + written.toPlainString()
        + "% or "
        + meant.toPlainString();
  }

  private @Nullable Object whole(Column<?> column, double value, DecimalMark mark, Row row) {
    if (value != Math.rint(value)) {
      row.refuse(column, "is not a whole number");
      return null;
    }
    if (column.kind() == Kind.WHOLE && Math.abs(value) <= Integer.MAX_VALUE) {
      return (int) value;
    }
    if (column.kind() == Kind.LARGE_WHOLE
        && number.exact(mark).toBigInteger().bitLength() < Long.SIZE) {
      return number.exact(mark).longValue();
    }
    row.refuse(column, "is too large");
    return null;
  }

  /** Reports what only the whole file shows. */
  void finish(Problems problems) {
    for (Slot slot : slots) {
      if (slot.column.kind().isNumeric()
          && slot.firstAmbiguous != null
          && marks.isDisputed(slot.index)) {
        problems.refuse(slot.firstAmbiguous);
      }
    }
  }

  @Override
  public void close() {
    marks.close();
  }
}
