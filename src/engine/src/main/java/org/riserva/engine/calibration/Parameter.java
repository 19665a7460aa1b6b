package org.riserva.engine.calibration;

import java.util.function.ToDoubleFunction;
import org.riserva.engine.market.Cir;

/**
 * A fitted CIR parameter and its bounds. The optimiser moves a free angle u, and sin² u is the
 * parameter's position between the bounds, which can thus be reached but not passed. Where the
 * lower bound is positive the position is on a log scale, which straightens the valley along which
 * speed × mean is constant.
 */
enum Parameter {
  SPEED("rate_speed", 0.005, 3, Cir::speed),
  MEAN("rate_mean", 0.0005, 0.3, Cir::mean),
  VOLATILITY("rate_volatility", 0.005, 0.75, Cir::volatility),
  START("rate_start", 0, 0.3, Cir::start);

  private static final double NEAR = 1e-4;

  final String setting;
  final double lower;
  final double upper;

  @SuppressWarnings("ImmutableEnumChecker") // A reference to a record's accessor has no state.
  private final ToDoubleFunction<Cir> accessor;

  Parameter(String setting, double lower, double upper, ToDoubleFunction<Cir> accessor) {
    this.setting = setting;
    this.lower = lower;
    this.upper = upper;
    this.accessor = accessor;
  }

  static Cir model(double[] angles) {
    return new Cir(
        SPEED.value(angles[0]),
        MEAN.value(angles[1]),
        VOLATILITY.value(angles[2]),
        START.value(angles[3]));
  }

  /** The angles of a starting point, kept off the bounds, where the slope in u is zero. */
  static double[] angles(Cir model) {
    Parameter[] all = values();
    double[] angles = new double[all.length];
    for (int i = 0; i < all.length; i++) {
      double position = Math.max(0.005, Math.min(0.995, all[i].position(model)));
      angles[i] = StrictMath.asin(Math.sqrt(position));
    }
    return angles;
  }

  boolean atLowerBound(Cir model) {
    return position(model) < NEAR;
  }

  boolean atUpperBound(Cir model) {
    return position(model) > 1 - NEAR;
  }

  private double value(double angle) {
    double position = StrictMath.sin(angle) * StrictMath.sin(angle);
    return lower == 0 ? upper * position : lower * StrictMath.pow(upper / lower, position);
  }

  private double position(Cir model) {
    double value = accessor.applyAsDouble(model);
    return lower == 0
        ? value / upper
        : StrictMath.log(value / lower) / StrictMath.log(upper / lower);
  }
}
