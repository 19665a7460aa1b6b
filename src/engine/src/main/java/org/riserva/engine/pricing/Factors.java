package org.riserva.engine.pricing;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.riserva.engine.payment.Tranches;

/**
 * The valuation factors of one cohort on one basis. With Φ(j, m) the product of 1 + ρ over
 * anniversaries j + 1 to m, the factor is u(j, m) = E[D(m) Φ(j, m)] (De Felice and Moriconi 2004,
 * equation 9); all are held here divided by the discount factor.
 */
final class Factors {
  private final double[] values;
  private final FactorLayout layout;
  private final int jump;
  private final Between between;

  /** How an amount is priced that is paid some months after the anniversary which set it. */
  enum Between {
    /** It needs no factor of its own: it is sure, or nothing is paid then. */
    UNCHANGED,
    /** On a straight line to its factor if it were paid on the next anniversary. */
    INTERPOLATED,
    /** By a simulated factor for each month. */
    SIMULATED
  }

  /** An amount's factors by anniversary, if it is paid on that day and if a year later. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Series(double[] onTheDay, double[] yearLater) {
    double at(int m, int monthsLater) {
      return m == 0 ? 0 : onTheDay[m] + monthsLater / 12.0 * (yearLater[m] - onTheDay[m]);
    }
  }

  Factors(double[] values, FactorLayout layout, int jump, Between between) {
    this.values = values;
    this.layout = layout;
    this.jump = jump;
    this.between = between;
  }

  /** The factors of a growth that no market changes, which need no paths. */
  static Factors sure(Growth growth, int years, int depth) {
    FactorLayout layout = new FactorLayout(years, 1, depth, false, false);
    double[] values = new double[layout.size()];
    double grown = 1;
    for (int m = 1; m <= years; m++) {
      grown *= growth.floorIn(m);
      values[m] = grown;
    }
    for (int row = 2; depth >= 0 && row <= Math.max(2, depth + 1); row++) {
      int limit = row > depth ? Tranches.NO_LIMIT : row;
      int start = layout.run(limit);
      for (int m = 2; m <= years; m++) {
        values[start + m] = (values[start + m - 1] + (m <= limit ? 1 : 0)) * growth.floorIn(m);
      }
    }
    return new Factors(values, layout, 0, Between.UNCHANGED);
  }

  /** Factors of Φ(0, m) alone, from elsewhere. */
  static Factors given(int years, IntToDoubleFunction growth) {
    double[] values = new double[years + 1];
    Arrays.setAll(values, m -> m == 0 ? 1 : growth.applyAsDouble(m));
    return new Factors(values, new FactorLayout(years, 1, -1, false, false), 0, Between.UNCHANGED);
  }

  /** Φ(0, m), paid on anniversary m ≥ 1. */
  double growth(int m) {
    return values[layout.growth(jump) + m];
  }

  /** Φ(0, m), paid some months after anniversary m. */
  double growth(int m, int monthsLater) {
    if (m == 0) {
      return 1;
    }
    if (monthsLater == 0 || between == Between.UNCHANGED) {
      return growth(m);
    }
    if (between == Between.SIMULATED) {
      return values[layout.growth(jump, monthsLater) + m];
    }
    double yearLater = values[layout.growth(jump) + layout.toYearLater() + m];
    return growth(m) + monthsLater / 12.0 * (yearLater - growth(m));
  }

  /** Φ(j, m), paid on anniversary m, for 1 ≤ j < m. */
  double growthFrom(int j, int m) {
    return values[layout.run(j + 1) + m] - (j == 1 ? 0 : values[layout.run(j) + m]);
  }

  /** Sets the factors of a policy's tranches. */
  void sum(Tranches tranches, int years, Series sum) {
    clear(years, sum);
    for (int run = 0; run < tranches.runs(); run++) {
      add(tranches.size(run), tranches.limit(run), years, sum);
    }
  }

  /** Sets those of 1 on each anniversary before a limit. */
  void run(int limit, int years, Series sum) {
    clear(years, sum);
    add(1, limit, years, sum);
  }

  private static void clear(int years, Series sum) {
    Arrays.fill(sum.onTheDay(), 0, years + 1, 0);
    Arrays.fill(sum.yearLater(), 0, years + 1, 0);
  }

  private void add(double size, int limit, int years, Series sum) {
    int row = layout.run(limit);
    int later = between == Between.INTERPOLATED ? row + layout.toYearLater() : row;
    double[] onTheDay = sum.onTheDay();
    double[] yearLater = sum.yearLater();
    for (int m = 2; m <= years; m++) {
      onTheDay[m] += size * values[row + m];
      yearLater[m] += size * values[later + m];
    }
  }
}
