package org.riserva.engine.simulation;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * The terms at which scenarios price bonds. Between them ln P is linear in the term, from P = 1 at
 * a term of zero, and beyond the last it keeps its last slope.
 */
public final class BondTerms {
  /** A segment under this share of its neighbour's length says too little about that one's bend. */
  private static final double SHORTEST = 1.0 / 3;

  private final double[] terms;

  /** Takes them in years, rising. */
  public BondTerms(double[] terms) {
    this.terms = terms.clone();
  }

  public int count() {
    return terms.length;
  }

  /** The place of the term that ends the line on which a bond lies. */
  public int segment(double years) {
    int segment = 0;
    while (segment + 1 < terms.length && terms[segment] < years) {
      segment++;
    }
    return segment;
  }

  /** The weight in ln P of a segment's own term. The term before it has the rest. */
  public double share(int segment, double years) {
    double from = segment == 0 ? 0 : terms[segment - 1];
    return (years - from) / (terms[segment] - from);
  }

  /** By whole term from 0 to a last, and by path: P, from ln P of each of the terms. */
  public double[][] prices(double[][] logs, int last) {
    double[][] prices = new double[last + 1][];
    prices[0] = Vectors.filled(logs[0].length, 1);
    double[] ratio = prices[0];
    for (int years = 1; years <= last; years++) {
      int segment = segment(years);
      // Within a segment, each year multiplies the price by the same ratio.
      if (years - 2 < (segment == 0 ? 0 : terms[segment - 1])) {
        double[] shorter = logBond(years - 1, term -> logs[term]);
        double[] longer = logBond(years, term -> logs[term]);
        Arrays.setAll(longer, path -> StrictMath.exp(longer[path] - shorter[path]));
        ratio = longer;
      }
      prices[years] = new double[ratio.length];
      Vectors.multiply(prices[years - 1], ratio, prices[years]);
    }
    return prices;
  }

  /** By term and path: ln P in one month. */
  public double[][] logBonds(Paths paths, int month) {
    double[][] logs = new double[terms.length][];
    Arrays.setAll(logs, term -> paths.logBond(month, term));
    return logs;
  }

  /**
   * As {@link #logBond}, but bent between two terms as the terms on either side suggest. A straight
   * line takes about 2% off the volatility of a four-year bond between those of three and five.
   */
  double[] curvedLogBond(double years, IntFunction<double[]> ofTerm) {
    double[] logs = logBond(years, ofTerm);
    int segment = segment(years);
    double from = term(segment - 1);
    double to = terms[segment];
    int[] middles =
        IntStream.of(segment - 1, segment)
            .filter(middle -> middle >= 0 && middle + 1 < terms.length && years < to)
            .filter(middle -> term(middle + 1) - term(middle - 1) >= (1 + SHORTEST) * (to - from))
            .toArray();
    for (int middle : middles) {
      // The last term of Newton's formula for the parabola through three terms.
      for (int node = Math.max(0, middle - 1); node <= middle + 1; node++) {
        double weight = (years - from) * (years - to) / middles.length;
        for (int other = middle - 1; other <= middle + 1; other++) {
          weight /= other == node ? 1 : term(node) - term(other);
        }
        Vectors.combine(1, logs, weight, ofTerm.apply(node), 0, logs);
      }
    }
    return logs;
  }

  /** The term before the first is zero. */
  private double term(int place) {
    return place < 0 ? 0 : terms[place];
  }

  /** Gives ln P of a bond on each path, in a new array, from those of the terms. */
  public double[] logBond(double years, IntFunction<double[]> ofTerm) {
    int segment = segment(years);
    double share = share(segment, years);
    double[] own = ofTerm.apply(segment);
    double[] logs = new double[own.length];
    if (segment == 0) {
      Vectors.combine(share, own, 0, own, 0, logs);
    } else {
      Vectors.combine(share, own, 1 - share, ofTerm.apply(segment - 1), 0, logs);
    }
    return logs;
  }
}
