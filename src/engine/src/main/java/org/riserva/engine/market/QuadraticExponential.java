package org.riserva.engine.market;

import org.hipparchus.special.Erf;
import org.hipparchus.util.FastMath;

/**
 * One step of the CIR rate by Andersen's (2008) QE scheme, which matches the exact mean m and
 * variance s² and never goes below zero.
 */
final class QuadraticExponential implements ShortRateModel.Scheme {
  /** Andersen's switching level of ψ = s² / m². */
  private static final double SWITCH = 1.5;

  private final double decay;
  private final double pull;
  private final double varianceSlope;
  private final double varianceFloor;
  private final boolean reachesZero;

  QuadraticExponential(double speed, double mean, double volatility, double step) {
    decay = StrictMath.exp(-speed * step);
    double decayed = -StrictMath.expm1(-speed * step);
    pull = mean * decayed;
    varianceSlope = volatility * volatility * decay * decayed / speed;
    varianceFloor = mean * volatility * volatility * decayed * decayed / (2 * speed);
    // ψ is largest at a rate of zero, where it is ν² / 2ab.
    reachesZero = volatility * volatility > SWITCH * 2 * speed * mean;
  }

  /**
   * Moves the rates on by the normal shocks. The quadratic branch a (b + Z)² is written as (√c +
   * √(m − c) Z)² with c = √(m² − s²/2), which needs no division and holds at ν = 0.
   */
  @Override
  public void step(double[] rates, double[] shocks, double[] next, double[] scratch) {
    double halfSlope = varianceSlope / 2;
    double halfFloor = varianceFloor / 2;
    for (int i = 0; i < next.length; i++) {
      double m = decay * rates[i] + pull;
      scratch[i] = Math.sqrt(m * m - (halfSlope * rates[i] + halfFloor));
    }
    for (int i = 0; i < next.length; i++) {
      next[i] = Math.sqrt(Math.abs(decay * rates[i] + pull - scratch[i])) * shocks[i];
    }
    for (int i = 0; i < next.length; i++) {
      double root = Math.sqrt(scratch[i]) + next[i];
      next[i] = root * root;
    }
    if (reachesZero) {
      stepNearZero(rates, shocks, next);
    }
  }

  /** The exponential branch: a mass at zero, and an exponential tail. */
  private void stepNearZero(double[] rates, double[] shocks, double[] next) {
    for (int i = 0; i < next.length; i++) {
      double m = decay * rates[i] + pull;
      double variance = varianceSlope * rates[i] + varianceFloor;
      if (variance > SWITCH * m * m) {
        double aboveZero = 2 * m * m / (variance + m * m);
        double upperTail = Erf.erfc(shocks[i] / Math.sqrt(2)) / 2;
        next[i] = upperTail >= aboveZero ? 0 : m / aboveZero * FastMath.log(aboveZero / upperTail);
      }
    }
  }
}
