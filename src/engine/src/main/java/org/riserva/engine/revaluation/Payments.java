package org.riserva.engine.revaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.scr.RunOff;
import org.riserva.engine.solvency.CashFlowYear;
import org.riserva.engine.valuation.Flows;
import org.riserva.engine.valuation.Leg;
import org.riserva.engine.valuation.LegFlow;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Series;
import org.riserva.engine.valuation.Totals;

/**
 * The present value of a best estimate's payments, by kind and by month ahead. It gives the yearly
 * cash flows, and the drivers of the risk margin.
 */
final class Payments implements RunOff.Drivers {
  private static final int DEATH = 0;
  private static final int SURRENDER = 1;
  private static final int SURVIVAL = 2;
  private static final int EXPENSE = 3;
  private static final int PREMIUM = 4;
  private static final int KINDS = 5;

  private final double[] all;
  private final double[] ofAnnuities;
  private final Curve curve;
  private final int years;
  private final Map<RunOff.Driver, double[]> remaining = new EnumMap<>(RunOff.Driver.class);

  Payments(Totals totals, Series series, Curve curve) {
    this.all = totals.of(series);
    this.ofAnnuities = totals.where(tariff -> tariff.product().paysAnnuity()).of(series);
    this.curve = curve;
    int last = all.length - 1;
    while (last >= 0 && all[last] == 0) {
      last--;
    }
    this.years = (last + 12 * KINDS) / (12 * KINDS);
    for (RunOff.Driver driver : RunOff.Driver.values()) {
      double[] values = new double[years + 1];
      for (int year = years - 1; year >= 0; year--) {
        double later = driver == RunOff.Driver.NEXT_DEATH_BENEFITS ? 0 : values[year + 1];
        values[year] = later + sum(year, paid(driver));
      }
      remaining.put(driver, values);
    }
  }

  static Series register(Plan plan, Measure measure) {
    return plan.series(
        12 * KINDS * plan.years(),
        (policy, series) -> {
          Flows flows = policy.flows(measure);
          add(flows, Leg.DEATH, DEATH, series);
          add(flows, Leg.SURRENDER, SURRENDER, series);
          add(flows, Leg.SURVIVAL, SURVIVAL, series);
          add(flows, Leg.EXPENSE, EXPENSE, series);
          add(flows, Leg.PREMIUM, PREMIUM, series);
        });
  }

  private static void add(Flows flows, Leg leg, int kind, Series.Adder series) {
    LegFlow flow = flows.of(leg);
    for (int m = 1; m <= flows.years(); m++) {
      series.add(KINDS * (flows.month(m) - 1) + kind, flow.value(m));
    }
  }

  List<CashFlowYear> cashFlows() {
    List<CashFlowYear> flows = new ArrayList<>();
    for (int year = 0; year < years; year++) {
      flows.add(
          new CashFlowYear(
              year + 1,
              undiscounted(year, month -> at(all, DEATH, month)),
              undiscounted(year, month -> at(all, SURRENDER, month)),
              undiscounted(
                  year, month -> at(all, SURVIVAL, month) - at(ofAnnuities, SURVIVAL, month)),
              undiscounted(year, month -> at(ofAnnuities, SURVIVAL, month)),
              undiscounted(year, month -> at(all, EXPENSE, month)),
              undiscounted(year, month -> at(all, PREMIUM, month)),
              sum(
                  year,
                  month -> benefits(month) + at(all, EXPENSE, month) - at(all, PREMIUM, month))));
    }
    return flows;
  }

  @Override
  public int years() {
    return years;
  }

  /** All benefits stand in for a driver that is zero today. */
  @Override
  public double share(RunOff.Driver driver, int year) {
    double[] values = requireNonNull(remaining.get(driver));
    if (values[0] > 0) {
      return Math.max(0, values[year]) / curve.discount(year) / values[0];
    }
    return driver == RunOff.Driver.ALL_BENEFITS ? 1 : share(RunOff.Driver.ALL_BENEFITS, year);
  }

  private IntToDoubleFunction paid(RunOff.Driver driver) {
    return switch (driver) {
      case DEATH_BENEFITS -> month -> at(all, DEATH, month);
      case NEXT_DEATH_BENEFITS -> this::deathsOfTwelveMonths;
      case ANNUITIES -> month -> at(ofAnnuities, SURVIVAL, month);
      case EXPENSES -> month -> at(all, EXPENSE, month);
      case ALL_BENEFITS -> this::benefits;
    };
  }

  /**
   * Deaths are paid at the anniversary, so those of a year of the projection are paid partly in it
   * and partly in the next. The first payments already cover only what lies ahead.
   */
  private double deathsOfTwelveMonths(int month) {
    double before = ((month - 1) % 12 + 1) / 12.0;
    return (month <= 12 ? 1 : before) * at(all, DEATH, month)
        + (1 - before) * at(all, DEATH, month + 12);
  }

  private double benefits(int month) {
    return at(all, DEATH, month) + at(all, SURRENDER, month) + at(all, SURVIVAL, month);
  }

  private double undiscounted(int year, IntToDoubleFunction value) {
    return sum(year, month -> value.applyAsDouble(month) / curve.discount(month / 12.0));
  }

  private static double sum(int year, IntToDoubleFunction value) {
    double sum = 0;
    for (int month = 12 * year + 1; month <= 12 * year + 12; month++) {
      sum += value.applyAsDouble(month);
    }
    return sum;
  }

  private static double at(double[] series, int kind, int month) {
    int index = KINDS * (month - 1) + kind;
    return index < series.length ? series[index] : 0;
  }
}
