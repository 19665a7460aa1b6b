package org.riserva.report.solvency;

import static org.riserva.report.document.Cell.amount;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.riserva.engine.revaluation.SolvencyResults;
import org.riserva.engine.revaluation.SolvencyResults.TariffValue;
import org.riserva.engine.scr.RiskMargin;
import org.riserva.engine.solvency.CashFlowYear;
import org.riserva.engine.solvency.Provisions;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Chart.Series;
import org.riserva.report.document.Row;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** The best estimate, its cash flows and the risk margin, under the rules in force. */
final class ProvisionsSection {
  static final String ID = "technical-provisions";

  private static final int YEARS_SHOWN = 10;

  private ProvisionsSection() {}

  static Section of(SolvencyResults results) {
    StandardFormula result = results.standardFormula();
    Provisions provisions = result.provisions();
    Section.Builder section =
        Section.builder(ID, "Technical provisions")
            .paragraph(
                "Under the "
                    + Labels.rules(result)
                    + ". The best estimate takes second-order mortality, surrenders, stopped premiums,"
                    + " gross premiums, expenses and commission. Its guaranteed part credits only the minimum rate; the rest is"
                    + " future discretionary benefits, floored at zero for the line as a whole.")
            .add(byLine(provisions))
            .add(byTariff(results.solvency2().tariffs()));
    ProvisionParts.addTo(section, provisions);
    return section
        .heading("Expected cash flows")
        .add(cashFlowChart(provisions.cashFlows()))
        .add(cashFlows(provisions.cashFlows()))
        .note(
            "These are the valued policies', gross of reinsurance. Each payment is its market value divided by the discount factor of its date. Year y"
                + " holds months 12y − 11 to 12y after the valuation date, and expenses include commission."
                + " cashflows.csv has the same by tariff, and by month for five years.")
        .heading("Risk margin")
        .paragraph(
            "The cost of holding, year by year, the SCR of a buyer that runs the policies off"
                + " with no market risk and no volatility adjustment (Art. 37 and 38). Each life charge is projected from its own"
                + " shock, as if that struck the policies then in force, and is net of reinsurance. The margin is split over the lines by what each would need alone.")
        .add(projections())
        .add(runOff(provisions.riskMargin()))
        .build();
  }

  private static Table byLine(Provisions provisions) {
    List<ToDoubleFunction<Provisions.Line>> figures =
        List.of(
            line -> line.value().guaranteed(),
            line -> line.value().discretionary(),
            line -> line.value().bestEstimate(),
            Provisions.Line::riskMargin,
            line -> line.value().bestEstimate() + line.riskMargin());
    Table.Builder table =
        Table.builder(
            "By line of business",
            "Line",
            "Guaranteed",
            "Discretionary",
            "Best estimate",
            "Risk margin",
            "Technical provisions");
    for (Provisions.Line line : provisions.lines()) {
      List<Cell> cells = figures.stream().map(f -> amount(f.applyAsDouble(line))).toList();
      table.add(Row.of(Labels.of(line.value().line()), cells));
    }
    List<Cell> totals = figures.stream().map(f -> amount(provisions.sum(f))).toList();
    return table.add(Row.of("Total", totals).styled(Row.Style.TOTAL)).build();
  }

  private static Table byTariff(List<TariffValue> tariffs) {
    Table.Builder table =
        Table.builder(
            "By tariff, before the floor",
            "Tariff",
            "Guaranteed",
            "Discretionary",
            "Best estimate");
    for (TariffValue tariff : tariffs) {
      table.add(
          Row.tariff(
              tariff.tariff(),
              amount(tariff.guaranteed()),
              amount(tariff.bestEstimate() - tariff.guaranteed()),
              amount(tariff.bestEstimate())));
    }
    return table.build();
  }

  private static Chart cashFlowChart(List<CashFlowYear> years) {
    return Chart.lines(
        "Expected payments by year",
        "Year",
        years.stream().map(CashFlowYear::year).toList(),
        List.of(
            series(
                "Benefits",
                years,
                y -> y.deaths() + y.surrenders() + y.maturities() + y.annuities()),
            series("Premiums", years, CashFlowYear::premiums),
            series("Expenses", years, CashFlowYear::expenses)));
  }

  private static Series series(
      String name, List<CashFlowYear> years, ToDoubleFunction<CashFlowYear> figure) {
    return Series.of(name, years.stream().mapToDouble(figure).toArray());
  }

  private static Table cashFlows(List<CashFlowYear> years) {
    List<ToDoubleFunction<CashFlowYear>> figures =
        List.of(
            CashFlowYear::deaths,
            CashFlowYear::surrenders,
            CashFlowYear::maturities,
            CashFlowYear::annuities,
            CashFlowYear::expenses,
            CashFlowYear::premiums,
            CashFlowYear::presentValue);
    Table.Builder table =
        Table.builder(
            "Expected payments",
            "Years",
            "Deaths",
            "Surrenders",
            "Maturities",
            "Annuities",
            "Expenses",
            "Premiums",
            "Net present value");
    int from = 0;
    while (from < years.size()) {
      int to = Math.min(years.size(), from + (from < YEARS_SHOWN ? 1 : YEARS_SHOWN));
      String label = to == from + 1 ? Integer.toString(to) : (from + 1) + " to " + to;
      table.add(Row.of(label, sums(years.subList(from, to), figures)));
      from = to;
    }
    return table.add(Row.of("All", sums(years, figures)).styled(Row.Style.TOTAL)).build();
  }

  private static List<Cell> sums(
      List<CashFlowYear> years, List<ToDoubleFunction<CashFlowYear>> figures) {
    List<Cell> cells = new ArrayList<>();
    figures.forEach(figure -> cells.add(amount(years.stream().mapToDouble(figure).sum())));
    return cells;
  }

  private static Table projections() {
    return Table.builder("How each charge runs off", "Charge", "At a later date")
        .row(
            "Mortality, longevity, expense, lapse up and down",
            Cell.text(
                "What the shock then adds to each policy's value. The cost of premiums that stop"
                    + " runs off with the premiums lost"))
        .row("Catastrophe", Cell.text("The capital at risk of the next twelve months"))
        .row(
            "Mass lapse",
            Cell.text("The surrender strain, or the cost of stopping premiums if that is worse"))
        .row(
            "Operational",
            Cell.text("From the projected provisions and premiums; on units, with their benefits"))
        .row(
            "Default, disability, revision",
            Cell.text("With the value of the benefits still to come; revision with the annuities"))
        .row(
            "Supplied provisions, health, non-life",
            Cell.text("With the value of their own benefits"))
        .row("Loss absorption", Cell.text("With the value of the with-profit benefits"))
        .build();
  }

  private static Table runOff(RiskMargin margin) {
    Table.Builder table =
        Table.builder("The risk margin", "Years ahead", "SCR", "Weight", "Discount factor", "Cost");
    double later = 0;
    for (RiskMargin.Year year : margin.years()) {
      if (year.year() < YEARS_SHOWN) {
        table.row(
            Integer.toString(year.year()),
            amount(year.scr()),
            Cell.percent(year.weight(), 1),
            Cell.number(year.discount(), 4),
            amount(year.cost()));
      } else {
        later += year.cost();
      }
    }
    Cell none = Cell.EMPTY;
    if (margin.years().size() > YEARS_SHOWN) {
      table.row(
          YEARS_SHOWN + " to " + (margin.years().size() - 1), none, none, none, amount(later));
    }
    return table.total("Risk margin", none, none, none, amount(margin.total())).build();
  }
}
