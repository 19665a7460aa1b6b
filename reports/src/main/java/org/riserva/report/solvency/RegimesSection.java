package org.riserva.report.solvency;

import static org.riserva.report.document.Cell.EMPTY;
import static org.riserva.report.document.Cell.amount;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.capital.InternalModel;
import org.riserva.engine.revaluation.ModelNetOfAssets;
import org.riserva.engine.run.Results;
import org.riserva.engine.solvency.Provisions;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.engine.template.Check;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Row;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** Solvency I, the internal model and both standard formulas, side by side. */
final class RegimesSection {
  private static final List<String> REGIMES =
      List.of("Solvency I", "Internal model", "Standard formula 2016", "Standard formula 2027");

  private final Results results;
  private final StandardFormula old;
  private final StandardFormula reviewed;

  private RegimesSection(Results results, StandardFormula old, StandardFormula reviewed) {
    this.results = results;
    this.old = old;
    this.reviewed = reviewed;
  }

  static Section of(Results results, StandardFormula old, StandardFormula reviewed) {
    return new RegimesSection(results, old, reviewed).build();
  }

  private Section build() {
    StandardFormula inForce = results.standardFormula();
    Section.Builder section =
        Section.builder("regimes", "Four regimes side by side")
            .paragraph(
                "The "
                    + Labels.rules(inForce)
                    + " are in force on the valuation date; the other standard formula is a"
                    + " parallel run. The internal model is not one that a supervisor has"
                    + " approved, and here covers the policies alone.");
    warnings(section, inForce);
    section.add(table());
    if (inForce.scr() == null) {
      section.notComputed("the SCR, because " + inForce.whyNot("scr"));
    } else if (inForce.mcrRatio() == null) {
      section.notComputed("some figures, because " + inForce.whyNot("mcrRatio"));
    }
    section.add(chart());
    ModelNetOfAssets net = results.solvency2().internalModelNetOfAssets();
    if (net != null) {
      netOfAssets(section, net);
    }
    section.heading("What the standard formula assumes here");
    results.solvency2().notes().forEach(section::bullet);
    return section.build();
  }

  private void warnings(Section.Builder section, StandardFormula inForce) {
    shortfalls(section, inForce, "Eligible own funds do not cover the ");
    if (!inForce.rules().equals(reviewed.rules())) {
      String ahead =
          "Under the " + Labels.rules(reviewed) + " eligible own funds would not cover the ";
      shortfalls(section, reviewed, ahead);
    }
    if (!results.solvency2().templates().checks().stream().allMatch(Check::holds)) {
      section.warning("Some cross-checks of the reporting templates fail.");
    }
    if (Stream.of(old, reviewed)
        .flatMap(result -> result.parameters().stream())
        .flatMap(parameter -> parameter.values().stream())
        .anyMatch(value -> value.reason() != null)) {
      section.warning("The bundle overrides parameters of the standard formula.");
    }
  }

  private static void shortfalls(Section.Builder section, StandardFormula result, String opening) {
    if (result.mcrRatio() != null && result.mcrRatio() < 1) {
      section.warning(opening + "MCR.");
    }
    if (result.scrRatio() != null && result.scrRatio() < 1) {
      section.warning(opening + "SCR.");
    }
  }

  private Table table() {
    double traditional = results.reserves().traditional();
    double margin = results.solvency1().margin();
    InternalModel model = results.internalModel();
    return Table.builder(
            "Reserves and capital", Stream.concat(Stream.of("Figure"), REGIMES.stream()).toList())
        .add(
            row(
                    "Reserve: traditional, first-order or best estimate",
                    amount(traditional),
                    amount(results.reserves().firstOrder()),
                    result -> amount(result.bestEstimate()))
                .detailedIn(ProvisionsSection.ID))
        .add(
            row(
                transitional(old) == 0
                    ? "Risk margin"
                    : "Risk margin, less the transitional deduction",
                EMPTY,
                EMPTY,
                result -> amount(result.riskMargin() - transitional(result))))
        .add(
            row(
                    "Capital: margin, BSCR or SCR",
                    amount(margin),
                    amount(model.bscr()),
                    result -> amount(result.scr()))
                .detailedIn(ScrSection.ID))
        .add(
            row(
                    "Assets required",
                    amount(traditional + margin),
                    amount(model.requiredCapital()),
                    result -> amount(required(result)))
                .styled(Row.Style.TOTAL))
        .add(
            row("Basic SCR", EMPTY, amount(model.bscr()), result -> amount(result.bscr()))
                .detailedIn(ChargesSection.ID))
        .add(row("MCR", EMPTY, EMPTY, result -> amount(result.mcr())))
        .add(
            row("Eligible own funds", EMPTY, EMPTY, result -> amount(result.eligibleOwnFunds()))
                .detailedIn(OwnFundsSection.ID))
        .add(row("Ratio to the SCR", EMPTY, EMPTY, result -> Cell.percent(result.scrRatio(), 1)))
        .add(row("Ratio to the MCR", EMPTY, EMPTY, result -> Cell.percent(result.mcrRatio(), 1)))
        .build();
  }

  private Row row(String label, Cell solvency1, Cell model, Function<StandardFormula, Cell> cell) {
    return Row.of(label, solvency1, model, cell.apply(old), cell.apply(reviewed));
  }

  private Chart chart() {
    Stream<@Nullable Double> capitals =
        Stream.of(
            results.solvency1().margin(),
            results.internalModel().bscr(),
            old.scr(),
            reviewed.scr());
    return Chart.bars(
        "Capital under each regime",
        "Regime",
        REGIMES,
        List.of(new Chart.Series("Capital", capitals.toList())));
  }

  private void netOfAssets(Section.Builder section, ModelNetOfAssets net) {
    InternalModel alone = results.internalModel();
    section.add(
        Table.builder("The internal model net of assets", "Risk", "Policies alone", "Net of assets")
            .row(
                "Interest",
                amount(results.riskCapital().interest()),
                amount(net.riskCapital().interest()))
            .row(
                "Equity",
                amount(results.riskCapital().equity()),
                amount(net.riskCapital().equity()))
            .subtotal("Market", amount(alone.market()), amount(net.internalModel().market()))
            .subtotal("Life", amount(alone.life()), amount(net.internalModel().life()))
            .total("BSCR", amount(alone.bscr()), amount(net.internalModel().bscr()))
            .build());
    if (net.riskCapital().equity() == null) {
      section.notComputed("equity net of assets, which needs the equity settings and equity_drift");
    }
  }

  private static double transitional(StandardFormula result) {
    return result.provisions().sum(line -> line.parts().transitional());
  }

  private static @Nullable Double required(StandardFormula result) {
    Double scr = result.scr();
    return scr == null ? null : result.provisions().sum(Provisions.Line::total) + scr;
  }
}
