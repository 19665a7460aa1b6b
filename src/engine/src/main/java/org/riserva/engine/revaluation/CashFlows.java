package org.riserva.engine.revaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.riserva.engine.payment.Leg;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.scr.FutureYear;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.solvency.CashFlowYear;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Series;
import org.riserva.engine.valuation.Totals;

/** The expected payments of a best estimate, by month for five years and by year after that. */
final class CashFlows {
  private static final int MONTHS = 60;

  /** What is added up for each period: undiscounted amounts, and then today's values. */
  private enum Entry {
    DEATHS,
    SURRENDERS,
    MATURITIES,
    ANNUITIES,
    EXPENSES,
    PREMIUMS,
    NET_VALUE,
    BENEFITS_VALUE,
    ANNUITIES_VALUE;

    static final int COUNT = values().length;

    static Entry of(PaymentKind kind) {
      return switch (kind.leg()) {
        case DEATH -> DEATHS;
        case SURRENDER -> SURRENDERS;
        case SURVIVAL -> kind == PaymentKind.ANNUITY ? ANNUITIES : MATURITIES;
        case PREMIUM -> PREMIUMS;
        case EXPENSE -> EXPENSES;
      };
    }

    @SuppressWarnings("EnumOrdinal") // It is never stored.
    int in(int period) {
      return COUNT * period + ordinal();
    }
  }

  private final double[] sums;

  /**
   * The last month in which anything may be paid: the end of the last period that has a payment.
   */
  private final int end;

  CashFlows(Totals totals, Series series) {
    sums = totals.of(series);
    int last = sums.length - 1;
    while (last >= 0 && sums[last] == 0) {
      last--;
    }
    int periods = (last + Entry.COUNT) / Entry.COUNT;
    end = periods <= MONTHS ? periods : MONTHS + 12 * (periods - MONTHS);
  }

  static Series register(Plan plan, Measure measure) {
    int periods = periodOf(Math.max(MONTHS, 12 * plan.years())) + 1;
    return plan.flows(measure, Entry.COUNT * periods, CashFlows::add);
  }

  private static void add(Series.Flow flow, Series.Adder sums) {
    int period = periodOf(flow.month());
    Leg leg = flow.kind().leg();
    sums.add(Entry.of(flow.kind()).in(period), flow.amount());
    sums.add(Entry.NET_VALUE.in(period), leg.sign() * flow.value());
    if (leg != Leg.PREMIUM && leg != Leg.EXPENSE) {
      sums.add(Entry.BENEFITS_VALUE.in(period), flow.value());
    }
    if (flow.kind() == PaymentKind.ANNUITY) {
      sums.add(Entry.ANNUITIES_VALUE.in(period), flow.value());
    }
  }

  /** The years until the last payment. */
  int years() {
    return (end + 11) / 12;
  }

  List<CashFlowPeriod> periods() {
    List<CashFlowPeriod> periods = new ArrayList<>();
    for (int month = 1; month <= end; month += month <= MONTHS ? 1 : 12) {
      periods.add(between(month, month <= MONTHS ? month : month + 11));
    }
    return periods;
  }

  List<CashFlowYear> byYear() {
    List<CashFlowYear> years = new ArrayList<>();
    for (int year = 1; year <= years(); year++) {
      CashFlowPeriod paid = between(12 * year - 11, 12 * year);
      years.add(
          new CashFlowYear(
              year,
              paid.deaths(),
              paid.surrenders(),
              paid.maturities(),
              paid.annuities(),
              paid.expenses(),
              paid.premiums(),
              paid.presentValue()));
    }
    return years;
  }

  /** How things stand t years on, given the charges then and the discount factor to then. */
  FutureYear after(int t, Map<Risk, Double> charges, double discount) {
    int from = 12 * t + 1;
    return new FutureYear(
        charges,
        sum(Entry.NET_VALUE, from, end) / discount,
        sum(Entry.BENEFITS_VALUE, from, end) / discount,
        sum(Entry.ANNUITIES_VALUE, from, end) / discount,
        t == 0 ? 0 : sum(Entry.PREMIUMS, from - 12, from - 1));
  }

  private CashFlowPeriod between(int first, int last) {
    return new CashFlowPeriod(
        first,
        last,
        sum(Entry.DEATHS, first, last),
        sum(Entry.SURRENDERS, first, last),
        sum(Entry.MATURITIES, first, last),
        sum(Entry.ANNUITIES, first, last),
        sum(Entry.EXPENSES, first, last),
        sum(Entry.PREMIUMS, first, last),
        sum(Entry.NET_VALUE, first, last));
  }

  private double sum(Entry entry, int firstMonth, int lastMonth) {
    double sum = 0;
    for (int period = periodOf(firstMonth); period <= periodOf(lastMonth); period++) {
      sum += sums[entry.in(period)];
    }
    return sum;
  }

  private static int periodOf(int month) {
    return month <= MONTHS ? month - 1 : MONTHS + (month - MONTHS - 1) / 12;
  }
}
