package org.riserva.engine.calibration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/**
 * A fitted parameter and its bounds. The optimiser moves a free angle u, and sin² u is the
 * parameter's position between the bounds, which can thus be reached but not passed. Where the
 * lower bound is positive the position is on a log scale, which straightens the valleys along which
 * a product of parameters is constant.
 */
record Bounds(String setting, double lower, double upper) {
  private static final double NEAR = 1e-4;

  double value(double angle) {
    double position = StrictMath.sin(angle) * StrictMath.sin(angle);
    return lower > 0
        ? lower * StrictMath.pow(upper / lower, position)
        : lower + (upper - lower) * position;
  }

  /** The angle of a starting point, kept off the bounds, where the slope in u is zero. */
  double angle(double value) {
    return StrictMath.asin(Math.sqrt(Math.max(0.005, Math.min(0.995, position(value)))));
  }

  /** What to say of a value that sits at a bound. */
  Optional<String> finding(double value) {
    boolean low = position(value) < NEAR;
    if (!low && !(position(value) > 1 - NEAR)) {
      return Optional.empty();
    }
    var bound = new BigDecimal(low ? lower : upper, MathContext.DECIMAL32);
    return Optional.of(
        setting
            + (low ? " sits at its lower bound, " : " sits at its upper bound, ")
            + bound.stripTrailingZeros().toPlainString()
            + ": the bound sets it, not the quotes.");
  }

  private double position(double value) {
    return lower > 0
        ? StrictMath.log(value / lower) / StrictMath.log(upper / lower)
        : (value - lower) / (upper - lower);
  }
}
