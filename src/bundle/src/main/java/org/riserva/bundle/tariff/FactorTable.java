package org.riserva.bundle.tariff;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.contract.SuppliedFactors;

/** Valuation factors from elsewhere, which replace the simulated ones. */
public final class FactorTable {
  private static final Column<Integer> YEAR =
      Column.whole("year", "Years from the valuation date: 1, 2, 3 and so on, without a gap.")
          .between(1, 150)
          .required();
  private static final Column<Double> FULL =
      Column.number(
              "full", "Today's value of a readjusted 1 paid in that year, with the minimum rate.")
          .between(0, 10)
          .required();
  private static final Column<Double> BASE =
      Column.number("base", "The same without the minimum rate.").between(0, 10).required();

  public static final Table TABLE =
      Table.of(
          "factors",
          "Optional. Valuation factors from elsewhere, to re-perform someone else's valuation of"
              + " participating policies with single or indexed premiums, on their anniversary.",
          YearlyValues.TARIFF,
          YEAR,
          FULL,
          BASE);

  record Factor(double full, double base) {}

  private FactorTable() {}

  static YearlyValues<Factor> read(Tables tables) {
    return new YearlyValues<>(tables, TABLE, YEAR, row -> new Factor(row.get(FULL), row.get(BASE)));
  }

  static @Nullable SuppliedFactors supplied(List<Factor> years) {
    return years.isEmpty()
        ? null
        : new SuppliedFactors(
            years.stream().map(Factor::full).toList(), years.stream().map(Factor::base).toList());
  }
}
