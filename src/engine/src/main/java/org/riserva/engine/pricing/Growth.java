package org.riserva.engine.pricing;

import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * A year's readjustment 1 + ρ as a function of the underlying's gross return X = 1 + I: max(floor,
 * min(slope X + level, capSlope X + capLevel)). It is {@link Tariff#readjustment} in the form that
 * a kernel can run.
 */
record Growth(double slope, double level, double capSlope, double capLevel, double floor) {
  private static final double NO_FLOOR = Double.NEGATIVE_INFINITY;

  /** 1 + ρ = (1 + credited) / (1 + i), where credited is the share, the minimum or the larger. */
  static Growth of(Tariff tariff, Rule rule) {
    Participation participation = tariff.participation();
    if (participation == null || rule == Rule.TRADITIONAL) {
      return fixed(1);
    }
    double interest = 1 + tariff.technicalRate();
    double minimum = (1 + tariff.minimumRate()) / interest;
    if (rule == Rule.GUARANTEED) {
      return fixed(minimum);
    }
    double slope = participation.rate() / interest;
    double level = (1 - participation.rate()) / interest;
    double floor = rule == Rule.BASE ? NO_FLOOR : minimum;
    Double retained = participation.retainedRate();
    return retained == null
        ? new Growth(slope, level, slope, level, floor)
        : new Growth(slope, level, 1 / interest, -retained / interest, floor);
  }

  /** Units that pay a yearly fee and earn at least the minimum rate. */
  static Growth ratchet(Tariff tariff) {
    double kept = 1 - tariff.managementFee();
    return new Growth(kept, 0, kept, 0, 1 + tariff.minimumRate());
  }

  static Growth fixed(double growth) {
    return new Growth(0, growth, 0, growth, growth);
  }

  /** Whether it is the floor in every year, whatever the return. */
  boolean isFixed() {
    return equals(fixed(floor));
  }

  /** Multiplies each path's value by the growth at the gross return scale × x. */
  void apply(double[] values, double scale, double[] x) {
    Vectors.multiplyByKinked(values, x, slope * scale, level, capSlope * scale, capLevel, floor);
  }
}
