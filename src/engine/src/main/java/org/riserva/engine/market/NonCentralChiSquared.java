package org.riserva.engine.market;

import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.special.Gamma;

/** The law of the CIR rate, up to scale. Hipparchus has only the central distribution. */
public record NonCentralChiSquared(double degrees, double nonCentrality) {
  /** Above this mean the series is long, and the distribution all but normal. */
  private static final double NEARLY_NORMAL = 2e5;

  private static final double NEGLIGIBLE = 1e-18;

  /**
   * Sums the Poisson mixture of central distributions outwards from its largest weight. Only that
   * one is evaluated; its neighbours follow from P(s + 1, y) = P(s, y) − y^s exp(−y) / Γ(s + 1).
   */
  public double cumulative(double x) {
    if (x <= 0) {
      return 0;
    }
    if (degrees + nonCentrality > NEARLY_NORMAL) {
      return sankaran(x);
    }
    double mean = nonCentrality / 2;
    int mode = (int) mean;
    double y = x / 2;
    double shape = degrees / 2 + mode;
    double atMode = central(mode, x);
    double stepAtMode = StrictMath.exp(shape * StrictMath.log(y) - y - Gamma.logGamma(shape + 1));
    double sum = 0;
    double weights = 0;
    double weight = 1;
    double central = atMode;
    double step = stepAtMode;
    for (int j = mode; weight > NEGLIGIBLE; j++) {
      sum += weight * central;
      weights += weight;
      weight *= mean / (j + 1);
      central = Math.max(0, central - step);
      step *= y / (degrees / 2 + j + 1);
    }
    // Far in the left tail the step underflows, although the lower terms need not.
    boolean underflow = stepAtMode < Double.MIN_NORMAL && y < 1;
    weight = mode == 0 ? 0 : mode / mean;
    central = atMode;
    step = stepAtMode;
    for (int j = mode - 1; weight > NEGLIGIBLE; j--) {
      step = step / y * (degrees / 2 + j + 1);
      central = underflow ? central(j, x) : Math.min(1, central + step);
      sum += weight * central;
      weights += weight;
      weight *= j / mean;
    }
    return sum / weights;
  }

  public double quantile(double probability) {
    double deviation = Math.sqrt(2 * (degrees + 2 * nonCentrality));
    double high = degrees + nonCentrality + 40 * (deviation + 1);
    if (cumulative(Double.MIN_NORMAL) >= probability) {
      return 0;
    }
    return new BrentSolver(1e-14, 1e-14).solve(1000, x -> cumulative(x) - probability, 0, high);
  }

  private double central(int j, double x) {
    double shape = degrees / 2 + j;
    return shape == 0 ? 1 : Gamma.regularizedGammaP(shape, x / 2);
  }

  /** Sankaran's (1963) normal approximation of a power of the variable. */
  private double sankaran(double x) {
    double mean = degrees + nonCentrality;
    double halfVariance = degrees + 2 * nonCentrality;
    double h = 1 - 2 * mean * (degrees + 3 * nonCentrality) / (3 * halfVariance * halfVariance);
    double p = halfVariance / (mean * mean);
    double m = (h - 1) * (1 - 3 * h);
    double centre = 1 + h * p * (h - 1 - (2 - h) * m * p / 2);
    double z = (StrictMath.pow(x / mean, h) - centre) / (h * Math.sqrt(2 * p) * (1 + m * p / 2));
    return new NormalDistribution().cumulativeProbability(z);
  }
}
