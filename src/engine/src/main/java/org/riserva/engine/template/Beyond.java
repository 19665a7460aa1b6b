package org.riserva.engine.template;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.solvency.MeasuresImpact;
import org.riserva.engine.solvency.Provisions;

/**
 * What the templates need beyond the standard formula under the rules in force.
 *
 * @param unadjusted the provisions without the volatility adjustment and any transitional; null if
 *     no adjustment is applied
 * @param measures null if the close uses none of them
 */
public record Beyond(
    List<ProductValue> products, @Nullable Provisions unadjusted, @Nullable Steps measures) {
  /** The close, and then the same with one measure after another taken away. */
  public record Steps(
      MeasuresImpact.Step withAll,
      MeasuresImpact.Step noPhaseIn,
      MeasuresImpact.Step noTransitional,
      MeasuresImpact.Step noAdjustment) {}

  public static final Beyond NOTHING = new Beyond(List.of(), null, null);
}
