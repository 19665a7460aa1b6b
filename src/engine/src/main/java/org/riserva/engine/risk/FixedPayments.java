package org.riserva.engine.risk;

import java.util.List;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.valuation.Flows;
import org.riserva.engine.valuation.Leg;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Series;
import org.riserva.engine.valuation.ValuedPolicy;

/** Expected payments that no market changes, by month ahead, and the provisions they need. */
final class FixedPayments {
  private static final List<Leg> LEGS = List.of(Leg.DEATH, Leg.SURVIVAL, Leg.PREMIUM);

  private final double[] byMonth;

  FixedPayments(double[] byMonth) {
    this.byMonth = byMonth;
  }

  /** Adds a policy's benefits less premiums at the months in which they fall due. */
  static void add(ValuedPolicy policy, Measure measure, Series.Adder byMonth) {
    Flows flows = policy.flows(measure);
    MonthlyDiscounts curve = measure.basis().scenario().discounts();
    double count = policy.policy().count();
    for (int m = 1; m <= flows.years(); m++) {
      double due = 0;
      double instalments = 0;
      for (Leg leg : LEGS) {
        double signed = leg == Leg.PREMIUM ? -count : count;
        due += signed * flows.probability(leg, m) * flows.price(leg, m);
        instalments += signed * flows.instalments(leg, m);
      }
      byMonth.add(flows.month(m), due / flows.discount(m));
      if (instalments != 0) {
        spread(instalments, flows, m, 12 / policy.policy().frequency(), curve, byMonth);
      }
    }
  }

  /** A year's instalments are equal and its deaths even, so their value gives their amounts. */
  private static void spread(
      double value, Flows flows, int m, int gap, MonthlyDiscounts curve, Series.Adder byMonth) {
    int end = flows.month(m);
    int start = Math.max(0, end - 12);
    double[] alive = new double[12];
    double unit = 0;
    for (int month = end - gap; month > start; month -= gap) {
      alive[month - start] = 1 - flows.deathRate(m) * (month - start) / (end - start);
      unit += alive[month - start] * curve.at(month);
    }
    for (int month = end - gap; month > start; month -= gap) {
      byMonth.add(month, value / unit * alive[month - start]);
    }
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
