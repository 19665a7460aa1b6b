package org.riserva.engine.fund;

import java.util.Arrays;
import org.riserva.engine.curve.Curve;

/** What one curve multiplies the {@link FundScenarios} by. */
final class Forwards {
  /** P₀, by whole year. */
  private final double[] discounts;

  /** By year and month: P₀(y − 1) times the year's forward discount factor to the power f. */
  private final double[][] withinYear;

  /** By year and term. */
  private final double[][] bonds;

  private final double[] grossYields;

  Forwards(Curve curve, int years, int longestTerm, int benchmarkTerm) {
    discounts = new double[years + longestTerm + 1];
    Arrays.setAll(discounts, curve::discount);
    bonds = new double[years + 1][longestTerm + 1];
    withinYear = new double[years + 1][13];
    grossYields = new double[years + 1];
    for (int year = 0; year <= years; year++) {
      for (int term = 0; term <= longestTerm; term++) {
        bonds[year][term] = discounts[year + term] / discounts[year];
      }
      grossYields[year] = StrictMath.pow(bond(year, benchmarkTerm), -1.0 / benchmarkTerm);
      for (int month = 0; year > 0 && month <= 12; month++) {
        withinYear[year][month] =
            discounts[year - 1] * StrictMath.pow(bond(year - 1, 1), month / 12.0);
      }
    }
  }

  double discount(int year) {
    return discounts[year];
  }

  double discount(int year, int month) {
    return withinYear[year][month];
  }

  double bond(int year, int term) {
    return bonds[year][term];
  }

  /** By term. */
  double[] bonds(int year) {
    return bonds[year];
  }

  /** One plus the benchmark's forward yield. */
  double grossYield(int year) {
    return grossYields[year];
  }
}
