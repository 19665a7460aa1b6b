package org.riserva.report.solvency;

import static org.riserva.report.document.Cell.amount;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.ownfunds.Tiers;
import org.riserva.engine.run.Results;
import org.riserva.engine.solvency.MeasuresImpact;
import org.riserva.engine.solvency.Provisions;
import org.riserva.engine.solvency.Transitional;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** The transitional deduction, and the close without it and without the volatility adjustment. */
final class TransitionalSection {
  private TransitionalSection() {}

  /** Empty where nothing is deducted. */
  static Optional<Section> of(Results results) {
    Provisions provisions = results.standardFormula().provisions();
    MeasuresImpact impact = results.solvency2().longTermMeasures();
    if (impact == null || provisions.sum(line -> line.parts().transitional()) == 0) {
      return Optional.empty();
    }
    Section.Builder section =
        Section.builder("transitional", "Transitional on provisions")
            .paragraph(
                "This year "
                    + Labels.percent(Transitional.portion(results.valuationDate()))
                    + " of the approved difference may be deducted, up to any limit (Dir. Art. 308d). It comes off each line's risk margin first. Operational risk and the linear MCR are measured before it, and derived deferred tax follows it.");
    Double ratio = impact.withoutTransitional().scrRatio();
    if (ratio != null && ratio < 1) {
      section.warning(
          "Without the transitional, eligible own funds would not cover the SCR. Dir. Art. 308d(5) then asks for a yearly report to the supervisor.");
    }
    return Optional.of(section.add(deductions(provisions)).add(steps(impact)).build());
  }

  private static Table deductions(Provisions provisions) {
    Table.Builder table =
        Table.builder(
            "The deduction", "Line", "Off the risk margin", "Off the best estimate", "Deduction");
    for (Provisions.Line line : provisions.lines()) {
      Provisions.Parts parts = line.parts();
      if (parts.transitional() != 0) {
        table.row(
            Labels.of(line.value().line()),
            amount(parts.offRiskMargin()),
            amount(parts.offBestEstimate()),
            amount(parts.transitional()));
      }
    }
    return table.build();
  }

  private static Table steps(MeasuresImpact impact) {
    Function<Function<MeasuresImpact.Step, Cell>, Cell[]> cells =
        cell ->
            Stream.of(impact.withBoth(), impact.withoutTransitional(), impact.withoutEither())
                .map(cell)
                .toArray(Cell[]::new);
    return Table.builder(
            "The measures taken away one by one",
            "Figure",
            "With them",
            "Without the transitional",
            "Without the volatility adjustment too")
        .row("Technical provisions", cells.apply(step -> amount(step.provisions())))
        .row("Basic own funds", cells.apply(step -> amount(step.basicOwnFunds())))
        .row("Eligible for the SCR", cells.apply(step -> total(step.eligibleForScr())))
        .row("SCR", cells.apply(step -> amount(step.scr())))
        .total("Ratio to the SCR", cells.apply(step -> Cell.percent(step.scrRatio(), 1)))
        .row("Eligible for the MCR", cells.apply(step -> total(step.eligibleForMcr())))
        .row("MCR", cells.apply(step -> amount(step.mcr())))
        .total("Ratio to the MCR", cells.apply(step -> Cell.percent(step.mcrRatio(), 1)))
        .build();
  }

  private static Cell total(@Nullable Tiers tiers) {
    return amount(tiers == null ? null : Double.valueOf(tiers.total()));
  }
}
