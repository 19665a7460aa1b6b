package org.riserva.engine.revaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.scr.FutureYear;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Flows;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Outlook;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Series;
import org.riserva.engine.valuation.Totals;
import org.riserva.engine.valuation.ValuedPolicy;
import org.riserva.engine.valuation.reinsurance.Cession;
import org.riserva.engine.valuation.reinsurance.Cessions;

/**
 * Projects each net life charge to every whole year ahead, for the risk margin. A shock that
 * strikes then costs what it adds to the value of each policy still in force, where it adds
 * anything, less what it adds to the recoverables.
 */
final class FutureCharges {
  private static final List<Risk> RISKS =
      List.of(
          Risk.MORTALITY,
          Risk.LONGEVITY,
          Risk.EXPENSE,
          Risk.LAPSE_UP,
          Risk.LAPSE_DOWN,
          Risk.LAPSE_MASS,
          Risk.CATASTROPHE);

  private final Measure central;
  private final MassLapse massLapse;
  private final Cessions cessions;
  private final MonthlyDiscounts curve;
  private final double inflation;
  private final LifeShocks shocks;
  private final Map<Risk, Shock> measures = new EnumMap<>(Risk.class);
  private final int years;

  /**
   * By risk and then by year: today's value of the charge. With treaties, then the same of their
   * relief.
   */
  private final Series series;

  /** A shock whole, and without its move of the rates at which premiums stop. */
  private record Shock(Measure whole, Measure onDecrements) {}

  FutureCharges(
      Plan plan,
      MarketScenario scenario,
      LifeShocks shocks,
      MassLapse massLapse,
      Cessions cessions) {
    this.cessions = cessions;
    this.massLapse = massLapse;
    this.shocks = shocks;
    Experience expected = Experience.BEST_ESTIMATE;
    central = plan.measure(expected, scenario, Rule.FULL);

    curve = scenario.discounts();
    inflation = plan.book().expenseInflation();
    shocks
        .experiences()
        .forEach(
            (risk, shocked) ->
                measures.put(
                    risk,
                    new Shock(
                        plan.whereAsked(shocked, scenario, Rule.FULL),
                        plan.whereAsked(
                            shocked.withStops(expected.stops()), scenario, Rule.FULL))));
    years = plan.years();
    series = plan.series((cessions.any() ? 2 : 1) * RISKS.size() * years, this::add);
  }

  /**
   * The charges of the chosen tariffs, from today until their last payment.
   *
   * @param received the share of the relief that the reinsurers are expected to pay
   */
  List<FutureYear> years(Totals totals, CashFlows flows, double received) {
    double[] sums = totals.of(series);
    List<FutureYear> future = new ArrayList<>();
    for (int t = 0; t < flows.years(); t++) {
      double discount = curve.at(12 * t);
      Map<Risk, Double> charges = new EnumMap<>(Risk.class);
      for (int risk = 0; risk < RISKS.size(); risk++) {
        double relief = cessions.any() ? received * sums[(RISKS.size() + risk) * years + t] : 0;
        charges.put(RISKS.get(risk), (sums[risk * years + t] - relief) / discount);
      }
      future.add(flows.after(t, charges, discount));
    }
    return future;
  }

  /** Today's charges are valued exactly elsewhere, so this starts a year on. */
  private void add(ValuedPolicy row, Series.Adder sums) {
    if (row.standing().monthsLeft() <= 12) {
      return;
    }
    List<Cession> ceded = cessions.of(row);
    FutureRelief relief = ceded.isEmpty() ? null : new FutureRelief(row, ceded, central);
    for (int number = 0; number < RISKS.size(); number++) {
      Risk risk = RISKS.get(number);
      if (risk == Risk.LAPSE_MASS) {
        addMassLapse(row, relief, number, sums);
      } else {
        addShock(row, relief, number, sums);
      }
    }
  }

