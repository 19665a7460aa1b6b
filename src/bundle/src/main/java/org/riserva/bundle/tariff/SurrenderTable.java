package org.riserva.bundle.tariff;

import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;

/** Surrender rates by policy year, for the tariffs whose rate is not level. */
public final class SurrenderTable {
  private static final Column<Integer> YEAR =
      Column.whole("year", "The policy year: 1, 2, 3 and so on, without a gap.")
          .between(1, 130)
          .required();
  private static final Column<Double> RATE =
      Column.rate("rate", "The share of that year's survivors who surrender.")
          .between(0, 1)
          .required();

  public static final Table TABLE =
      Table.of(
          "surrenders",
          "Optional. Surrender rates by policy year. Later years have the tariff's surrender_rate,"
              + " or else the last rate given here.",
          YearlyValues.TARIFF,
          YEAR,
          RATE);

  private SurrenderTable() {}

  static YearlyValues<Double> read(Tables tables) {
    return new YearlyValues<>(tables, TABLE, YEAR, row -> row.get(RATE));
  }
}
