package org.riserva.bundle.table;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.file.Cells;
import org.riserva.bundle.problem.Problem;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.Column.Kind;

/** Reads the date columns of one file in their order of day and month. */
final class DateCells implements AutoCloseable {
  private static final String SETTLE =
      "; set date_order to day_first or month_first in the settings";
  private static final Pattern ZONED =
      Pattern.compile("(?i).{6,30}\\d:\\d\\d[\\d:.]* ?(z|utc|gmt|[-+]\\d\\d(:?\\d\\d)?)");
  private static final int FIRST_YEAR = 1850;
  private static final int LAST_YEAR = 2200;

  private final List<Slot> slots;
  private final Dialect dialect;
  private final boolean countsFrom1904;
  private final DateText date = new DateText();
  private final DateText ahead = new DateText();
  private final Convention<DateOrder> orders;

  DateCells(List<Slot> slots, Supplier<Cells> rows, boolean countsFrom1904, Dialect dialect) {
    this.slots = slots;
    this.dialect = dialect;
    this.countsFrom1904 = countsFrom1904;
    this.orders =
        new Convention<>(DateOrder.class, slots.size(), rows, this::shown, dialect.dateOrder());
  }

  private @Nullable DateOrder shown(Cells cells, int index) {
    Slot slot = slots.get(index);
    boolean dated = slot.position >= 0 && slot.column.kind() == Kind.DATE;
    return dated && ahead.scan(cells.text(slot.position), countsFrom1904) ? ahead.shown() : null;
  }

  /** The value of a cell; null once it is refused. */
  @Nullable LocalDate read(Slot slot, String text, Row row) {
    if (!date.scan(text, countsFrom1904)) {
      row.refuse(
          slot.column,
          ZONED.matcher(text).matches()
              ? "is a moment in a time zone, and the local day may be the next one or the one"
                  + " before; export the local date, like 2026-09-30"
              : "is not a date; write it like 2026-09-30");
      return null;
    }
    if (date.hasShortYear() && dialect.firstYear().isEmpty()) {
      row.refuse(
          slot.column,
          "has a two-digit year; write four digits, or set two_digit_years_from in the settings");
      return null;
    }
    DateOrder order = orderOf(slot, row);
    if (order == null) {
      return null;
    }
    warnIfHalfConverted(slot, row);
    LocalDate value = date.value(order, dialect.firstYear().orElse(0));
    if (value == null) {
      row.refuse(slot.column, "is not a day of the calendar");
    } else if (value.getYear() < FIRST_YEAR || value.getYear() > LAST_YEAR) {
      row.refuse(slot.column, "is outside the plausible years, " + FIRST_YEAR + " to " + LAST_YEAR);
      return null;
    }
    return value;
  }

  private @Nullable DateOrder orderOf(Slot slot, Row row) {
    DateOrder shown = date.shown();
    if (shown == null && !date.isAmbiguous()) {
      return DateOrder.DAY_FIRST;
    }
    DateOrder order = orders.of(slot.index);
    if (order == null) {
      row.refuse(slot.column, "could have the day or the month first" + SETTLE);
    } else if (shown != null && shown != order) {
      String first = order == DateOrder.DAY_FIRST ? "day" : "month";
      row.refuse(slot.column, "does not fit its column, which has the " + first + " first");
      return null;
    } else if (shown == null && slot.firstAmbiguous == null) {
      String cause = " is ambiguous, since this file has both day-first and month-first dates";
      slot.firstAmbiguous =
          new Problem(row.place(slot.column), row.quote(slot.column) + cause + SETTLE);
    }
    return order;
  }

  /**
   * A spreadsheet that opens dates of the other order converts those with a day up to 12, wrongly,
   * and leaves the rest as text. A column with both kinds is the only trace of it.
   */
  private void warnIfHalfConverted(Slot slot, Row row) {
    boolean mixed = slot.hasSerialDates && slot.hasOrderedText;
    slot.hasSerialDates |= date.isSerial();
    slot.hasOrderedText |= date.shown() != null;
    if (!mixed && slot.hasSerialDates && slot.hasOrderedText) {
      row.warn(
          slot.column,
          "shows that this column mixes spreadsheet dates with dates as text; check that the"
              + " spreadsheet has not swapped day and month in the former");
    }
  }

  /** Reports what only the whole file shows. */
  void finish(Problems problems) {
    for (Slot slot : slots) {
      if (slot.column.kind() == Kind.DATE
          && slot.firstAmbiguous != null
          && orders.isDisputed(slot.index)) {
        problems.refuse(slot.firstAmbiguous);
      }
    }
  }

  @Override
  public void close() {
    orders.close();
  }
}
