package org.riserva.engine.extrapolation;

import org.riserva.engine.curve.Curve;
import org.riserva.engine.regulation.Change;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.regulation.RuleSet;

/** The two moves of annual spot rates in Art. 166 and 167. */
public enum InterestShock {
  UP,
  DOWN;

  /**
   * The shocked rate. In 2016 it is r + max(1%, s |r|) or r (1 − s), a negative rate not falling.
   * In 2027 it is r (1 + s) + b or max(r (1 − s) − b, floor).
   */
  double rate(RuleSet rules, double years, double rate) {
    boolean reviewed = rules.regimeOf(Change.INTEREST_SHOCKS) == Regime.RULES_2027;
    if (this == UP) {
      double s = rules.interpolated("interest.up", years);
      double rise =
          reviewed ? s * rate + rules.interpolated("interest.up.shift", years) : s * Math.abs(rate);
      return rate + Math.max(rules.value("interest.up.minimum"), rise);
    }
    double scaled = rate * (1 - rules.interpolated("interest.down", years));
    return reviewed
        ? Math.max(
            scaled - rules.interpolated("interest.down.shift", years),
            rules.interpolated("interest.down.floor", years))
        : Math.min(rate, scaled);
  }

  Curve applyTo(RuleSet rules, Curve curve) {
    return SpotRates.curve(years -> rate(rules, years, curve.spotRate(years)));
  }
}
