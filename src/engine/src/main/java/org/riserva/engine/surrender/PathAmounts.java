package org.riserva.engine.surrender;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.payment.Event;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.payment.Payments;
import org.riserva.engine.payment.Timeline;
import org.riserva.engine.payment.Weights;
import org.riserva.engine.simulation.kernel.Vectors;
import org.riserva.engine.valuation.Flows;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.ValuedPolicy;

/**
 * What one policy pays along each stored path if it is never surrendered, and what it could be
 * surrendered for once a year. The pricers cannot give that: they keep only means over the paths.
 * Amounts are deflated, and times their probability.
 */
final class PathAmounts {
  /** Keeps the exercise rule's state variable finite where charges have used up the units. */
  private static final double LEAST_GROWTH = 1e-6;

  /**
   * One day on which the policy may be surrendered. Arrays are by path.
   *
   * @param month ahead
   * @param last whether nothing is paid after that day
   * @param gain the surrender value less all that would be paid after that day's deaths
   * @param size today's sum insured or units, or 1 if there are none yet
   * @param grown the sum insured, or the units, over that size
   * @param further what else the value of staying depends on, beside the rates
   * @param unit 1 on that day, if the policy is in force
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Day(
      int month,
      boolean last,
      double[] gain,
      double size,
      double[] grown,
      double @Nullable [] further,
      double[] unit) {

    /** That of two parts of one policy. */
    Day plus(Day other) {
      double both = size + other.size;
      double[] gains = new double[gain.length];
      double[] growth = new double[gain.length];
      Vectors.combine(1, gain, 1, other.gain, 0, gains);
      Vectors.combine(size / both, grown, other.size / both, other.grown, 0, growth);
      return new Day(
          month,
          last && other.last,
          gains,
          both,
          growth,
          further == null ? other.further : further,
          unit);
    }
  }

  private final List<Day> days = new ArrayList<>();

  /** All that is paid, by path. */
  private final double[] paid;

  private final Flows flows;
  private final Payments payments;
  private final Contract contract;
  private final Standing standing;
  private final Timeline timeline;
  private final StoredPaths paths;
  private final PathQuantities quantities;
  private final double[] amount;

  /** Takes a measure without surrenders. */
  PathAmounts(ValuedPolicy row, Measure staying, StoredPaths paths) {
    this.paths = paths;
    flows = row.flows(staying);
    payments = flows.payments();
    contract = payments.contract();
    standing = contract.standing();
    timeline = flows.timeline();
    quantities = new PathQuantities(payments, paths);
    paid = new double[paths.simulation.paths()];
    amount = new double[paid.length];
    for (int step = 1; step <= flows.steps(); step++) {
      roll(step);
    }
    if (standing.terms().benefits().conversionRate() > 0) {
      convert(row.survivalAfterTerm(staying));
    }
    days.forEach(day -> Vectors.combine(1, day.gain(), -1, paid, 0, day.gain()));
  }

  List<Day> days() {
    return days;
  }

  private void roll(int step) {
    int month = timeline.month(step);
    int policyMonth = standing.today() + month;
    boolean monthly = timeline.timing().monthly();
    quantities.move(timeline.month(step - 1), month);
    if (!monthly && policyMonth % 12 == 0) {
      quantities.readjust(month);
    }
    quantities.floorDeath(month);
    pay(PaymentKind.DEATH, step);
    // Under monthly timing, one who leaves on the anniversary would miss its readjustment.
    if (policyMonth % 12 == (monthly ? 1 : 0)
        && policyMonth
            <= Math.min(standing.lastSurrender(), standing.termMonths() - (monthly ? 1 : 0))) {
      addDay(step);
    }
    if (monthly && policyMonth % 12 == 0) {
      quantities.readjust(month);
    }
    quantities.floorMaturity(month);
    pay(PaymentKind.ANNUITY, step);
    pay(PaymentKind.MATURITY, step);
    pay(PaymentKind.PREMIUM, step);
    quantities.buy(month);
  }

  /** At maturity the benefit buys an annuity wherever that is worth more. */
  private void convert(double[] survival) {
    int last = flows.steps();
    double rate = standing.terms().benefits().conversionRate();
    double[] gain = paths.annuity(timeline.month(last), survival);
    double[] benefit = amount(PaymentKind.MATURITY, last);
    Arrays.setAll(gain, i -> benefit[i] * Math.max(0, rate * gain[i] - 1));
    double entitled = flows.probability(Event.ENTITLED, last);
    Vectors.addProducts(entitled, gain, deflators(last), 0, paid.length - 1, paid);
  }

  private void addDay(int step) {
    double inForce = flows.probability(Event.ENTITLED, step);
    if (inForce == 0) {
      return;
    }
    double[] unit = new double[paid.length];
    Vectors.combine(inForce * earlier(Moment.CLAIM, step), deflators(step), 0, unit, 0, unit);
    double[] value = new double[paid.length];
    Vectors.multiply(amount(PaymentKind.SURRENDER, step), unit, value);
    // All that is paid is taken off once it is known.
    Vectors.combine(1, value, 1, paid, 0, value);
    double size = contract.insuredToday() > 0 ? contract.insuredToday() : 1;
    double[] grown = amount(PaymentKind.SUM_INSURED, step).clone();
    Arrays.setAll(grown, i -> Math.max(LEAST_GROWTH, grown[i] / size));
    int month = timeline.month(step);
    days.add(
        new Day(
            month,
            step == flows.steps(),
            value,
            size,
            grown,
            quantities.furtherState(month),
            unit));
  }

  private void pay(PaymentKind kind, int step) {
    Payments.OfKind due = payments.of(kind);
    double probability = flows.probability(kind.event(), step);
    if (step >= due.first() && step <= due.last() && probability != 0) {
      double scale = kind.leg().sign() * flows.scale(kind) * earlier(kind.moment(), step);
      Vectors.addProducts(
          scale * probability, amount(kind, step), deflators(step), 0, paid.length - 1, paid);
    }
  }

  private double[] amount(PaymentKind kind, int step) {
    Arrays.fill(amount, 0);
    Payments.OfKind due = payments.of(kind);
    for (int index = 0; index < due.count(); index++) {
      Weights weights = due.weights(index);
      Vectors.combine(1, amount, weights.at(step), quantities.of(weights.quantity()), 0, amount);
    }
    return amount;
  }

  private double[] deflators(int step) {
    return paths.deflators[timeline.month(step)];
  }

  /** The curve's interest between a payment's date and the end of its step. */
  private double earlier(Moment moment, int step) {
    return flows.discount(moment, step) / flows.discount(Moment.END, step);
  }
}
