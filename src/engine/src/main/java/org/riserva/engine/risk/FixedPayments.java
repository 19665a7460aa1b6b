package org.riserva.engine.risk;

import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.valuation.Series;

/** Expected payments that no market changes, by month ahead, and the provisions they need. */
final class FixedPayments {

  private final double[] byMonth;

  FixedPayments(double[] byMonth) {
    this.byMonth = byMonth;
  }

  /** Adds a benefit, or takes off a premium. A claim at a month's start is carried to its end. */
  static void add(Series.Flow flow, MonthlyDiscounts curve, Series.Adder byMonth) {
    byMonth.add(flow.month(), flow.kind().leg().sign() * flow.value() / curve.at(flow.month()));
  }

  /** The whole years after which nothing is left to pay. */
  int years() {
    int last = byMonth.length - 1;
    while (last > 0 && byMonth[last] == 0) {
      last--;
    }
    return (last + 11) / 12;
  }

  /** Σ payment × P(τ) / P(t) over the payments after year t. */
  double provision(int year, MonthlyDiscounts curve) {
    return moment(year, curve, false);
  }

  /** The provision times its Macaulay duration: its fall per unit rise of the force of interest. */
  double moneyDuration(int year, MonthlyDiscounts curve) {
    return moment(year, curve, true);
  }

  private double moment(int year, MonthlyDiscounts curve, boolean timed) {
    double sum = 0;
    for (int month = 12 * year + 1; month < byMonth.length; month++) {
      sum += byMonth[month] * curve.at(month) * (timed ? month / 12.0 - year : 1);
    }
    return sum / curve.at(12 * year);
  }
}
