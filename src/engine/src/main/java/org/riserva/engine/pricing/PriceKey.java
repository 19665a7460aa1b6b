package org.riserva.engine.pricing;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.simulation.Means;

/**
 * All of a {@link PriceBasis} that a cohort's prices depend on. Bases with equal keys share them.
 *
 * @param curve absent where the technical rate discounts
 * @param rateStart absent, like any batch, where no paths are read
 */
public record PriceKey(
    Rule rule,
    @Nullable MonthlyDiscounts curve,
    double jump,
    @Nullable Double rateStart,
    int batch) {

  static final PriceKey TRADITIONAL = new PriceKey(Rule.TRADITIONAL, null, 1, null, Means.ALL);

  static PriceKey onCurve(Rule rule, PriceBasis basis, double jump) {
    return new PriceKey(rule, basis.scenario().discounts(), jump, null, Means.ALL);
  }

  static PriceKey onPaths(Rule rule, PriceBasis basis, double jump) {
    MarketScenario scenario = basis.scenario();
    return new PriceKey(rule, scenario.discounts(), jump, scenario.rateStart(), basis.batch());
  }
}
