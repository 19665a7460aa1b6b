package org.riserva.engine.mortality;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.special.Erf;

/**
 * The present values of life contingencies for one status: a life, or several taken as one. Each is
 * given at the start of every year, by one backward recursion: entry 0 holds today's value, and
 * entry m the value m years on if the status has not failed by then.
 */
public final class LifeFunctions {
  /** By months and k: term k + 1 of the binomial series over term k, for a rate of 1. */
  private static final double[][] TERM_RATIOS = new double[12][20];

  static {
    for (int months = 0; months < 12; months++) {
      double share = months / 12.0;
      Arrays.setAll(TERM_RATIOS[months], k -> (k - share) / (k + 1));
    }
  }

  private final IntToDoubleFunction deathRate;
  private final double interest;
  private final int months;
  private final double yearlyDiscount;

  /**
   * Takes the status and the basis.
   *
   * @param deathRate the probability q that the status fails in year 1, 2, …
   * @param interest compounded yearly
   * @param months the horizon. If that cuts the last year short, its q is for the part that runs
   */
  public LifeFunctions(IntToDoubleFunction deathRate, double interest, int months) {
    this.deathRate = deathRate;
    this.interest = interest;
    this.months = months;
    yearlyDiscount = 1 / (1 + interest);
  }

  /** A rate for up to twelve months, at a constant force: 1 − (1 − rate)^(months / 12). */
  public static double overMonths(double yearlyRate, int months) {
    if (months == 12 || yearlyRate == 0) {
      return yearlyRate;
    }
    double share = months / 12.0;
    if (yearlyRate > 0.05 || yearlyRate < 0) {
      return 1 - StrictMath.pow(1 - yearlyRate, share);
    }
    // For small rates the binomial series is much faster than a power.
    double term = share * yearlyRate;
    double sum = term;
    double[] ratios = TERM_RATIOS[months];
    for (int k = 1; term > 1e-19; k++) {
      term *= ratios[k] * yearlyRate;
      sum += term;
    }
    return sum;
  }

  /** Wang's (2000) transform Φ(Φ⁻¹(p) + λ) of a probability p of surviving. */
  public static double loaded(double survival, double lambda) {
    return Erf.erfc(Erf.erfcInv(2 * survival) - lambda / Math.sqrt(2)) / 2;
  }

  /** The status that fails at the first death of this life and an independent one. */
  public LifeFunctions jointWith(IntToDoubleFunction otherDeathRate) {
    return new LifeFunctions(
        year -> 1 - (1 - deathRate.applyAsDouble(year)) * (1 - otherDeathRate.applyAsDouble(year)),
        interest,
        months);
  }

  /** A: of each year's benefit, paid at the end of the year of failure. */
  public double[] assurance(IntToDoubleFunction benefit) {
    return prospective(
        year -> discount(year) * deathRate.applyAsDouble(year) * benefit.applyAsDouble(year));
  }

  /** ä: of each year's amount, paid at its start while the status holds. */
  public double[] annuityDue(IntToDoubleFunction amount) {
    return prospective(amount);
  }

  /** Of any payments, given each year's by their value at its start if the status holds then. */
  public double[] prospective(IntToDoubleFunction yearsPayments) {
    double[] values = new double[(months + 11) / 12 + 1];
    for (int year = values.length - 1; year > 0; year--) {
      double stays = discount(year) * (1 - deathRate.applyAsDouble(year));
      values[year - 1] = yearsPayments.applyAsDouble(year) + stays * values[year];
    }
    return values;
  }

  /** v: from the end of a year to its start. */
  public double discount(int year) {
    return 12 * year <= months
        ? yearlyDiscount
        : StrictMath.pow(1 + interest, -(months % 12) / 12.0);
  }
}
