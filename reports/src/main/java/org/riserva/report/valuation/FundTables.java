package org.riserva.report.valuation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.riserva.engine.contract.DynamicSurrenders;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.Management;
import org.riserva.engine.run.Assumptions;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Table;

/** The assumptions on the funds, and on how surrenders answer the market. */
final class FundTables {
  private FundTables() {}

  /** Those that have any row. */
  static List<Table> of(Assumptions assumptions, List<AssumptionsSection.NamedTerms> tariffs) {
    List<Table> tables = new ArrayList<>(List.of(atMarketValue(assumptions)));
    assumptions.bookFunds().forEach(fund -> tables.add(atBookValue(fund)));
    tables.add(dynamicSurrenders(tariffs));
    return tables.stream().filter(table -> !table.rows().isEmpty()).toList();
  }

  private static Table atMarketValue(Assumptions assumptions) {
    Table.Builder table =
        Table.builder(
            "Funds", "Fund", "Equity share", "Bond duration, years", "Return, last twelve months");
    for (Fund fund : assumptions.funds()) {
      if (assumptions.bookFunds().stream().noneMatch(book -> book.name().equals(fund.name()))) {
        table.row(
            fund.name(),
            percent(fund.equityShare()),
            Cell.number(fund.bondDuration(), 2),
            percent(fund.recentReturn()));
      }
    }
    return table.build();
  }

  private static Table atBookValue(Assumptions.AtBookValue fund) {
    Management rules = fund.management();
    Management.Target target = rules.target();
    Table.Builder table =
        Table.builder("Fund " + fund.name() + ", at book value", "Item", "Value")
            .row("Last certified return", percent(fund.recentReturn()))
            .row("Target share of equity", percent(rules.mix().equity()))
            .row("Target share of property", percent(rules.mix().property()))
            .row("Target share of cash", percent(rules.mix().cash()))
            .row("Term of new bonds, years", Cell.count(rules.reinvestmentTerm()))
            .row("Dividend yield", percent(fund.dividendYield()))
            .row("Rental yield", percent(fund.rentalYield()))
            .row("Turnover of equity and property", percent(rules.turnover()))
            .row("Term of the benchmark, years", Cell.count(rules.benchmarkTerm()));
    if (target != null) {
      table
          .row("Target return over the benchmark", percent(target.spread()))
          .row("Least target return", percent(target.minimum()))
          .row("Share of a class that may be sold for it", percent(target.realisableShare()));
    }
    if (rules.profitReserveYears() > 0) {
      table
          .row("Profit reserve", Cell.amount(fund.profitReserve()))
          .row("Years for its release", Cell.count(rules.profitReserveYears()));
    }
    Double most = rules.maximumReturn();
    return (most == null ? table : table.row("Maximum return", percent(most))).build();
  }

  private static Table dynamicSurrenders(List<AssumptionsSection.NamedTerms> tariffs) {
    Table.Builder table =
        Table.builder("Dynamic surrenders", "Tariff", "Extra yearly rate at each gap");
    for (AssumptionsSection.NamedTerms tariff : tariffs) {
      DynamicSurrenders line = tariff.terms().dynamicSurrenders();
      if (line != null) {
        table.row(
            tariff.name(),
            Cell.text(
                line.points().stream()
                    .map(
                        point ->
                            Figures.percent(point.rate(), 1)
                                + " at "
                                + Figures.percent(point.gap(), 2))
                    .collect(Collectors.joining("; "))));
      }
    }
    return table.build();
  }

  private static Cell percent(double value) {
    return Cell.percent(value, 2);
  }
}
