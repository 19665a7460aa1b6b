package org.riserva.report.solvency;

import static org.riserva.report.document.Cell.amount;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.ownfunds.BalanceSheet;
import org.riserva.engine.ownfunds.Position;
import org.riserva.engine.ownfunds.Tiers;
import org.riserva.engine.solvency.Coverage;
import org.riserva.engine.solvency.Provisions;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Chart.Step;
import org.riserva.report.document.Row;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** Assets against liabilities, and own funds against the requirements. */
final class OwnFundsSection {
  static final String ID = "own-funds";

  private static final String TITLE = "Balance sheet and own funds";

  private OwnFundsSection() {}

  static Section of(StandardFormula inForce, StandardFormula parallel) {
    Coverage coverage = inForce.coverage();
    if (coverage == null) {
      return Section.notComputed(ID, TITLE, inForce.whyNot("coverage"));
    }
    Section.Builder section = Section.builder(ID, TITLE);
    BalanceSheet sheet = coverage.balanceSheet();
    double provisions = inForce.provisions().sum(Provisions.Line::total);
    double margin =
        inForce.riskMargin() - inForce.provisions().sum(line -> line.parts().offRiskMargin());
    section.add(
        Chart.waterfall(
            "Assets against liabilities, " + Labels.rules(inForce),
            List.of(
                Step.total("Assets", sheet.assets()),
                Step.change("Best estimate", margin - provisions),
                Step.change("Risk margin", -margin),
                Step.change("Other liabilities", provisions - sheet.liabilities()),
                Step.total("Excess", sheet.excess()))));
    for (StandardFormula result : List.of(inForce, parallel)) {
      if (result.coverage() != null) {
        section.add(tiers(result, result.coverage()));
      }
    }
    Double unrecognised = sheet.unrecognisedTaxAssets();
    if (unrecognised != null && unrecognised > 0) {
      section.add(
          Table.builder("The deferred tax asset (Art. 15(3))", "Part", "Amount")
              .row(
                  "Supported by future_taxable_profit",
                  amount(sheet.amount(Position.DEFERRED_TAX_ASSETS)))
              .row("Not recognised", amount(unrecognised))
              .build());
    }
    if (inForce.mcrRatio() == null) {
      String which = inForce.scrRatio() == null ? "the ratios" : "the ratio to the MCR";
      section.notComputed(which + ", because " + inForce.whyNot("mcrRatio"));
    }
    return section.note("Template S.02.01 gives the balance sheet line by line.").build();
  }

  private static Table tiers(StandardFormula result, Coverage coverage) {
    return Table.builder(
            "Own funds and their limits (Art. 82), " + Labels.rules(result),
            "Own funds",
            "Tier 1 unrestricted",
            "Tier 1 restricted",
            "Tier 2",
            "Tier 3",
            "Total")
        .add(row("Basic", coverage.ownFunds().basic()))
        .add(row("Ancillary", coverage.ownFunds().ancillary()))
        .add(row("Eligible for the SCR", coverage.eligibleForScr()))
        .add(last("SCR", amount(result.scr())))
        .add(last("Ratio to the SCR", Cell.percent(result.scrRatio(), 1)).styled(Row.Style.TOTAL))
        .add(row("Eligible for the MCR", coverage.eligibleForMcr()))
        .add(last("MCR", amount(result.mcr())))
        .add(last("Ratio to the MCR", Cell.percent(result.mcrRatio(), 1)).styled(Row.Style.TOTAL))
        .build();
  }

  private static Row row(String label, @Nullable Tiers tiers) {
    List<Function<Tiers, Double>> parts =
        List.of(Tiers::unrestricted, Tiers::restricted, Tiers::tier2, Tiers::tier3, Tiers::total);
    return Row.of(
        label,
        parts.stream()
            .map(part -> amount(Optional.ofNullable(tiers).map(part).orElse(null)))
            .toList());
  }

  private static Row last(String label, Cell cell) {
    return Row.of(label, Cell.EMPTY, Cell.EMPTY, Cell.EMPTY, Cell.EMPTY, cell);
  }
}
