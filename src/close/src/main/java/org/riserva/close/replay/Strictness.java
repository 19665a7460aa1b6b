package org.riserva.close.replay;

/** What counts as a difference. */
enum Strictness {
  /** Anything, since an engine gives the same bytes every time. */
  SAME_ENGINE,

  /** A recorded figure that is gone, or has moved by more than rounding. */
  ANOTHER_ENGINE;

  /** Sums of doubles in another order agree far better than this. */
  private static final double SHARE_OF_THE_FIGURE = 1e-9;

  /** A smaller figure may be a rate or a ratio, in which half a cent would be no rounding. */
  private static final double SURELY_AN_AMOUNT = 100;

  private static final double HALF_A_CENT = 0.005;
  private static final double HALF_A_RATES_LAST_DIGIT = 0.000005;

  /** policies.csv has four decimals, and the least change may turn the last of them. */
  private static final double ONE_PRINTED_DIGIT = 0.00015;

  /** Of two totals in results.json that are not written alike. */
  boolean acceptsTotals(double recorded, double recomputed) {
    boolean amount = Math.min(Math.abs(recorded), Math.abs(recomputed)) >= SURELY_AN_AMOUNT;
    return accepts(recorded, recomputed, amount ? HALF_A_CENT : HALF_A_RATES_LAST_DIGIT);
  }

  /** Of two cells of policies.csv that are not written alike. */
  boolean acceptsCells(double recorded, double recomputed) {
    return accepts(recorded, recomputed, ONE_PRINTED_DIGIT);
  }

  /** The allowance serves a small difference of large sums, which carries their rounding. */
  private boolean accepts(double recorded, double recomputed, double allowance) {
    return this == ANOTHER_ENGINE
        && Math.abs(recorded - recomputed)
            <= Math.max(allowance, SHARE_OF_THE_FIGURE * Math.abs(recorded));
  }
}
