package org.riserva.engine.solvency;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.regulation.Parameter;
import org.riserva.engine.scr.LifeRisk;
import org.riserva.engine.scr.MarketRisk;
import org.riserva.engine.scr.MinimumCapital;
import org.riserva.engine.scr.Scenario;
import org.riserva.engine.valuation.NotComputed;

/**
 * The standard formula under one rule set: its headline figures, then their workings. A figure is
 * null where {@code notComputed} says which input it lacks.
 *
 * @param rules "2016" or "2027"
 * @param bestEstimate gross of reinsurance, with supplied provisions, less surplus funds, and
 *     before any transitional deduction
 * @param eligibleOwnFunds those that count against the SCR
 * @param scrRatio eligible own funds over the SCR: 1.85 for 185%
 * @param scenarios each life and market shock, with the values before and after it
 */
public record StandardFormula(
    String rules,
    double bestEstimate,
    double riskMargin,
    @Nullable Double bscr,
    @Nullable Double scr,
    @Nullable Double mcr,
    @Nullable Double eligibleOwnFunds,
    @Nullable Double scrRatio,
    @Nullable Double mcrRatio,
    LifeRisk life,
    @Nullable MarketRisk market,
    Provisions provisions,
    @Nullable Requirement requirement,
    @Nullable MinimumCapital minimumCapital,
    @Nullable Coverage coverage,
    List<Scenario> scenarios,
    List<EquityHolding> equities,
    CurveSummary curve,
    List<Parameter> parameters,
    List<NotComputed> notComputed) {

  public StandardFormula {
    scenarios = List.copyOf(scenarios);
    equities = List.copyOf(equities);
    parameters = List.copyOf(parameters);
    notComputed = List.copyOf(notComputed);
  }

  /** The reason that {@code notComputed} gives for a figure that is null. */
  public String whyNot(String figure) {
    return notComputed.stream()
        .filter(gap -> gap.figure().equals(figure))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(figure + " was computed"))
        .reason();
  }
}
