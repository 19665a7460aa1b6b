package org.riserva.bundle.table;

import java.util.List;
import java.util.Optional;

/**
 * What the user has said about how the files are written. It settles only what a file leaves open,
 * since the tables of one bundle often come from different programs.
 *
 * @param firstYear the first of the hundred years that two-digit years stand for
 * @param currency the bundle's currency, to which currency signs are held; empty if unknown
 */
record Dialect(
    Optional<DecimalMark> decimalMark,
    Optional<DateOrder> dateOrder,
    Optional<Integer> firstYear,
    String currency) {

  static final Dialect UNSTATED =
      new Dialect(Optional.empty(), Optional.empty(), Optional.empty(), "");

  static final Column<DecimalMark> DECIMAL_MARK =
      Column.choice(
              "decimal_mark",
              "Settles numbers such as 1.234 in a file that shows its decimal mark nowhere else.",
              DecimalMark.class)
          .alias(".", DecimalMark.POINT)
          .alias("dot", DecimalMark.POINT)
          .alias(",", DecimalMark.COMMA);

  static final Column<DateOrder> DATE_ORDER =
      Column.choice(
              "date_order",
              "Settles dates such as 01/02/2024 in a file with no day above 12.",
              DateOrder.class)
          .alias("dmy", DateOrder.DAY_FIRST)
          .alias("mdy", DateOrder.MONTH_FIRST);

  static final Column<Integer> FIRST_YEAR =
      Column.whole(
              "two_digit_years_from",
              "The first of the hundred years that two-digit years stand for. With 1930, 29 is"
                  + " 2029 and 30 is 1930. Without it they are refused.")
          .between(1900, 2100);

  static final List<Column<?>> SETTINGS = List.of(DECIMAL_MARK, DATE_ORDER, FIRST_YEAR);

  static Dialect of(Row settings, String currency) {
    return new Dialect(
        settings.find(DECIMAL_MARK),
        settings.find(DATE_ORDER),
        settings.find(FIRST_YEAR),
        currency);
  }
}
