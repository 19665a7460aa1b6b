package org.riserva.bundle.tariff;

import java.util.List;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.contract.ByYear;
import org.riserva.engine.contract.Expenses;

/** What policies cost: the tariffs' columns for expenses, and the table of commission by year. */
public final class CommissionTable {
  private static final Column<Integer> YEAR =
      Column.whole(
              "year",
              "The policy year: 1, 2, 3 and so on, without a gap. A premium that is due on an"
                  + " anniversary belongs to the year that it opens.")
          .between(1, 130)
          .required();
  private static final Column<Double> ON_PREMIUM =
      Column.rate("on_premium", "A share of each gross premium. Empty means none.").between(0, 3);
  private static final Column<Double> ON_RESERVE =
      Column.rate(
              "on_reserve", "A yearly share of the interim reserve or the units. Empty means none.")
          .between(0, 0.1);

  public static final Table TABLE =
      Table.of(
          "commissions",
          "Optional. Commission by policy year. A tariff's last row holds for all later years.",
          YearlyValues.TARIFF,
          YEAR,
          ON_PREMIUM,
          ON_RESERVE);

  static final Column<Double> ANNUAL_EXPENSE =
      Column.amount(
              "annual_expense",
              "The yearly cost of one policy, in today's money. Empty means none.")
          .between(0, 1e9);
  private static final Column<Double> PREMIUM_EXPENSE =
      Column.rate("premium_expense", "A share of each gross premium. Empty means none.")
          .between(0, 1);
  private static final Column<Double> RESERVE_EXPENSE =
      Column.rate(
              "reserve_expense",
              "A yearly share of the interim reserve or the units: the cost of managing the assets."
                  + " Empty means none.")
          .between(0, 0.1);
  private static final Column<Double> CLAIM_EXPENSE =
      Column.amount(
              "claim_expense",
              "The cost of each death, surrender, lapse or maturity, in today's money. Empty means"
                  + " none.")
          .between(0, 1e9);

  /** The tariffs' columns that their table does not list among its first. */
  static final List<Column<?>> FURTHER = List.of(PREMIUM_EXPENSE, RESERVE_EXPENSE, CLAIM_EXPENSE);

  private record Year(double onPremium, double onReserve) {}

  private final YearlyValues<Year> years;

  CommissionTable(Tables tables) {
    years =
        new YearlyValues<>(
            tables,
            TABLE,
            YEAR,
            row -> new Year(row.get(ON_PREMIUM, 0.0), row.get(ON_RESERVE, 0.0)));
  }

  void refuseOtherThan(List<String> tariffs) {
    years.refuseOtherThan(tariffs);
  }

  Expenses expenses(Row tariff, String name, double scale) {
    return new Expenses(
        scale * tariff.get(ANNUAL_EXPENSE, 0.0),
        scale * tariff.get(CLAIM_EXPENSE, 0.0),
        scale * tariff.get(PREMIUM_EXPENSE, 0.0),
        scale * tariff.get(RESERVE_EXPENSE, 0.0),
        new ByYear(years.of(name).stream().map(year -> scale * year.onPremium()).toList()),
        new ByYear(years.of(name).stream().map(year -> scale * year.onReserve()).toList()));
  }
}
