package org.riserva.engine.risk;

import java.util.List;
import org.riserva.engine.asset.PricedAsset;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.payment.Leg;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Totals;

/** An instant change of the market, with the first-order measure that values the policies in it. */
record Move(MarketScenario scenario, double equityFactor, Measure measure) {

  static Move none(Plan plan) {
    return of(plan, plan.central(), 1);
  }

  static Move rateTo(Plan plan, double rate) {
    return of(plan, plan.book().market().rateStartingAt(rate), 1);
  }

  static Move equityTimes(Plan plan, double factor) {
    return of(plan, plan.book().market().equityTimes(factor), factor);
  }

  private static Move of(Plan plan, MarketScenario scenario, double equityFactor) {
    return new Move(
        scenario, equityFactor, plan.measure(Experience.FIRST_ORDER, scenario, Rule.FULL));
  }

  double premiums(Totals totals) {
    return totals.leg(measure, Leg.PREMIUM);
  }

  double benefits(Totals totals) {
    return totals.benefits(measure);
  }

  /** Bonds keep their spreads and shares follow the index. The model moves nothing else. */
  double valueOf(List<PricedAsset> assets) {
    double value = 0;
    for (PricedAsset held : assets) {
      value += held.valueOn(scenario.curve()) * (held.asset().type().isEquity() ? equityFactor : 1);
    }
    return value;
  }
}
