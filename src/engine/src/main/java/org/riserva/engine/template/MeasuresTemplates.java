package org.riserva.engine.template;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.ownfunds.Tiers;
import org.riserva.engine.solvency.MeasuresImpact.Step;
import org.riserva.engine.solvency.Provisions;
import org.riserva.engine.solvency.Transitional;
import org.riserva.engine.template.Template.Kind;

/** S.22.01 and S.22.05. There is no transitional on interest rates and no matching adjustment. */
final class MeasuresTemplates {
  private static final String CODE = "S.22.01";

  private final Beyond.Steps impact;
  private final Template.Builder steps =
      Template.builder(
          CODE,
          "Impact of the long-term measures",
          "C0010 With all",
          "C0020 No transitional on provisions",
          "C0030 Its impact",
          "C0040 None on rates",
          "C0050 Its impact",
          "C0060 No volatility adjustment",
          "C0070 Its impact",
          "C0080 No matching adjustment",
          "C0090 Its impact",
          "C0100 Impact of all");
  private final Template.Builder phasing =
      Template.builder(
          CODE,
          "Impact of the phase-in and the transitionals",
          "C0012 No phase-in",
          "C0014 Its impact",
          "C0054 Impact of all transitionals");

  private MeasuresTemplates(Beyond.Steps impact) {
    this.impact = impact;
  }

  static List<Template> impact(Beyond.Steps impact) {
    MeasuresTemplates table = new MeasuresTemplates(impact);
    table.row(Kind.AMOUNT, "R0010 Technical provisions", Step::provisions);
    table.row(Kind.AMOUNT, "R0020 Basic own funds", Step::basicOwnFunds);
    table.row(Kind.AMOUNT, "R0030 .Excess of assets over liabilities", Step::excess);
    table.tiers("R0050 Eligible for the SCR", Step::eligibleForScr, Tiers::total);
    table.tiers(
        "R0060 .Tier 1", Step::eligibleForScr, tiers -> tiers.unrestricted() + tiers.restricted());
    table.tiers("R0070 .Tier 2", Step::eligibleForScr, Tiers::tier2);
    table.tiers("R0080 .Tier 3", Step::eligibleForScr, Tiers::tier3);
    table.row(Kind.AMOUNT, "R0090 SCR", Step::scr);
    table.tiers("R0100 Eligible for the MCR", Step::eligibleForMcr, Tiers::total);
    table.row(Kind.AMOUNT, "R0110 MCR", Step::mcr);
    table.row(Kind.RATIO, "R0120 Ratio to the SCR", Step::scrRatio);
    table.row(Kind.RATIO, "R0130 Ratio to the MCR", Step::mcrRatio);
    return List.of(table.steps.build(), table.phasing.build());
  }

  private void tiers(
      String heading, Function<Step, @Nullable Tiers> funds, ToDoubleFunction<Tiers> part) {
    row(
        Kind.AMOUNT,
        heading,
        step -> {
          Tiers tiers = funds.apply(step);
          return tiers == null ? null : Double.valueOf(part.applyAsDouble(tiers));
        });
  }

  private void row(Kind kind, String heading, Function<Step, @Nullable Double> figure) {
    Double all = figure.apply(impact.withAll());
    Double unphased = figure.apply(impact.noPhaseIn());
    Double undeducted = figure.apply(impact.noTransitional());
    Double none = figure.apply(impact.noAdjustment());
    if (all != null && unphased != null && undeducted != null && none != null) {
      steps.add(
          kind,
          heading,
          all,
          undeducted,
          undeducted - unphased,
          undeducted,
          0.0,
          none,
          none - undeducted,
          none,
          0.0,
          none - all);
      phasing.add(kind, heading, unphased, unphased - all, undeducted - all);
    }
  }

  /** The provisions of the first day and those under Solvency I are the insurer's to supply. */
  static Template transitional(Provisions provisions, LocalDate date) {
    Function<ToDoubleFunction<Provisions.Line>, Double> subject =
        figure ->
            provisions.sum(
                line -> line.parts().transitional() == 0 ? 0 : figure.applyAsDouble(line));
    return Template.builder("S.22.05", "Transitional on provisions", "C0010 Value")
        .row(
            "R0030 Best estimate subject to it", subject.apply(line -> line.value().bestEstimate()))
        .row("R0040 Risk margin subject to it", subject.apply(Provisions.Line::riskMargin))
        .add(Kind.RATIO, "R0060 Portion of the difference", Transitional.portion(date))
        .row("R0070 Deduction", subject.apply(line -> line.parts().transitional()))
        .total("R0080 Provisions after it", subject.apply(Provisions.Line::total))
        .build();
  }
}
