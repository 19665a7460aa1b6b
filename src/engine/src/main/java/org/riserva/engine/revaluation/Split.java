package org.riserva.engine.revaluation;

import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Totals;
import org.riserva.engine.valuation.ValuedPolicy;

/**
 * A best estimate and its guaranteed part. Only with-profit business has discretionary benefits, so
 * for the rest the two are the same.
 */
record Split(Measure full, Measure minimum) {

  static Split on(Plan plan, Experience experience, MarketScenario scenario) {
    return new Split(
        plan.measure(experience, scenario, Rule.FULL),
        plan.measure(experience, scenario, Rule.GUARANTEED));
  }

  /** The same without totals. */
  static Split whereAsked(Plan plan, Experience experience, MarketScenario scenario) {
    return new Split(
        plan.whereAsked(experience, scenario, Rule.FULL),
        plan.whereAsked(experience, scenario, Rule.GUARANTEED));
  }

  static boolean withProfit(Tariff tariff) {
    return LineOfBusiness.of(tariff) == LineOfBusiness.WITH_PROFIT;
  }

  double value(ValuedPolicy policy) {
    return policy.value(full);
  }

  double value(Totals totals) {
    return totals.value(full);
  }

  double guaranteed(ValuedPolicy policy) {
    return policy.value(withProfit(policy.tariff()) ? minimum : full);
  }

  double guaranteed(Totals totals) {
    return totals.where(Split::withProfit).value(minimum)
        + totals.where(tariff -> !withProfit(tariff)).value(full);
  }
}
