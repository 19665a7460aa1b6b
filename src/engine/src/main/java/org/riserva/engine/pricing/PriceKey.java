package org.riserva.engine.pricing;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.DynamicSurrenders;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.market.AssetValues;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.simulation.Means;

/**
 * All of a {@link PriceBasis} that a cohort's prices depend on. Bases with equal keys share them.
 *
 * @param curve absent where the technical rate discounts
 * @param rateStart absent, like any batch, where no paths are read
 * @param assets of a fund at book value, where a move has changed them
 */
public record PriceKey(
    Rule rule,
    @Nullable MonthlyDiscounts curve,
    double jump,
    @Nullable Double rateStart,
    int batch,
    @Nullable AssetValues assets,
    DynamicSurrenders.Shock dynamic) {

  static final PriceKey TRADITIONAL =
      new PriceKey(Rule.TRADITIONAL, null, 1, null, Means.ALL, null, DynamicSurrenders.Shock.OFF);

  PriceKey under(DynamicSurrenders.Shock shock) {
    return new PriceKey(rule, curve, jump, rateStart, batch, assets, shock);
  }

  static PriceKey onCurve(Rule rule, PriceBasis basis, double jump) {
    return new PriceKey(
        rule,
        basis.scenario().discounts(),
        jump,
        null,
        Means.ALL,
        null,
        DynamicSurrenders.Shock.OFF);
  }

  static PriceKey onPaths(Rule rule, PriceBasis basis, double jump) {
    MarketScenario scenario = basis.scenario();
    return new PriceKey(
        rule,
        scenario.discounts(),
        jump,
        scenario.rateStart(),
        basis.batch(),
        null,
        DynamicSurrenders.Shock.OFF);
  }
}
