package org.riserva.engine.pricing;

/**
 * Where each row of factors stands in one flat array. A row holds an amount's factor for every
 * future anniversary m, at index m from its start.
 *
 * @param jumps how many rows of Φ(0, m) there are, one for each jump of the fund
 * @param depth the highest limit of a run of tranches with a row of its own; −1 for no tranches
 * @param yearLater whether each row stands again, for the amount paid on the next anniversary
 * @param byMonth whether each row of Φ(0, m) stands again for each month after its anniversary
 */
record FactorLayout(int years, int jumps, int depth, boolean yearLater, boolean byMonth) {

  /** The start of a row of Φ(0, m). */
  int growth(int jump) {
    return jump * (years + 1);
  }

  /** The start of the row of Σ Φ(j, m) over 1 ≤ j < min(m, limit), for a limit of 2 or more. */
  int run(int limit) {
    if (depth < 0 || (limit > depth && limit < years)) {
      throw new IllegalStateException("no factors were asked for tranches up to " + limit);
    }
    return growth(jumps + (limit > depth ? limitedRuns() : limit - 2));
  }

  /** How far on from a row the same row stands, paid on the next anniversary. */
  int toYearLater() {
    return growth(jumps + (depth < 0 ? 0 : limitedRuns() + 1));
  }

  /** The start of a row of Φ(0, m) that is paid 1 to 11 months after m. */
  int growth(int jump, int monthsLater) {
    return toYearLater() * (yearLater ? 2 : 1) + growth(11 * jump + monthsLater - 1);
  }

  int size() {
    return growth(byMonth ? jumps : 0, 1);
  }

  private int limitedRuns() {
    return Math.max(0, depth - 1);
  }
}
