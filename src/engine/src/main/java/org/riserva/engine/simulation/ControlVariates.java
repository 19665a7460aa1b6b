package org.riserva.engine.simulation;

import java.util.Arrays;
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

  // By antithetic pair: the two controls' errors, and the factor that corrects the pair's weight.
  private final double[] bond;
  private final double[] asset;
  private final double[] correction;

  ControlVariates(int pairs) {
    bond = new double[pairs];
    asset = new double[pairs];
    correction = new double[pairs];
  }

  /** Sets the weights of one month's paths. */
  void weigh(double[] deflator, double[] growth, double[] weights) {
    int pairs = correction.length;
    Vectors.multiply(deflator, growth, weights);
    errors(deflator, bond);
    errors(weights, asset);
    correct();
    System.arraycopy(correction, 0, weights, 0, pairs);
    System.arraycopy(correction, 0, weights, pairs, pairs);
    Vectors.multiply(deflator, weights, weights);
    // A no-op after a full correction; otherwise it still reprices the curve exactly.
    Vectors.combine(weights.length / Vectors.sum(weights), weights, 0, deflator, 0, weights);
  }

  /** Each pair's mean, less the known price of 1. */
  private static void errors(double[] prices, double[] errors) {
    for (int i = 0; i < errors.length; i++) {
      errors[i] = (prices[i] + prices[i + errors.length]) / 2 - 1;
    }
  }

  /** 1 − (c − c̄)′ Σ⁻¹ c̄ for the controls' errors c, taken one after the other. */
  private void correct() {
    int pairs = bond.length;
    double bondError = centre(bond);
    double assetError = centre(asset);
    Arrays.fill(correction, 1);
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
    if (!allPositive(correction)) {
      Arrays.fill(correction, 1);
    }
  }

  private static boolean allPositive(double[] factors) {
    for (double factor : factors) {
      if (!(factor > 0)) {
        return false;
      }
    }
    return true;
  }

  private static double centre(double[] values) {
    double mean = Vectors.sum(values) / values.length;
    for (int i = 0; i < values.length; i++) {
      values[i] -= mean;
    }
    return mean;
  }
}
