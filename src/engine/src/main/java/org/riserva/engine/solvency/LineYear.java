package org.riserva.engine.solvency;

/**
 * The expected payments of one line of business in one year ahead, undiscounted.
 *
 * @param year from 1, for the first twelve months
 * @param guaranteed the benefits less the discretionary ones
 * @param discretionary what the net payments exceed those under the guaranteed rule by
 * @param recoverables from the treaties, after the adjustment for default
 */
public record LineYear(
    int year,
    double guaranteed,
    double discretionary,
    double expenses,
    double premiums,
    double recoverables,
    double recoverablesBeforeDefault) {

  LineYear plus(LineYear other) {
    return new LineYear(
        year,
        guaranteed + other.guaranteed,
        discretionary + other.discretionary,
        expenses + other.expenses,
        premiums + other.premiums,
        recoverables + other.recoverables,
        recoverablesBeforeDefault + other.recoverablesBeforeDefault);
  }

  LineYear withDiscretionaryTimes(double factor) {
    return new LineYear(
        year,
        guaranteed,
        factor * discretionary,
        expenses,
        premiums,
        recoverables,
        recoverablesBeforeDefault);
  }
}
