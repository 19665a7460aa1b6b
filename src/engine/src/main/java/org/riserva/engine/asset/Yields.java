package org.riserva.engine.asset;

/** Finds the rate at which positive payments have a price. */
public final class Yields {
  private static final int NEWTON_STEPS = 100;

  private Yields() {}

  /**
   * The z for which Σ amount × exp(−z t) is the price. It uses Newton's method on the log price,
   * which is convex in z and so converges from any start.
   */
  public static double giving(double price, double[] years, double[] amounts) {
    double z = 0;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double value = 0;
      double weighted = 0;
      for (int i = 0; i < amounts.length; i++) {
        double present = step == 0 ? amounts[i] : amounts[i] * StrictMath.exp(-z * years[i]);
        value += present;
        weighted += years[i] * present;
      }
      double gap = StrictMath.log(value / price);
      z += gap * value / weighted;
      // The error that a step leaves is of the order of its gap's square.
      if (Math.abs(gap) < 1e-8) {
        return z;
      }
    }
    throw new IllegalArgumentException("no spread gives the bond its market value");
  }
}
