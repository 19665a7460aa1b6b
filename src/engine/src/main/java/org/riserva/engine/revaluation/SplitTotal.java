package org.riserva.engine.revaluation;

import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Total;
import org.riserva.engine.valuation.Totals;

/** The totals of a {@link Split}, in a market for which no policy's own figure is needed. */
record SplitTotal(Total full, Measure minimum) {
  static SplitTotal on(Plan plan, MarketScenario scenario) {
    return new SplitTotal(
        plan.total(scenario), plan.measure(Experience.BEST_ESTIMATE, scenario, Rule.GUARANTEED));
  }

  /** How much more it is than in another market: in its guaranteed part, and as a whole. */
  Charge riseOver(SplitTotal before, Totals totals, Reading figure) {
    return new Charge(
        guaranteed(totals, figure) - before.guaranteed(totals, figure),
        figure.of(totals, full) - figure.of(totals, before.full));
  }

  private double guaranteed(Totals totals, Reading figure) {
    return figure.of(totals.where(Split::withProfit), minimum)
        + figure.of(totals.where(tariff -> !Split.withProfit(tariff)), full);
  }
}
