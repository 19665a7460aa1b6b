package org.riserva.engine.revaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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

/**
 * Projects each net life charge to every whole year ahead, for the risk margin. A shock that
 * strikes then costs what it adds to the value of each policy still in force, where it adds
 * anything.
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
  private final MonthlyDiscounts curve;
  private final double inflation;
  private final LifeShocks shocks;
  private final Map<Risk, Shock> measures = new EnumMap<>(Risk.class);
  private final int years;

  /** By risk and then by year: today's value of the charge. */
  private final Series series;

  /** A shock whole, and without its move of the rates at which premiums stop. */
  private record Shock(Measure whole, Measure onDecrements) {}

  FutureCharges(Plan plan, MarketScenario scenario, LifeShocks shocks, MassLapse massLapse) {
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
    series = plan.series(RISKS.size() * years, this::add);
  }

  /** The charges of the chosen tariffs, from today until their last payment. */
  List<FutureYear> years(Totals totals, CashFlows flows) {
    double[] sums = totals.of(series);
    List<FutureYear> future = new ArrayList<>();
    for (int t = 0; t < flows.years(); t++) {
      double discount = curve.at(12 * t);
      Map<Risk, Double> charges = new EnumMap<>(Risk.class);
      for (int risk = 0; risk < RISKS.size(); risk++) {
        charges.put(RISKS.get(risk), sums[risk * years + t] / discount);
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
    for (int number = 0; number < RISKS.size(); number++) {
      Risk risk = RISKS.get(number);
      double[] rise = risk == Risk.LAPSE_MASS ? massLapse(row) : counted(row, risk);
      for (int t = 1; t < rise.length; t++) {
        sums.add(number * years + t, rise[t]);
      }
    }
  }

  /** A row's rise counts where its policy's is above zero. The expense shock counts all. */
  private double[] counted(ValuedPolicy row, Risk risk) {
    double[] rise = rise(row, risk);
    if (risk != Risk.EXPENSE) {
      double[] whole = ofWholePolicy(row, rise, part -> rise(part, risk));
      for (int t = 1; t < rise.length; t++) {
        rise[t] = whole[t] > 0 ? rise[t] : 0;
      }
    }
    return rise;
  }

  private double[] rise(ValuedPolicy row, Risk risk) {
    if (risk == Risk.CATASTROPHE) {
      return catastrophe(row);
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
    if (row.standing().premiumsDue() && row.differs(shock.whole(), shock.onDecrements())) {
      double paying = 1 - central.basis().experience().stopping(row.tariff()).yearlyRate();
      double payingShocked =
          1 - shock.whole().basis().experience().stopping(row.tariff()).yearlyRate();
      double cost = row.value(shock.whole()) - row.value(shock.onDecrements());
      addLostPremiums(row, cost, paying == 0 ? 0 : payingShocked / paying, rise);
    }
    return rise;
  }

  /** The capital at risk of the next twelve months, times the added death rate. */
  private double[] catastrophe(ValuedPolicy row) {
    Outlook outlook = row.outlook(central);
    Flows flows = row.flows(central);
    Standing standing = row.standing();
    boolean monthly = flows.timeline().timing().monthly();
    double rate = row.policy().count() * shocks.catastrophe();
    double[] rise = new double[outlook.years()];
    for (int t = 1; t < rise.length; t++) {
      int months = Math.min(12, standing.monthsLeft() - 12 * t);
      int middle = 12 * t + (months + 1) / 2;
      int step = monthly ? middle : flows.endOfYear(Contract.yearOf(middle + standing.month()));
      double onDeath = outlook.inForce(t) * flows.price(PaymentKind.DEATH, step);
      rise[t] = rate * months / 12 * (onDeath - outlook.value(t));
    }
    return rise;
  }

  /** The surrender strain, or the cost of stopping the premiums where that is worse, today too. */
  private double[] massLapse(ValuedPolicy row) {
    double[] strain = strain(row);
    boolean stops = !massLapse.surrenders(row);
    double[] stopping = stops ? stopping(row) : new double[strain.length];
    double[] allStrain = ofWholePolicy(row, strain, this::strain);
    double[] allStopping = stops ? ofWholePolicy(row, stopping, this::stopping) : stopping;
    double[] rise = new double[strain.length];
    for (int t = 1; t < rise.length; t++) {
      if (Math.max(allStrain[t], allStopping[t]) > 0) {
        rise[t] = shocks.massLapse() * (allStrain[t] >= allStopping[t] ? strain[t] : stopping[t]);
      }
    }
    return rise;
  }

  private double[] strain(ValuedPolicy row) {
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
      double value = later * flows.price(PaymentKind.SURRENDER_VALUE, step);
      strain[t] = row.policy().count() * (outlook.inForce(t) * value - outlook.value(t));
    }
    return strain;
  }

  private double[] stopping(ValuedPolicy row) {
    double[] cost = new double[row.outlook(central).years()];
    addLostPremiums(row, massLapse.stopping(row), 0, cost);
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
