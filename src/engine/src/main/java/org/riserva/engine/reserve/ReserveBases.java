package org.riserva.engine.reserve;

import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;

/** The measures of the five reserves in today's market, which other analyses start from. */
public record ReserveBases(
    Measure traditional, Measure first, Measure second, Measure third, Measure office) {

  public static ReserveBases on(Plan plan) {
    MarketScenario central = plan.central();
    return new ReserveBases(
        plan.measure(Experience.FIRST_ORDER, central, Rule.TRADITIONAL),
        plan.measure(Experience.FIRST_ORDER, central, Rule.FULL),
        plan.measure(Experience.SECOND_ORDER, central, Rule.FULL),
        plan.measure(Experience.THIRD_ORDER, central, Rule.FULL),
        plan.measure(Experience.OFFICE, central, Rule.FULL));
  }
}
