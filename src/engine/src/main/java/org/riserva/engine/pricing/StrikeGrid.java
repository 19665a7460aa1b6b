package org.riserva.engine.pricing;

/**
 * Prices a put at any strike by one look-up, on a positive amount X at one date.
 *
 * <p>The paths are sorted into bins, which keep their sums of weight and of weight × X. At a bin's
 * edge that gives the mean over the paths exactly, with its slope; between edges a cubic through
 * both is used. Unlike a full sort, it needs no more memory for more paths, and blocks add up.
 */
final class StrikeGrid {

  private static final double DEVIATIONS = 5;

  private final int bins;

  // The bits of a positive double rise almost as its logarithm does, and cost nothing to take.
  private final long lowest;
  private final long width;
  private final double perWidth;

  /** A grid for an X with a mean near 1 and about this standard deviation of its logarithm. */
  StrikeGrid(double logDeviation, int bins) {
    this.bins = bins;
    double deviation = Math.max(1e-7, logDeviation);
    double centre = -deviation * deviation / 2;
    lowest = Double.doubleToRawLongBits(StrictMath.exp(centre - DEVIATIONS * deviation));
    long highest = Double.doubleToRawLongBits(StrictMath.exp(centre + DEVIATIONS * deviation));
    width = (highest - lowest) / bins;
    perWidth = 1.0 / width;
  }

  /** How many sums it keeps: two for each bin, and for the tails below and above. */
  int size() {
    return 2 * (bins + 2);
  }

  /** Adds the paths to the running sums, each of which covers all bins up to its own. */
  void add(double[] weights, double scale, double[] amounts, double[] sums, int start) {
    for (int i = 0; i < amounts.length; i++) {
      double amount = scale * amounts[i];
      int at = start + 2 * bin(amount);
      sums[at] += weights[i];
      sums[at + 1] += weights[i] * amount;
    }
    for (int at = start + 2; at < start + size(); at++) {
      sums[at] += sums[at - 2];
    }
  }

  /** E[X]. */
  double mean(double[] means, int start) {
    return means[start + size() - 1];
  }

  /** E[max(0, strike − X)]. */
  double put(double[] means, int start, double strike) {
    if (strike <= 0) {
      return 0;
    }
    int bin = bin(strike);
    int at = start + 2 * bin;
    // The put is convex, so it lies above its tangents at the bin's two edges.
    double right = strike * means[at] - means[at + 1];
    if (bin == 0) {
      return Math.max(0, right);
    }
    double left = strike * means[at - 2] - means[at - 1];
    double tangents = Math.max(left, right);
    if (bin > bins) {
      return tangents;
    }
    double from = Double.longBitsToDouble(lowest + (bin - 1) * width);
    double to = Double.longBitsToDouble(lowest + bin * width);
    double t = (strike - from) / (to - from);
    double leftGap = from * (means[at - 2] - means[at]) - (means[at - 1] - means[at + 1]);
    double rightGap = to * (means[at] - means[at - 2]) - (means[at + 1] - means[at - 1]);
    return Math.max(tangents, left + t * t * ((2 - t) * rightGap - (1 - t) * leftGap));
  }

  private int bin(double amount) {
    long above = Double.doubleToRawLongBits(amount) - lowest;
    return above < 0 ? 0 : (int) Math.min(bins + 1, (double) above * perWidth + 1);
  }
}
