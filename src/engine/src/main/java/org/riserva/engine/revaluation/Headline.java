package org.riserva.engine.revaluation;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.solvency.StandardFormula;

/** The main figures of a variant of the standard formula. They are null where the run's are. */
public record Headline(
    double bestEstimate,
    double riskMargin,
    @Nullable Double bscr,
    @Nullable Double scr,
    @Nullable Double mcr,
    @Nullable Double eligibleOwnFunds,
    @Nullable Double scrRatio) {

  public static Headline of(StandardFormula result) {
    return new Headline(
        result.bestEstimate(),
        result.riskMargin(),
        result.bscr(),
        result.scr(),
        result.mcr(),
        result.eligibleOwnFunds(),
        result.scrRatio());
  }
}
