package org.riserva.engine.pricing;

import org.jspecify.annotations.Nullable;

/**
 * The valuation factors of one cohort in one view. With Φ(j, m) the product of 1 + ρ over
 * anniversaries j + 1 to m, the factor is u(j, m) = E[D(m) Φ(j, m)] (De Felice and Moriconi 2004,
 * equation 9); all are held here divided by the discount factor.
 */
final class Factors {
  /** A p beyond every projection. */
  static final int NO_LIMIT = Prices.LENGTH;

  /** Φ(0, m), by m. */
  final double[] growth;

  /** Rows of Σ Φ(j, m) over 1 ≤ j < min(m, p), by m; see {@link #row}. */
  final double[] later;

  private final int laterStart;
  private final int depth;
  private final double @Nullable [] carried;

  Factors(double[] growth, double[] later, int laterStart, int depth, double @Nullable [] carried) {
    this.growth = growth;
    this.later = later;
    this.laterStart = laterStart;
    this.depth = depth;
    this.carried = carried;
  }

  /** The factors of the same growth in every year, which need no paths. */
  static Factors fixed(double yearly, int years, int depth) {
    double[] growth = new double[years + 1];
    growth[0] = 1;
    for (int m = 1; m <= years; m++) {
      growth[m] = growth[m - 1] * yearly;
    }
    double[] later = new double[(depth + 2) * (years + 1)];
    for (int m = 1; m <= years; m++) {
      double sum = 0;
      for (int p = 2; p <= Math.max(m, depth); p++) {
        sum += p <= m ? growth[m - p + 1] : 0;
        if (p <= depth) {
          later[p * (years + 1) + m] = sum;
        }
      }
      later[(depth + 1) * (years + 1) + m] = sum;
    }
    return new Factors(growth, later, 0, depth, null);
  }

  /** Where the row of p starts. Any p beyond the depth asked for is taken as no limit. */
  int row(int p) {
    return laterStart + Math.min(p, depth + 1) * growth.length;
  }

  /** Φ(0, m − 1) when it is paid some months after anniversary m − 1. */
  double carried(int m, int months) {
    if (m == 1) {
      return 1;
    }
    return carried == null ? growth[m - 1] : carried[12 * m + months];
  }

  Factors withGrowth(double[] other) {
    return new Factors(other, later, laterStart, depth, carried);
  }
}
