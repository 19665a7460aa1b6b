package org.riserva.engine.curve;

import java.util.Arrays;

/** Log-linear in discount factors from P(0) = 1, keeping its last forward rate beyond its end. */
public final class LogLinearCurve implements Curve {
  private final double[] nodes;
  private final double[] logDiscounts;

  private LogLinearCurve(double[] maturities, double[] discounts) {
    if (maturities.length == 0 || maturities.length != discounts.length) {
      throw new IllegalArgumentException("a curve needs one value for each of its maturities");
    }
    nodes = new double[maturities.length + 1];
    logDiscounts = new double[nodes.length];
    for (int i = 1; i < nodes.length; i++) {
      nodes[i] = maturities[i - 1];
      logDiscounts[i] = StrictMath.log(discounts[i - 1]);
      if (!(nodes[i] > nodes[i - 1] && Double.isFinite(logDiscounts[i]))) {
        throw new IllegalArgumentException(
            "a curve needs rising maturities and discount factors above zero");
      }
    }
  }

  public static LogLinearCurve ofDiscounts(double[] maturities, double[] discounts) {
    return new LogLinearCurve(maturities, discounts);
  }

  /** From spot rates with annual compounding. */
  public static LogLinearCurve ofSpotRates(double[] maturities, double[] rates) {
    double[] discounts = new double[rates.length];
    Arrays.setAll(discounts, i -> StrictMath.pow(1 + rates[i], -maturities[i]));
    return new LogLinearCurve(maturities, discounts);
  }

  /** The given maturities in years, rising. */
  public double[] maturities() {
    return Arrays.copyOfRange(nodes, 1, nodes.length);
  }

  @Override
  public double discount(double years) {
    int found = Arrays.binarySearch(nodes, years);
    int right = Math.max(1, Math.min(nodes.length - 1, found >= 0 ? found : -found - 1));
    int left = right - 1;
    double slope = (logDiscounts[right] - logDiscounts[left]) / (nodes[right] - nodes[left]);
    return StrictMath.exp(logDiscounts[left] + slope * (years - nodes[left]));
  }
}
