package org.riserva.report.valuation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.fund.FundHistory;
import org.riserva.engine.market.Management;
import org.riserva.engine.reserve.FundResults;
import org.riserva.engine.run.Results;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/**
 * The funds at book value: what they hold, what they are expected to credit, and to whom it goes.
 */
final class BookFundSection {
  static final String ID = "book-funds";

  /** Charts end once the expected reserves have fallen below this share of their peak. */
  private static final double SHOWN_DOWN_TO = 0.03;

  /** Leakage beyond this share of the assets is warned of. */
  private static final double LEAKAGE = 0.005;

  private BookFundSection() {}

  /** None if there is no such fund. */
  static List<Section> of(Results results) {
    if (results.bookFunds().isEmpty()) {
      return List.of();
    }
    Section.Builder section =
        Section.builder(ID, "Funds at book value")
            .paragraph(
                "These funds credit the return in their books: income and realised gains over their average book value."
                    + " Each is projected in every scenario with its own assets, its policies and its management's rules, on the curve of the best estimate.");
    warnings(results).forEach(section::warning);
    section.add(values(results.bookFunds()));
    results.bookFunds().forEach(fund -> describe(fund, section));
    return List.of(section.build());
  }

  /** What a signer should know, for the summary too. */
  static List<String> warnings(Results results) {
    List<String> warnings = new ArrayList<>();
    for (FundResults fund : results.bookFunds()) {
      FundResults.Closing closing = fund.closing();
      if (closing != null && closing.material()) {
        warnings.add(
            "The fund %s takes no new business in the projection, so its last few policies are credited its last gains. Returns above %s add %s to its best estimate. The fund's maximum_return caps them."
                .formatted(
                    fund.fund(),
                    Figures.percent(closing.cap(), 0),
                    Figures.money(closing.saving(), results.currency())));
      }
      if (Math.abs(fund.leakage()) > LEAKAGE * Math.abs(fund.marketValue())) {
        warnings.add(
            "The projection of the fund %s leaves %s of its assets unaccounted for. More or better scenarios reduce this leakage."
                .formatted(fund.fund(), Figures.money(fund.leakage(), results.currency())));
      }
    }
    return warnings;
  }

  private static Table values(List<FundResults> funds) {
    Table.Builder table =
        Table.builder(
            "Each fund's assets, and who has a claim on them",
            "Fund",
            "Book value",
            "Market value",
            "Unrealised gain",
            "Best estimate",
            "Shareholders",
            "Leakage",
            "Leakage, share");
    for (FundResults fund : funds) {
      table.row(
          fund.fund(),
          Cell.amount(fund.bookValue()),
          Cell.amount(fund.marketValue()),
          Cell.amount(fund.marketValue() - fund.bookValue()),
          Cell.amount(fund.bestEstimate()),
          Cell.amount(fund.shareholders()),
          Cell.amount(fund.leakage()),
          Cell.percent(fund.marketValue() == 0 ? null : fund.leakage() / fund.marketValue(), 3));
    }
    return table.build();
  }

  private static void describe(FundResults fund, Section.Builder section) {
    double peak = fund.years().stream().mapToDouble(FundHistory.Summary::reserves).max().orElse(0);
    int last =
        fund.years().stream()
            .filter(year -> year.reserves() >= SHOWN_DOWN_TO * peak)
            .mapToInt(FundHistory.Summary::year)
            .max()
            .orElse(fund.years().size());
    List<FundHistory.Summary> years = fund.years().subList(0, last);
    List<FundResults.Surrenders> surrenders = fund.surrenders().subList(0, last);
    List<Integer> numbers = years.stream().map(FundHistory.Summary::year).toList();
    section
        .heading("Fund " + fund.fund())
        .add(bestEstimates(fund))
        .note(
            "The time value is what uncertainty adds to the value along the curve's forward rates. The fund's figures leave out any annuity option."
                + " Leakage is the market value less the best estimate and the value of the shareholders' flows; it is the scenarios' sampling error.")
        .add(returns(fund, years, numbers))
        .add(
            Chart.lines(
                fund.fund() + ": expected surrenders",
                "Year",
                numbers,
                List.of(
                    series("Ordinary", surrenders, FundResults.Surrenders::ordinary),
                    series(
                        "Ordinary and dynamic",
                        surrenders,
                        year -> year.ordinary() + year.dynamic()))))
        .add(
            Chart.lines(
                fund.fund() + ": mean flows to and from the shareholders",
                "Year",
                numbers,
                List.of(
                    series("Taken out", years, FundHistory.Summary::paidOut),
                    series("Paid in", years, FundHistory.Summary::paidIn))))
        .note(
            "The scenarios are risk-neutral: they price the guarantees, and are no forecast. The charts end in year %s of %s, when little of the reserves is left."
                .formatted(last, fund.years().size()));
  }

  private static Table bestEstimates(FundResults fund) {
    Table.Builder table =
        Table.builder(fund.fund() + ": the best estimate", "Item", "Value", "Change")
            .row("Along the forward rates alone", Cell.amount(fund.withCertainty()))
            .row("Time value of options and guarantees", Cell.amount(fund.timeValue()))
            .subtotal("Best estimate", Cell.amount(fund.bestEstimate()))
            .row("Of which under the minimum rates alone", Cell.amount(fund.guaranteed()))
            .row("Standard error", Cell.amount(fund.standardError()))
            .group("With one assumption left out (Art. 23(2))");
    for (FundResults.Without without : fund.without()) {
      table.row(
          words(without.action()),
          Cell.amount(without.bestEstimate()),
          Cell.amount(without.bestEstimate() - fund.bestEstimate()));
    }
    return table.build();
  }

  private static String words(Management.@Nullable Action action) {
    if (action == null) {
      return "No dynamic surrenders";
    }
    return switch (action) {
      case TARGET_MIX -> "No trading back to the target mix";
      case TURNOVER -> "No turnover of equity and property";
      case TARGET_RETURN -> "No gains or losses realised for the target return";
      case PROFIT_RESERVE -> "No new gains in the profit reserve";
    };
  }

  private static Chart returns(
      FundResults fund, List<FundHistory.Summary> years, List<Integer> numbers) {
    List<Chart.Series> series =
        new ArrayList<>(
            List.of(
                series("5th percentile", years, year -> year.fundReturn().lowest()),
                series("25th percentile", years, year -> year.fundReturn().lower()),
                series("Median return", years, year -> year.fundReturn().median()),
                series("75th percentile", years, year -> year.fundReturn().upper()),
                series("95th percentile", years, year -> year.fundReturn().highest()),
                series("Median benchmark", years, year -> year.benchmark().median())));
    Double highest = fund.highestGuarantee();
    Double mean = fund.meanGuarantee();
    if (highest != null) {
      series.add(series("Highest guarantee today", years, year -> highest));
    }
    if (mean != null) {
      series.add(series("Mean guarantee today", years, year -> mean));
    }
    return Chart.fan(
            fund.fund() + ": book return against the guarantees and the benchmark",
            "Year",
            numbers,
            series)
        .in(Cell.Kind.PERCENT, 2);
  }

  private static <Y> Chart.Series series(String name, List<Y> years, ToDoubleFunction<Y> figure) {
    return Chart.Series.of(name, years.stream().mapToDouble(figure).toArray());
  }
}
