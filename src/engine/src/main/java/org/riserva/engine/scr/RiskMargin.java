package org.riserva.engine.scr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.regulation.RuleSet;

/**
 * The risk margin (Art. 37): cost of capital × Σ weight(t) × SCR(t) × P(t + 1) over t ≥ 0, on the
 * basic curve. The weight is 1 under the 2016 rules and max(0.96ᵗ, 50%) under those of 2027.
 */
public record RiskMargin(List<Year> years, double total) {

  public RiskMargin {
    years = List.copyOf(years);
  }

  /**
   * One year of the run-off.
   *
   * @param cost today's value of the cost of holding its SCR
   */
  public record Year(int year, double scr, double weight, double discount, double cost) {}

  public static RiskMargin of(RuleSet rules, Curve basic, int horizon, IntToDoubleFunction scr) {
    List<Year> years = new ArrayList<>();
    double total = 0;
    for (int t = 0; t < horizon; t++) {
      double weight =
          rules.has("risk_margin.decay")
              ? Math.max(
                  StrictMath.pow(rules.value("risk_margin.decay"), t),
                  rules.value("risk_margin.decay_floor"))
              : 1;
      double capital = scr.applyAsDouble(t);
      double discount = basic.discount(t + 1.0);
      double cost = rules.value("risk_margin.cost") * weight * capital * discount;
      years.add(new Year(t, capital, weight, discount, cost));
      total += cost;
    }
    return new RiskMargin(years, total);
  }
}
