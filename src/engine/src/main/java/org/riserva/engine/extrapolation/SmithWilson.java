package org.riserva.engine.extrapolation;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sinh;

import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.riserva.engine.curve.Curve;

/**
 * EIOPA's Smith-Wilson curve through the prices at whole years u = 1, 2, … up to the last liquid
 * point.
 *
 * <p>With w = ln(1 + UFR), P(t) = exp(−w t) (1 + Σ H(t, u) Qb(u)), where H(t, u) = α min(t, u) −
 * exp(−α max(t, u)) sinh(α min(t, u)).
 */
final class SmithWilson implements Curve {
  /** EIOPA publishes α to six decimals. */
  private static final double ALPHA_UNITS = 1e6;

  private static final int SCAN_STEP = 10_000;
  private static final int LARGEST_ALPHA = 2_000_000;

  private final double intensity;
  private final double alpha;
  private final double[] weights;

  private SmithWilson(double ultimateForwardRate, double alpha, double[] weights) {
    this.intensity = StrictMath.log1p(ultimateForwardRate);
    this.alpha = alpha;
    this.weights = weights;
  }

  private static SmithWilson fit(Curve liquid, int lastLiquidPoint, double ufr, double alpha) {
    double[][] kernel = new double[lastLiquidPoint][lastLiquidPoint];
    double[] excess = new double[lastLiquidPoint];
    for (int u = 1; u <= lastLiquidPoint; u++) {
      excess[u - 1] = liquid.discount(u) * StrictMath.pow(1 + ufr, u) - 1;
      for (int v = 1; v <= lastLiquidPoint; v++) {
        kernel[u - 1][v - 1] = kernel(alpha, u, v);
      }
    }
    var solver = new LUDecomposition(MatrixUtils.createRealMatrix(kernel), 0).getSolver();
    return new SmithWilson(
        ufr, alpha, solver.solve(MatrixUtils.createRealVector(excess)).toArray());
  }

  /**
   * Fits with the smallest α, from {@code leastAlpha} up, that brings the forward intensity at the
   * convergence point within the tolerance of w. The gap need not fall steadily in α, so the search
   * steps upward before it bisects.
   */
  static SmithWilson converging(
      Curve liquid,
      int lastLiquidPoint,
      double ufr,
      double convergencePoint,
      double tolerance,
      double leastAlpha) {
    int passes = (int) Math.round(leastAlpha * ALPHA_UNITS);
    int fails = passes - 1;
    while (!fit(liquid, lastLiquidPoint, ufr, passes / ALPHA_UNITS)
        .converges(convergencePoint, tolerance)) {
      fails = passes;
      passes += SCAN_STEP;
      if (passes > LARGEST_ALPHA) {
        throw new IllegalArgumentException(
            "Smith-Wilson cannot bring the curve to its ultimate forward rate in time");
      }
    }
    while (passes - fails > 1) {
      int middle = (passes + fails) / 2;
      if (fit(liquid, lastLiquidPoint, ufr, middle / ALPHA_UNITS)
          .converges(convergencePoint, tolerance)) {
        passes = middle;
      } else {
        fails = middle;
      }
    }
    return fit(liquid, lastLiquidPoint, ufr, passes / ALPHA_UNITS);
  }

  double alpha() {
    return alpha;
  }

  @Override
  public double discount(double years) {
    return exp(-intensity * years) * level(years);
  }

  /** Beyond the last node the forward intensity is w − level′(t) / level(t). */
  private boolean converges(double years, double tolerance) {
    double slope = 0;
    for (int u = 1; u <= weights.length; u++) {
      slope += alpha * exp(-alpha * years) * sinh(alpha * u) * weights[u - 1];
    }
    return Math.abs(slope) <= tolerance * level(years);
  }

  private double level(double years) {
    double sum = 1;
    for (int u = 1; u <= weights.length; u++) {
      sum += kernel(alpha, years, u) * weights[u - 1];
    }
    return sum;
  }

  private static double kernel(double alpha, double t, double u) {
    double shorter = alpha * Math.min(t, u);
    return shorter - exp(-alpha * Math.max(t, u)) * sinh(shorter);
  }
}
