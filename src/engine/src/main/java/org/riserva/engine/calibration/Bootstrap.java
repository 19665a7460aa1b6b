package org.riserva.engine.calibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.riserva.engine.curve.LogLinearCurve;

/** The discount curve on which every quoted swap is at par. One curve projects and discounts. */
public final class Bootstrap {
  /** The bracket for the continuous forward rate between two quoted maturities. */
  private static final double LOWEST_FORWARD = -0.5;

  private static final double HIGHEST_FORWARD = 2;

  private Bootstrap() {}

  /**
   * Solves for one discount factor after another. Payments between two quoted maturities are
   * discounted by the curve's own log-linear rule, so gaps in the quotes need no filling.
   *
   * @throws IllegalArgumentException if there is no swap, a maturity is repeated, or no discount
   *     factor fits a rate
   */
  public static LogLinearCurve curve(List<Swap> quotes) {
    if (quotes.isEmpty()) {
      throw new IllegalArgumentException("a curve needs at least one swap");
    }
    List<Swap> swaps = quotes.stream().sorted(Comparator.comparingDouble(Swap::maturity)).toList();
    double[] maturities = swaps.stream().mapToDouble(Swap::maturity).toArray();
    double[] discounts = new double[maturities.length];
    for (int i = 0; i < maturities.length; i++) {
      discounts[i] =
          nextDiscount(
              swaps.get(i), Arrays.copyOf(maturities, i + 1), Arrays.copyOf(discounts, i + 1));
    }
    return LogLinearCurve.ofDiscounts(maturities, discounts);
  }

  private static double nextDiscount(Swap swap, double[] maturities, double[] discounts) {
    int last = maturities.length - 1;
    double before = last == 0 ? 1 : discounts[last - 1];
    double gap = maturities[last] - (last == 0 ? 0 : maturities[last - 1]);
    if (gap <= 0) {
      throw refusal("two swaps have the maturity %.2f years", swap);
    }
    UnivariateFunction excess =
        forward -> {
          discounts[last] = before * StrictMath.exp(-forward * gap);
          return swap.bondPrice(LogLinearCurve.ofDiscounts(maturities, discounts)) - 1;
        };
    if (!(excess.value(LOWEST_FORWARD) > 0 && excess.value(HIGHEST_FORWARD) < 0)) {
      throw refusal("the swap of %.2f years cannot be at par, given the shorter swaps", swap);
    }
    double forward =
        new BrentSolver(1e-15, 1e-16, 1e-17).solve(500, excess, LOWEST_FORWARD, HIGHEST_FORWARD);
    return before * StrictMath.exp(-forward * gap);
  }

  private static IllegalArgumentException refusal(String format, Swap swap) {
    return new IllegalArgumentException(String.format(Locale.ROOT, format, swap.maturity()));
  }
}