  /** A row's rise counts where its policy's is above zero. The expense shock counts all. */
  private void addShock(
      ValuedPolicy row, @Nullable FutureRelief relief, int number, Series.Adder sums) {
    Risk risk = RISKS.get(number);
    double[] rise = rise(row, risk);
    double[] whole =
        risk == Risk.EXPENSE ? null : ofWholePolicy(row, rise, part -> rise(part, risk));
    double[] ceded = relief == null || risk == Risk.EXPENSE ? null : relief(row, relief, risk);
    for (int t = 1; t < rise.length; t++) {
      if (whole == null || whole[t] > 0) {
        sums.add(number * years + t, rise[t]);
        if (ceded != null) {
          sums.add((RISKS.size() + number) * years + t, ceded[t]);
        }
      }
    }
  }

  private double[] rise(ValuedPolicy row, Risk risk) {
    if (risk == Risk.CATASTROPHE) {
      return catastrophe(row, null);
    }
    Shock shock = requireNonNull(measures.get(risk));
    Outlook before = row.outlook(central);
    double[] rise = new double[before.years()];
    if (row.differs(shock.onDecrements(), central)) {
      Outlook after = row.outlook(shock.onDecrements());
      // Expenses inflate faster only from the date of the shock.
      double extra = shock.whole().basis().experience().extraInflation();
      double tooEarly = 1;
      for (int t = 1; t < rise.length; t++) {
        tooEarly *= (1 + inflation + extra) / (1 + inflation);
        double early = after.inflating(t) * (1 - 1 / tooEarly);
        rise[t] = row.policy().count() * (after.riseOver(before, t) - early);
      }
    }
    addStops(row, shock, row::value, rise);
    return rise;
  }

  private double[] relief(ValuedPolicy row, FutureRelief relief, Risk risk) {
    if (risk == Risk.CATASTROPHE) {
      return catastrophe(row, relief);
    }
    Shock shock = requireNonNull(measures.get(risk));
    double[] rise = relief.ofDecrements(shock.onDecrements());
    addStops(row, shock, measure -> relief.sum(cession -> cession.value(measure)), rise);
    return rise;
  }

  /** Adds what a shock does to a value through the rates at which premiums stop. */
  private void addStops(
      ValuedPolicy row, Shock shock, ToDoubleFunction<Measure> value, double[] rise) {
    if (row.standing().premiumsDue() && row.differs(shock.whole(), shock.onDecrements())) {
      double paying = 1 - central.basis().experience().stopping(row.tariff()).yearlyRate();
      double payingShocked =
          1 - shock.whole().basis().experience().stopping(row.tariff()).yearlyRate();
      double cost = value.applyAsDouble(shock.whole()) - value.applyAsDouble(shock.onDecrements());
      addLostPremiums(row, cost, paying == 0 ? 0 : payingShocked / paying, rise);
    }
  }

  /**
   * The capital at risk of the next twelve months, or its ceded part, times the added death rate.
   */
  private double[] catastrophe(ValuedPolicy row, @Nullable FutureRelief relief) {
    Outlook outlook = row.outlook(central);
    Flows flows = row.flows(central);
    Standing standing = row.standing();
    boolean monthly = flows.timeline().timing().monthly();
    double count = row.policy().count();
    double[] rise = new double[outlook.years()];
    for (int t = 1; t < rise.length; t++) {
      int months = Math.min(12, standing.monthsLeft() - 12 * t);
      int middle = 12 * t + (months + 1) / 2;
      int step = monthly ? middle : flows.endOfYear(Contract.yearOf(middle + standing.month()));
      double onDeath = outlook.inForce(t) * flows.price(PaymentKind.DEATH, step);
      double atRisk =
          relief == null
              ? count * (onDeath - outlook.value(t))
              : relief.ofDeath(t, flows.timeline().month(step), count * onDeath);
      rise[t] = shocks.catastrophe() * months / 12 * atRisk;
    }
    return rise;
  }

