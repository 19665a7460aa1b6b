package org.riserva.engine.pricing;

/**
 * How much of some units followed the fund in each month from today, as a share W of their price.
 * It is 1 throughout for units that are only held.
 *
 * @param held W in the first month: the share that is today's units
 * @param mean of W over the months
 * @param meanSquare of W²
 */
record Profile(double held, double mean, double meanSquare) {

  /** Their standard deviation over the fund's, if the months' returns were alike and apart. */
  double spread() {
    return Math.sqrt(meanSquare);
  }

  /** For what share of the time level premiums would have to be paid, to give the same mean. */
  double buying() {
    return 2 * (1 - mean) / (1 - held);
  }
}
