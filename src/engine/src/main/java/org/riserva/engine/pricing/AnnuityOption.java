package org.riserva.engine.pricing;

import java.util.Arrays;
import org.hipparchus.util.FastMath;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.simulation.BondTerms;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * Prices an option on an annuity at one date from the paths' bond prices alone, so under any number
 * of factors.
 *
 * <p>The paths are sorted into bins by the price of a typical annuity, and a bin is exercised as a
 * whole, at its mean bond prices. Any life's annuity moves so closely with the typical one that
 * this gives up very little (Rogers and Shi 1995). Both kinds of sums add up over blocks of paths.
 */
public final class AnnuityOption {
  /** The most yearly payments. */
  private static final int LONGEST = MonthlyDiscounts.MAX_YEARS + 2;

  /**
   * The typical annuity's expected payments fall in a straight line to nothing in so many years.
   */
  private static final int TYPICAL = 30;

  private static final int BINS = 96;

  /** Half of the bins hold the logarithms within this distance of the forward price. */
  private static final double SPREAD = 0.2;

  private final BondTerms terms;
  private final int width;

  /** By term: its weight in the logarithm of the typical annuity's price. */
  private final double[] typical;

  /** By year: the segment of the terms in which it lies. */
  private final int[] segments = new int[LONGEST];

  /** Takes the terms of the bonds that it will be given, such as {@code ScenarioSource.terms}. */
  public AnnuityOption(double[] years) {
    terms = new BondTerms(years);
    width = 1 + years.length;
    Arrays.setAll(segments, terms::segment);
    typical = new double[years.length];
    for (int year = 1; year < TYPICAL; year++) {
      double weight = 2.0 * (TYPICAL - year) / (TYPICAL * (TYPICAL - 1));
      double share = terms.share(segments[year], year);
      typical[segments[year]] += weight * share;
      if (segments[year] > 0) {
        typical[segments[year] - 1] += weight * (1 - share);
      }
    }
  }

  /** The length of {@link #masses}. */
  public int massesLength() {
    return BINS * width;
  }

  /** The length of {@link #bonds}. */
  public static int bondsLength() {
    return LONGEST;
  }

  /**
   * Sums the masses of some paths by bin, alone and times each bond.
   *
   * @param mass by path: the deflator times the amount that may be converted, on any scale
   * @param logBonds by term and path, as {@code Paths.logBond} gives them
   */
  public double[] masses(double[] mass, double[][] logBonds) {
    double[] values = new double[mass.length];
    for (int term = 0; term < logBonds.length; term++) {
      Vectors.combine(1, values, typical[term], logBonds[term], 0, values);
    }
    int[] starts = new int[mass.length];
    double[] sums = new double[massesLength()];
    for (int i = 0; i < mass.length; i++) {
      double place = (1 + values[i] / (Math.abs(values[i]) + SPREAD)) / 2;
      starts[i] = width * Math.min(BINS - 1, (int) (BINS * place));
      sums[starts[i]] += mass[i];
    }
    double[] scratch = new double[mass.length];
    for (int term = 0; term < logBonds.length; term++) {
      System.arraycopy(logBonds[term], 0, values, 0, values.length);
      Vectors.exp(values, scratch);
      for (int i = 0; i < mass.length; i++) {
        sums[starts[i] + 1 + term] += mass[i] * values[i];
      }
    }
    return sums;
  }

  /**
   * Sums the deflated bonds of each whole term from 0 over some paths. They rescale the bonds
   * between the source's terms to their forward prices.
   *
   * @param deflator by path, on any scale
   */
  public double[] bonds(double[] deflator, double[][] logBonds) {
    double[] sums = new double[LONGEST];
    double[] logs = new double[logBonds.length];
    double[] prices = new double[LONGEST];
    for (int i = 0; i < deflator.length; i++) {
      for (int term = 0; term < logs.length; term++) {
        logs[term] = logBonds[term][i];
      }
      interpolate(logs, prices);
      Vectors.combine(1, sums, deflator[i], prices, 0, sums);
    }
    return sums;
  }

  /**
   * Gives Σ mass × max(0, a − 1) over the paths, a being the annuity's price on each.
   *
   * @param payments by year from the date: the expected payment times its forward discount factor.
   *     There is none in year 0
   */
  public double price(double[] masses, double[] bonds, double[] payments) {
    double[] rescaled = new double[payments.length];
    for (int year = 1; year < payments.length; year++) {
      rescaled[year] = payments[year] * bonds[0] / bonds[year];
    }
    double[] logs = new double[terms.count()];
    double[] prices = new double[payments.length];
    double value = 0;
    for (int start = 0; start < masses.length; start += width) {
      if (masses[start] > 0) {
        for (int term = 0; term < logs.length; term++) {
          logs[term] = FastMath.log(masses[start + 1 + term] / masses[start]);
        }
        interpolate(logs, prices);
        value += masses[start] * Math.max(0, Vectors.dot(rescaled, prices) - 1);
      }
    }
    return value;
  }

  /** Sets the price of each whole term. Within a segment they fall by a constant ratio. */
  private void interpolate(double[] logs, double[] prices) {
    prices[0] = 1;
    double ratio = 1;
    for (int year = 1; year < prices.length; year++) {
      int segment = segments[year];
      if (year > 1 && segment == segments[year - 1]) {
        prices[year] = prices[year - 1] * ratio;
      } else {
        double from = segment == 0 ? 0 : logs[segment - 1];
        double share = terms.share(segment, year);
        prices[year] = FastMath.exp(from + share * (logs[segment] - from));
        ratio = FastMath.exp((terms.share(segment, year + 1) - share) * (logs[segment] - from));
      }
    }
  }
}