  /** The surrender strain, or the cost of stopping the premiums where that is worse, today too. */
  private void addMassLapse(
      ValuedPolicy row, @Nullable FutureRelief relief, int number, Series.Adder sums) {
    double[] strain = strain(row);
    boolean stops = !massLapse.surrenders(row);
    double[] stopping = stops ? stopping(row) : new double[strain.length];
    double[] allStrain = ofWholePolicy(row, strain, this::strain);
    double[] allStopping = stops ? ofWholePolicy(row, stopping, this::stopping) : stopping;
    double[] cededStrain = relief == null ? null : surrendering(row, relief);
    double[] cededStopping =
        relief == null
            ? null
            : stopping(row, relief.sum(cession -> massLapse.ofStopping(cession).net()));
    double share = massLapse.share(row);
    for (int t = 1; t < strain.length; t++) {
      if (Math.max(allStrain[t], allStopping[t]) > 0) {
        boolean surrenders = allStrain[t] >= allStopping[t];
        sums.add(number * years + t, share * (surrenders ? strain[t] : stopping[t]));
        if (cededStrain != null && cededStopping != null) {
          sums.add(
              (RISKS.size() + number) * years + t,
              share * (surrenders ? cededStrain[t] : cededStopping[t]));
        }
      }
    }
  }

  private double[] strain(ValuedPolicy row) {
    double[] strain = surrendering(row, null);
    massLapse.addOverhead(row, strain);
    return strain;
  }

  /** The surrender value less the best estimate, or the ceded part of that. */
  private double[] surrendering(ValuedPolicy row, @Nullable FutureRelief relief) {
    Outlook outlook = row.outlook(central);
    Flows flows = row.flows(central);
    Standing standing = row.standing();
    double[] strain = new double[outlook.years()];
    for (int t = 1;
        t < strain.length && standing.today() + 12 * t < standing.lastSurrender();
        t++) {
      int step = flows.timeline().stepOf(12 * t + 1);
      // It is priced at the step's start. Units earn their interest from there, and amounts do not.
      double later =
          row.tariff().product().linked()
              ? 1
              : curve.at(12 * t) / flows.discount(Moment.START, step);
      double value = outlook.inForce(t) * later * flows.price(PaymentKind.SURRENDER_VALUE, step);
      double count = row.policy().count();
      strain[t] =
          relief == null
              ? count * (value - outlook.value(t))
              : relief.ofSurrender(t, count * value);
    }
    return strain;
  }

  private double[] stopping(ValuedPolicy row) {
    return stopping(row, massLapse.stopping(row));
  }

  private double[] stopping(ValuedPolicy row, double today) {
    double[] cost = new double[row.outlook(central).years()];
    addLostPremiums(row, today, 0, cost);
    return cost;
  }

  /**
   * What premiums that stop would cost at each later date is today's cost, in proportion to the
   * value of the premiums that are lost.
   *
   * @param kept the share of the expected premiums that each further year of the shock leaves
   */
  private void addLostPremiums(ValuedPolicy row, double today, double kept, double[] rise) {
    Flows flows = row.flows(central);
    double[] lost = new double[rise.length];
    double all = 0;
    double left = 0;
    int step = flows.payments().of(PaymentKind.PREMIUM).last();
    for (int t = rise.length - 1; t >= 0; t--) {
      double ofYear = 0;
      for (; flows.timeline().month(step) > 12 * t; step--) {
        ofYear += flows.value(PaymentKind.PREMIUM, step);
      }
      all += ofYear;
      left = kept * (left + ofYear);
      lost[t] = all - left;
    }
    for (int t = 1; t < rise.length && lost[0] != 0; t++) {
      rise[t] += today * lost[t] / lost[0];
    }
  }

  /** A figure by year, over all rows of the policy, given this row's. */
  private static double[] ofWholePolicy(
      ValuedPolicy row, double[] own, Function<ValuedPolicy, double[]> figure) {
    if (row.parts().size() == 1) {
      return own;
    }
    double[] whole = new double[own.length];
    for (ValuedPolicy part : row.parts()) {
      double[] ofPart = figure.apply(part);
      for (int t = 0; t < Math.min(whole.length, ofPart.length); t++) {
        whole[t] += ofPart[t];
      }
    }
    return whole;
  }
}
