package org.riserva.engine.simulation.kernel;

import org.hipparchus.util.FastMath;

/**
 * The standard normal quantile by Peter Acklam's rational approximation, with a relative error
 * below 1.2e-9. It is several times faster than Hipparchus's, and each path needs thousands.
 */
public final class InverseNormal {
  private static final double TAIL = 0.02425;

  private InverseNormal() {}

  public static double of(double p) {
    if (inTail(p)) {
      return tail(p);
    }
    double q = p - 0.5;
    return above(q * q) * q / below(q * q);
  }

  /** The quantiles of many probabilities: the centre's formula for all, and then the few tails. */
  static void of(double[] p, double[] out) {
    for (int i = 0; i < out.length; i++) {
      double q = p[i] - 0.5;
      out[i] = above(q * q) * q;
    }
    for (int i = 0; i < out.length; i++) {
      double q = p[i] - 0.5;
      out[i] /= below(q * q);
    }
    mendTails(p, out);
  }

  private static void mendTails(double[] p, double[] out) {
    for (int i = 0; i < out.length; i++) {
      if (inTail(p[i])) {
        out[i] = tail(p[i]);
      }
    }
  }

  private static boolean inTail(double p) {
    return p < TAIL || p > 1 - TAIL;
  }

  private static double above(double r) {
    double sum = -3.969683028665376e+01 * r + 2.209460984245205e+02;
    sum = (sum * r - 2.759285104469687e+02) * r + 1.383577518672690e+02;
    return (sum * r - 3.066479806614716e+01) * r + 2.506628277459239e+00;
  }

  private static double below(double r) {
    double sum = -5.447609879822406e+01 * r + 1.615858368580409e+02;
    sum = (sum * r - 1.556989798598866e+02) * r + 6.680131188771972e+01;
    return (sum * r - 1.328068155288572e+01) * r + 1;
  }

  private static double tail(double p) {
    return p < TAIL ? lowerTail(p) : -lowerTail(1 - p);
  }

  private static double lowerTail(double p) {
    double q = Math.sqrt(-2 * FastMath.log(p));
    double above = -7.784894002430293e-03 * q - 3.223964580411365e-01;
    above = (above * q - 2.400758277161838e+00) * q - 2.549732539343734e+00;
    above = (above * q + 4.374664141464968e+00) * q + 2.938163982698783e+00;
    double below = 7.784695709041462e-03 * q + 3.224671290700398e-01;
    below = ((below * q + 2.445134137142996e+00) * q + 3.754408661907416e+00) * q + 1;
    return above / below;
  }
}
