package org.riserva.engine.simulation;

import org.riserva.engine.simulation.kernel.Vectors;

/**
 * Uses the two prices known in advance, of a sure payment and of the underlying itself, as control
 * variates. Regressing on them is the same as reweighting the paths (Glasserman 2004, section 4.1),
 * and the weights do not depend on the payment, so every tariff gets its own best correction free.
 * They are kept positive, so a payment that is never smaller than another is never worth less.
 */
final class ControlVariates {
  /** Below this, a control's variance is rounding noise. */
  private static final double NO_VARIANCE = 1e-20;

  private ControlVariates() {}

  static double[] weights(double[] deflator, double[] growth) {
    int pairs = deflator.length / 2;
    double[] bond = new double[pairs];
    double[] asset = new double[pairs];
    for (int i = 0; i < pairs; i++) {
      int twin = i + pairs;
      bond[i] = (deflator[i] + deflator[twin]) / 2 - 1;
      asset[i] = (deflator[i] * growth[i] + deflator[twin] * growth[twin]) / 2 - 1;
    }
    double[] correction = correction(bond, asset);
    double[] weights = new double[deflator.length];
    for (int i = 0; i < pairs; i++) {
      weights[i] = deflator[i] * correction[i];
      weights[i + pairs] = deflator[i + pairs] * correction[i];
    }
    // A no-op after a full correction; otherwise it still reprices the curve exactly.
    Vectors.combine(weights.length / Vectors.sum(weights), weights, 0, deflator, 0, weights);
    return weights;
  }

  /** 1 − (c − c̄)′ Σ⁻¹ c̄ for the controls' errors c, taken one after the other. */
  private static double[] correction(double[] bond, double[] asset) {
    int pairs = bond.length;
    double bondError = centre(bond);
    double assetError = centre(asset);
    double[] correction = Vectors.filled(pairs, 1);
    double bondVariance = Vectors.dot(bond, bond) / pairs;
    if (bondVariance > NO_VARIANCE) {
      Vectors.combine(1, correction, -bondError / bondVariance, bond, 0, correction);
      double slope = Vectors.dot(bond, asset) / pairs / bondVariance;
      Vectors.combine(1, asset, -slope, bond, 0, asset);
      assetError -= slope * bondError;
    }
    double assetVariance = Vectors.dot(asset, asset) / pairs;
    if (assetVariance > NO_VARIANCE) {
      Vectors.combine(1, correction, -assetError / assetVariance, asset, 0, correction);
    }
    for (double factor : correction) {
      if (!(factor > 0)) {
        return Vectors.filled(pairs, 1);
      }
    }
    return correction;
  }

  private static double centre(double[] values) {
    double mean = Vectors.sum(values) / values.length;
    for (int i = 0; i < values.length; i++) {
      values[i] -= mean;
    }
    return mean;
  }
}
