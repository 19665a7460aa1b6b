package org.riserva.report.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.riserva.engine.profit.AnnualProfits;
import org.riserva.engine.profit.AnnualProfits.Profit;
import org.riserva.engine.profit.Gains;
import org.riserva.engine.profit.RiskAdjusted;
import org.riserva.engine.profit.RiskAdjusted.Comparison;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Row;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** The annual profits, and their risk-adjusted value beside the risk-neutral one. */
final class ProfitSections {
  private ProfitSections() {}

  static void annualProfits(AnnualProfits profits, Section.Builder section) {
    section.paragraph(
        "The value in force emerges year by year as the traditional reserve earns more, and the policies cost less, than the first-order basis assumed (the Homans formula). The investment gain is its base, as if nothing were guaranteed, less the put. The total equals the value in force; its split differs, because here each gain is earned on the policies that are really expected to remain.");
    Table.Builder byTariff = bySource("Value of the profits", "Tariff");
    profits
        .tariffs()
        .forEach(tariff -> byTariff.add(Row.tariff(tariff.tariff(), amounts(tariff.value()))));
    section.add(byTariff.total("Portfolio", amounts(profits.value())).build());

    List<AnnualProfits.Year> years = profits.years();
    if (years.size() > 1) {
      section.add(
          Chart.lines(
              "Expected profits",
              "Year",
              years.stream().map(AnnualProfits.Year::year).toList(),
              List.of(
                  series("Investment", years, Gains::investment),
                  series("Mortality", years, Gains::mortality),
                  series("Surrender", years, Gains::surrender),
                  series("Loading", years, Gains::loading))));
    }
    section.add(byYear("Expected profits by year", years, Cell::amount));
  }

  /** Expected profits and their value. Later years are summed in fives. */
  static Table byYear(String title, List<AnnualProfits.Year> years, DoubleFunction<Cell> cell) {
    Table.Builder table = bySource(title, "Year", "Value today");
    int from = 0;
    for (int year = 1; year <= years.size(); year++) {
      if (Years.shown(year, years.size())) {
        double[] sums = new double[8];
        for (AnnualProfits.Year one : years.subList(from, year)) {
          double[] figures = figures(one.expected());
          Arrays.setAll(
              sums, i -> sums[i] + (i < figures.length ? figures[i] : one.value().gains().total()));
        }
        table.row(
            year == from + 1 ? Integer.toString(year) : (from + 1) + " to " + year,
            cells(cell, sums));
        from = year;
      }
    }
    return table.build();
  }

  static void riskAdjusted(RiskAdjusted figures, Section.Builder section) {
    section.paragraph(
        "The annual profits of one scenario, in which every fund earns "
            + Figures.percent(figures.scenario().fundReturn(), 2)
            + " a year, discounted at "
            + Figures.percent(figures.scenario().discountRate(), 2)
            + ". One scenario sees a guarantee only if it bites in that scenario, so the method leaves out cost that the risk-neutral value counts.");
    Table.Builder sources =
        Table.builder(
            "Risk-adjusted value in force",
            "Tariff",
            "Investment",
            "Mortality",
            "Surrender",
            "Loading",
            "Total");
    Table.Builder methods =
        Table.builder(
            "The two methods",
            "Tariff",
            "Risk-adjusted",
            "Risk-neutral",
            "Without guarantees",
            "Cost of guarantees",
            "Seen in scenario",
            "Left out");
    for (RiskAdjusted.TariffComparison tariff : figures.tariffs()) {
      sources.add(Row.tariff(tariff.tariff(), amounts(tariff.comparison().gains())));
      methods.add(Row.tariff(tariff.tariff(), amounts(tariff.comparison())));
    }
    section
        .add(sources.total("Portfolio", amounts(figures.portfolio().gains())).build())
        .add(methods.total("Portfolio", amounts(figures.portfolio())).build());
  }

  private static Table.Builder bySource(String title, String first, String... last) {
    List<String> columns =
        new ArrayList<>(
            List.of(
                first, "Base", "Put", "Investment", "Mortality", "Surrender", "Loading", "Total"));
    columns.addAll(List.of(last));
    return Table.builder(title, columns);
  }

  private static Chart.Series series(
      String name, List<AnnualProfits.Year> years, ToDoubleFunction<Gains> source) {
    return Chart.Series.of(
        name, years.stream().map(year -> year.expected().gains()).mapToDouble(source).toArray());
  }

  private static double[] figures(Profit profit) {
    Gains gains = profit.gains();
    return new double[] {
      profit.investmentBase(),
      profit.investmentPut(),
      gains.investment(),
      gains.mortality(),
      gains.surrender(),
      gains.loading(),
      gains.total()
    };
  }

  private static Cell[] amounts(Profit profit) {
    return cells(Cell::amount, figures(profit));
  }

  private static Cell[] amounts(Gains gains) {
    return cells(
        Cell::amount,
        gains.investment(),
        gains.mortality(),
        gains.surrender(),
        gains.loading(),
        gains.total());
  }

  private static Cell[] amounts(Comparison both) {
    return cells(
        Cell::amount,
        both.gains().total(),
        both.riskNeutral(),
        both.riskNeutralWithoutGuarantees(),
        both.guarantees(),
        both.guaranteesInScenario(),
        both.guaranteesLeftOut());
  }

  private static Cell[] cells(DoubleFunction<Cell> cell, double... values) {
    return Arrays.stream(values).mapToObj(cell).toArray(Cell[]::new);
  }
}
