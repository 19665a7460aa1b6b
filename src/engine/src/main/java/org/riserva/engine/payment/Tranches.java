package org.riserva.engine.payment;

import org.riserva.engine.curve.MonthlyDiscounts;

/**
 * The amounts that join a readjusted sum on future anniversaries: Σ tranche(j) Φ(j, m) over 1 ≤ j
 * &lt; m. They are held as runs, each of which is a tranche for every j below a limit, so that
 * level premiums are a single run. It is filled again for policy after policy.
 */
public final class Tranches {
  /** The limit of a run that lasts as long as the policy. */
  public static final int NO_LIMIT = MonthlyDiscounts.MAX_YEARS + 2;

  private final double[] byAnniversary = new double[NO_LIMIT];
  private final int[] limits = new int[NO_LIMIT];
  private final double[] sizes = new double[NO_LIMIT];
  private int last;
  private int runs;

  /** The tranche that joins on future anniversary j. */
  public double at(int j) {
    return j <= last ? byAnniversary[j] : 0;
  }

  public int runs() {
    return runs;
  }

  public int limit(int run) {
    return limits[run];
  }

  public double size(int run) {
    return sizes[run];
  }

  void clear() {
    last = 0;
    runs = 0;
  }

  /** Sets the tranches one after the other, from j = 1. */
  void set(int j, double tranche) {
    byAnniversary[j] = tranche;
    last = j;
  }

  /** Forms the runs. Tranches that differ by no more than the rounding are taken as equal. */
  void close(double rounding) {
    double later = 0;
    for (int j = last; j >= 1; j--) {
      if (Math.abs(byAnniversary[j] - later) > rounding) {
        limits[runs] = j == last ? NO_LIMIT : j + 1;
        sizes[runs++] = byAnniversary[j] - later;
        later = byAnniversary[j];
      }
    }
  }
}
