package org.riserva.engine.risk;

import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * The level and horizon of a value at risk.
 *
 * @param days trading days, of which a year has 250
 */
public record Confidence(double level, int days) {
  public static final Confidence DEFAULT = new Confidence(0.99, 10);

  private static final double DAYS_A_YEAR = 250;

  public Confidence {
    if (!(level > 0.5 && level < 1 && days > 0)) {
      throw new IllegalArgumentException("a value at risk needs a level above half and a horizon");
    }
  }

  double years() {
    return days / DAYS_A_YEAR;
  }

  /** The level's quantile of the standard normal distribution. */
  double normalQuantile() {
    return new NormalDistribution().inverseCumulativeProbability(level);
  }
}
