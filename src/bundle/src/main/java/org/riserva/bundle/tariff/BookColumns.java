package org.riserva.bundle.tariff;

import java.util.List;
import java.util.Set;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.Management;

/** The funds' columns for those at book value. */
final class BookColumns {
  static final Column<String> ACCOUNTING =
      Column.choice(
          "accounting",
          "Whether policies are credited its market return or the return in its books. The later columns are for book alone, but for benchmark_term. Empty means market.",
          "market",
          "book");
  private static final Column<Double> PROPERTY_SHARE =
      Column.rate("property_share", "The target share of property. Empty means none.")
          .between(0, 1);
  private static final Column<Double> CASH_SHARE =
      Column.rate("cash_share", "The target share of cash. Empty means none. Bonds are the rest.")
          .between(0, 1);
  private static final Column<Integer> REINVESTMENT_TERM =
      Column.whole(
              "reinvestment_term",
              "The term in years of the bonds that it buys. Needed unless it has no share in bonds.")
          .between(1, 50);
  private static final Column<Double> DIVIDEND_YIELD =
      Column.rate(
              "dividend_yield",
              "The share of its equity's value that is paid out each year. Empty means none.")
          .between(0, 0.2);
  private static final Column<Double> RENTAL_YIELD =
      Column.rate("rental_yield", "The same for its property.").between(0, 0.2);
  private static final Column<Double> TURNOVER =
      Column.rate(
              "turnover",
              "The share of its equity and property that is sold and bought back each year. Empty means none.")
          .between(0, 1);
  static final Column<Integer> BENCHMARK_TERM =
      Column.whole(
              "benchmark_term",
              "The term in years of the yield that the target return and dynamic surrenders look to. Empty means 5.")
          .between(1, 50);
  private static final Column<Double> TARGET_SPREAD =
      Column.rate(
              "target_spread",
              "Gains and losses are realised to earn the benchmark plus this. Empty means no target.")
          .between(-0.1, 0.1);
  private static final Column<Double> TARGET_MINIMUM =
      Column.rate("target_minimum", "The least that the target is. Empty means zero.")
          .between(-0.1, 0.2);
  private static final Column<Double> REALISABLE_SHARE =
      Column.rate(
              "realisable_share",
              "The most of each class that is sold for the target in a year. Empty means all.")
          .between(0, 1);
  private static final Column<Double> PROFIT_RESERVE =
      Column.amount(
              "profit_reserve",
              "Today's realised gains that have not yet counted in a return. Empty means none.")
          .atLeast(0);
  private static final Column<Integer> PROFIT_RESERVE_YEARS =
      Column.whole(
              "profit_reserve_years",
              "Realised gains enter a profit reserve, and are released within so many years. Empty means no such reserve.")
          .between(0, 30);
  private static final Column<Double> MAXIMUM_RETURN =
      Column.rate("maximum_return", "The most that is ever certified. Empty means no limit.")
          .between(0, 1);

  static final List<Column<?>> ALL =
      List.of(
          ACCOUNTING,
          PROPERTY_SHARE,
          CASH_SHARE,
          REINVESTMENT_TERM,
          DIVIDEND_YIELD,
          RENTAL_YIELD,
          TURNOVER,
          BENCHMARK_TERM,
          TARGET_SPREAD,
          TARGET_MINIMUM,
          REALISABLE_SHARE,
          PROFIT_RESERVE,
          PROFIT_RESERVE_YEARS,
          MAXIMUM_RETURN);

  static final int USUAL_BENCHMARK = 5;

  private static final double ROUNDING = 1e-9;

  private BookColumns() {}

  /** The fund of a row, which holds nothing yet. It is only sound if the row then is. */
  static BookFund read(Row row, String name, double equityShare, double recentReturn) {
    Management.Mix mix =
        new Management.Mix(equityShare, row.get(PROPERTY_SHARE, 0.0), row.get(CASH_SHARE, 0.0));
    if (mix.equity() + mix.property() + mix.cash() > 1 + ROUNDING) {
      row.refuse("equity_share, property_share and cash_share add up to more than 1");
    } else if (mix.bonds() > ROUNDING) {
      row.require(REINVESTMENT_TERM, "the fund buys bonds");
    }
    if (row.get(PROFIT_RESERVE, 0.0) > 0 && row.get(PROFIT_RESERVE_YEARS, 0) == 0) {
      row.refuse(PROFIT_RESERVE, "needs " + PROFIT_RESERVE_YEARS + ", over which it is released");
    }
    Management.Target target = null;
    if (row.has(TARGET_SPREAD)) {
      target =
          new Management.Target(
              row.get(TARGET_SPREAD), row.get(TARGET_MINIMUM, 0.0), row.get(REALISABLE_SHARE, 1.0));
    } else {
      warnOfUnused(
          row,
          List.of(TARGET_MINIMUM, REALISABLE_SHARE),
          "the fund has no " + TARGET_SPREAD + " and so no target");
    }
    return new BookFund(
        name,
        recentReturn,
        row.get(PROFIT_RESERVE, 0.0),
        row.get(DIVIDEND_YIELD, 0.0),
        row.get(RENTAL_YIELD, 0.0),
        new Management(
            mix,
            row.get(REINVESTMENT_TERM, 1),
            row.get(TURNOVER, 0.0),
            row.get(BENCHMARK_TERM, USUAL_BENCHMARK),
            target,
            row.get(PROFIT_RESERVE_YEARS, 0),
            row.find(MAXIMUM_RETURN).orElse(null),
            Set.of()));
  }

  static void warnAtMarketValue(Row row) {
    warnOfUnused(
        row,
        ALL.stream()
            .filter(column -> !List.of(ACCOUNTING, BENCHMARK_TERM).contains(column))
            .toList(),
        "the fund's " + ACCOUNTING + " is market");
  }

  private static void warnOfUnused(Row row, List<Column<?>> columns, String why) {
    for (Column<?> column : columns) {
      if (row.find(column)
          .filter(value -> !(value instanceof Number number && number.doubleValue() == 0))
          .isPresent()) {
        row.warn(column, "is not applied, since " + why);
      }
    }
  }
}
