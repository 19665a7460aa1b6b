package org.riserva.report.valuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.capital.InternalModel;
import org.riserva.engine.capital.RiskCapital;
import org.riserva.engine.capital.RiskLoss;
import org.riserva.engine.capital.RiskLosses;
import org.riserva.engine.capital.Solvency1;
import org.riserva.engine.run.Results;
import org.riserva.engine.run.TariffResults;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Chart.Step;
import org.riserva.report.document.Row;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** The internal model's risk capitals, and the Solvency I margin beside them. */
final class CapitalSections {
  static final String INTERNAL_MODEL = "internal-model";
  static final String SOLVENCY_1 = "solvency-1";

  private CapitalSections() {}

  static Section internalModel(Results results) {
    RiskCapital risks = results.riskCapital();
    InternalModel model = results.internalModel();
    Section.Builder section =
        Section.builder(INTERNAL_MODEL, "Internal-model risk capital")
            .paragraph(
                "Each risk is moved up and down at once, to its 99.5% level over one year. Its"
                    + " capital is the larger rise in the third-order office reserve, less that of"
                    + " the units held for unit-linked policies. This model is not one that a"
                    + " supervisor has approved.")
            .add(moves(risks, results.assumptions().rates() == null ? "Short rate" : "CIR rate"))
            .note("A negative loss is a gain. Surrender rates rise by at least three points.");
    results.notComputed().stream()
        .filter(gap -> gap.figure().startsWith("riskCapital"))
        .forEach(gap -> section.notComputed(gap.figure() + ": " + gap.reason()));
    section.add(
        Table.builder("Aggregation", "Risk", "Capital")
            .add(Row.of("Interest", Cell.amount(risks.interest())).indented(1))
            .add(Row.of("Equity", Cell.amount(risks.equity())).indented(1))
            .subtotal("Market, uncorrelated", Cell.amount(model.market()))
            .add(Row.of("Mortality", Cell.amount(risks.mortality())).indented(1))
            .add(Row.of("Surrender", Cell.amount(risks.surrender())).indented(1))
            .subtotal("Life, uncorrelated", Cell.amount(model.life()))
            .total("BSCR, with market and life correlated at 0.25", Cell.amount(model.bscr()))
            .build());
    addWaterfall(section, risks, model.bscr());
    Table.Builder tariffs =
        Table.builder(
            "Risk capital by tariff",
            "Tariff",
            "Interest",
            "Equity",
            "Mortality",
            "Surrender",
            "BSCR");
    ByTariff.rows(tariffs, results, tariff -> cells(tariff.riskCapital(), tariff.internalModel()))
        .add(Row.of("Whole portfolio", cells(risks, model)).styled(Row.Style.TOTAL));
    return section
        .add(tariffs.build())
        .note("Each tariff is shown as if it stood alone, so the rows do not add up to the whole.")
        .build();
  }

  private static Table moves(RiskCapital risks, String rate) {
    RiskLosses losses = risks.losses();
    return Table.builder(
            "Moves and losses", "Risk", "What moves", "Up to", "Loss", "Down to", "Loss", "Capital")
        .add(move("Interest", rate, losses.interest(), risks.interest()))
        .add(move("Equity", "Index, against today", losses.equity(), risks.equity()))
        .add(
            move(
                "Mortality",
                "Death rates, against expected",
                losses.mortality(),
                risks.mortality()))
        .add(
            move(
                "Surrender",
                "Surrender rates, against expected",
                losses.surrender(),
                risks.surrender()))
        .build();
  }

  private static Row move(
      String risk, String what, @Nullable RiskLoss loss, @Nullable Double capital) {
    if (loss == null) {
      String why = capital == null ? "Not moved" : "Nothing depends on it";
      return Row.of(
          risk,
          Cell.text(why),
          Cell.EMPTY,
          Cell.EMPTY,
          Cell.EMPTY,
          Cell.EMPTY,
          Cell.amount(capital));
    }
    return Row.of(
        risk,
        Cell.text(what),
        Cell.percent(loss.upSize(), 2),
        Cell.amount(loss.up()),
        Cell.percent(loss.downSize(), 2),
        Cell.amount(loss.down()),
        Cell.amount(capital));
  }

  private static void addWaterfall(
      Section.Builder section, RiskCapital risks, @Nullable Double bscr) {
    Double interest = risks.interest();
    Double equity = risks.equity();
    Double mortality = risks.mortality();
    if (bscr == null || interest == null || equity == null || mortality == null) {
      return;
    }
    section.add(
        Chart.waterfall(
            "From the risks to the BSCR",
            List.of(
                Step.change("Interest", interest),
                Step.change("Equity", equity),
                Step.change("Mortality", mortality),
                Step.change("Surrender", risks.surrender()),
                Step.change(
                    "Diversification", bscr - interest - equity - mortality - risks.surrender()),
                Step.total("BSCR", bscr))));
  }

  private static List<Cell> cells(RiskCapital risks, InternalModel model) {
    return List.of(
        Cell.amount(risks.interest()),
        Cell.amount(risks.equity()),
        Cell.amount(risks.mortality()),
        Cell.amount(risks.surrender()),
        Cell.amount(model.bscr()));
  }

  static Section solvency1(Results results) {
    List<String> items = List.of("Reserve", "Margin or BSCR", "Required capital");
    List<@Nullable Double> solvency1 =
        Arrays.asList(
            results.reserves().traditional(),
            results.solvency1().margin(),
            results.solvency1().requiredCapital());
    List<@Nullable Double> model =
        Arrays.asList(
            results.reserves().firstOrder(),
            results.internalModel().bscr(),
            results.internalModel().requiredCapital());
    Chart chart =
        Chart.bars(
            "Solvency I beside the internal model",
            "Item",
            items,
            List.of(
                new Chart.Series("Solvency I", solvency1),
                new Chart.Series("Internal model", model)));
    List<Row> rows = new ArrayList<>(chart.table().rows());
    rows.set(0, rows.get(0).detailedIn(ReserveSections.RESERVES));
    rows.set(2, rows.get(2).styled(Row.Style.TOTAL));
    Section.Builder section =
        Section.builder(SOLVENCY_1, "Solvency I")
            .paragraph(
                "Solvency I adds to the traditional reserve a margin that is a fixed share of the"
                    + " reserves and of the capital at risk. The internal model adds"
                    + " its BSCR to the first-order reserve.")
            .add(new Table("Required capital", chart.table().columns(), rows, null))
            .add(chart)
            .add(
                ByTariff.withTotal(
                    Table.builder(
                        "Solvency I margin by tariff",
                        "Tariff",
                        "On reserves",
                        "On capital at risk",
                        "Margin"),
                    results,
                    TariffResults::solvency1,
                    results.solvency1(),
                    s -> ByTariff.amounts(s.onReserves(), s.onCapitalAtRisk(), s.margin())));
    Solvency1.Retention kept = results.solvency1().reinsurance();
    if (kept != null) {
      section
          .add(
              Table.builder("Reinsurance ratios of the whole company", "Figure", "Value")
                  .row("Margin before reinsurance", Cell.amount(kept.grossMargin()))
                  .row("Net over gross reserves, at least 85%", Cell.percent(kept.ofReserves(), 1))
                  .row(
                      "Net over gross capital at risk, at least 50%",
                      Cell.percent(kept.ofCapitalAtRisk(), 1))
                  .build())
          .note(
              "Each tariff's margin above takes these ratios. Those in policies.csv are before them.");
    }
    return section.build();
  }
}
