package org.riserva.engine.solvency;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.ownfunds.Tiers;

/**
 * The close under the rules in force, with the long-term measures taken away one after the other. A
 * step whose measure is not used repeats the one before.
 *
 * @param withoutEither neither the transitional on provisions nor the volatility adjustment
 */
public record MeasuresImpact(Step withBoth, Step withoutTransitional, Step withoutEither) {

  /**
   * One step's figures, which are null where the close's are.
   *
   * @param provisions the best estimate and the risk margin, gross of reinsurance
   * @param excess of assets over liabilities
   */
  public record Step(
      double provisions,
      @Nullable Double excess,
      @Nullable Double basicOwnFunds,
      @Nullable Tiers eligibleForScr,
      @Nullable Double scr,
      @Nullable Tiers eligibleForMcr,
      @Nullable Double mcr,
      @Nullable Double scrRatio,
      @Nullable Double mcrRatio) {

    public static Step of(StandardFormula result) {
      Optional<Coverage> coverage = Optional.ofNullable(result.coverage());
      return new Step(
          result.provisions().sum(Provisions.Line::total),
          coverage.map(c -> c.balanceSheet().excess()).orElse(null),
          coverage.map(c -> c.ownFunds().basic().total()).orElse(null),
          coverage.map(Coverage::eligibleForScr).orElse(null),
          result.scr(),
          coverage.map(Coverage::eligibleForMcr).orElse(null),
          result.mcr(),
          result.scrRatio(),
          result.mcrRatio());
    }
  }
}
