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
   * In 2027 it is r (1 + s) + b or r (1 − s) − b.
   */
  double beforeFloor(RuleSet rules, double years, double rate) {
    boolean reviewed = rules.regimeOf(Change.INTEREST_SHOCKS) == Regime.RULES_2027;
    if (this == UP) {
      double s = rules.interpolated("interest.up", years);
      double rise =
          reviewed ? s * rate + rules.interpolated("interest.up.shift", years) : s * Math.abs(rate);
      return rate + Math.max(rules.value("interest.up.minimum"), rise);
    }
    double scaled = rate * (1 - rules.interpolated("interest.down", years));
    return reviewed
        ? scaled - rules.interpolated("interest.down.shift", years)
        : Math.min(rate, scaled);
  }

  /** A shocked curve with no rate below the floor of the 2027 rules. */
  Curve floored(RuleSet rules, Curve shocked) {
    if (this == UP || !rules.has("interest.down.floor")) {
      return shocked;
    }
    Curve floor = SpotRates.curve(years -> rules.interpolated("interest.down.floor", years));
    return years -> Math.min(shocked.discount(years), floor.discount(years));
  }

  /** Moves the rate at every maturity. */
  Curve applyTo(RuleSet rules, Curve curve) {
    return floored(rules, SpotRates.curve(t -> beforeFloor(rules, t, curve.spotRate(t))));
  }
}
