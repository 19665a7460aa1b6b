package org.riserva.engine.valuation;

import java.util.Arrays;
import org.riserva.engine.contract.Insured;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.mortality.MortalityTable;

/** One life's death rates by policy year ahead, as one table gives them. */
final class TableRates {
  /** More than the years of any projection. */
  static final int LENGTH = MonthlyDiscounts.MAX_YEARS + 2;

  private final double[] rates = new double[LENGTH];

  /** The first year ahead in which death is certain. */
  int certain;

  /** Reads the years up to the given one, or up to the table's end. */
  void load(MortalityTable table, Insured insured, int duration, int years) {
    certain = Math.max(1, Math.min(LENGTH - 1, insured.lastYear(table) - duration));
    for (int m = 1; m <= years && m < certain; m++) {
      rates[m] = insured.tableRate(table, duration + m);
    }
  }

  /** Sets the rates times a scale, capped at 1. The last age has 1 whatever the scale. */
  void scale(double scale, int years, double[] q) {
    int uncertain = Math.min(years + 1, certain);
    for (int m = 1; m < uncertain; m++) {
      double rate = scale * rates[m];
      q[m] = rate > 1 ? 1 : rate;
    }
    Arrays.fill(q, uncertain, years + 1, 1);
  }
}
