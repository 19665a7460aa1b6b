package org.riserva.engine.surrender;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.InterestTerms;
import org.riserva.engine.contract.LinkTerms;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.UnitCharge;
import org.riserva.engine.market.Fund;
import org.riserva.engine.mortality.LifeFunctions;
import org.riserva.engine.payment.Event;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.payment.Payments;
import org.riserva.engine.payment.Quantity;
import org.riserva.engine.payment.Timeline;
import org.riserva.engine.payment.Weights;
import org.riserva.engine.simulation.kernel.Vectors;
import org.riserva.engine.valuation.Flows;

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
   * @param unit 1 on that day, if the policy is in force
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Day(int month, boolean last, double[] gain, double size, double[] grown, double[] unit) {

    /** That of two parts of one policy. */
    Day plus(Day other) {
      double both = size + other.size;
      double[] gains = new double[gain.length];
      double[] growth = new double[gain.length];
      Vectors.combine(1, gain, 1, other.gain, 0, gains);
      Vectors.combine(size / both, grown, other.size / both, other.grown, 0, growth);
      return new Day(month, last && other.last, gains, both, growth, unit);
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
  private final @Nullable Fund fund;
  private final boolean linked;

  /** Each quantity as it now stands, by path. */
  private final Map<Quantity, double[]> quantities = new EnumMap<>(Quantity.class);

  private final double[] amount;
  private double floorGrowth = 1;

  PathAmounts(Flows flows, @Nullable Fund fund, StoredPaths paths) {
    this.flows = flows;
    this.fund = fund;
    this.paths = paths;
    payments = flows.payments();
    contract = payments.contract();
    standing = contract.standing();
    timeline = flows.timeline();
    linked = standing.tariff().product().linked();
    paid = new double[paths.simulation.paths()];
    amount = new double[paid.length];
    for (Quantity quantity : Quantity.ALL) {
      boolean one = quantity == Quantity.MONEY || quantity == Quantity.GROWTH;
      quantities.put(quantity, Vectors.filled(paid.length, one ? 1 : 0));
    }
    Arrays.fill(of(Quantity.ACCOUNT), linked ? contract.insuredToday() : 0);
    for (int step = 1; step <= flows.steps(); step++) {
      roll(step);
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
    if (linked) {
      moveUnits(timeline.month(step - 1), month);
    }
    if (!monthly && policyMonth % 12 == 0) {
      readjust(month);
    }
    setFloor(contract.onDeath(policyMonth).insured(), floorOnDeath(policyMonth));
    pay(PaymentKind.DEATH, step);
    // Under monthly timing, one who leaves on the anniversary would miss its readjustment.
    if (policyMonth % 12 == (monthly ? 1 : 0)
        && policyMonth
            <= Math.min(standing.lastSurrender(), standing.termMonths() - (monthly ? 1 : 0))) {
      addDay(step);
    }
    if (monthly && policyMonth % 12 == 0) {
      readjust(month);
    }
    setFloor(1, contract.floor(policyMonth, floorGrowth));
    pay(PaymentKind.ANNUITY, step);
    pay(PaymentKind.MATURITY, step);
    pay(PaymentKind.PREMIUM, step);
    if (linked) {
      double[] units = of(Quantity.ACCOUNT);
      Vectors.combine(1, units, 0, units, contract.bought(policyMonth), units);
    }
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
    days.add(new Day(timeline.month(step), step == flows.steps(), value, size, grown, unit));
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
      Vectors.combine(1, amount, weights.at(step), of(weights.quantity()), 0, amount);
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

  private void moveUnits(int from, int to) {
    LinkTerms link = standing.terms().link();
    int policyMonth = standing.today() + to;
    UnitCharge charge = contract.unitCharge(policyMonth, to - from);
    double multiple = contract.onDeath(policyMonth).insured();
    double floor = floorOnDeath(policyMonth);
    double kept = 1 - LifeFunctions.overMonths(link.managementFee(), to - from);
    double[][] level = paths.growth(requireNonNull(fund));
    double[] units = of(Quantity.ACCOUNT);
    for (int i = 0; i < units.length; i++) {
      units[i] -= charge.taken(units[i], Math.max(floor, multiple * units[i]));
      units[i] *= kept * level[to][i] / level[from][i];
    }
  }

  private void readjust(int month) {
    InterestTerms interest = standing.terms().interest();
    floorGrowth *= 1 + interest.minimumRate();
    Participation participation = interest.participation();
    if (participation == null || fund == null) {
      return;
    }
    int m = (month + standing.month()) / 12;
    double[] now = paths.growth(fund)[month];
    double[] before = paths.growth(fund)[Math.max(0, month - 12)];
    double gone = m == 1 ? StrictMath.pow(1 + fund.recentReturn(), standing.month() / 12.0) : 1;
    double minimum = interest.minimumIn(standing.duration() + m);
    for (int i = 0; i < amount.length; i++) {
      double share = participation.share(gone * now[i] / before[i] - 1);
      amount[i] = 1 + interest.readjustment(Math.max(share, minimum));
    }
    Vectors.multiply(of(Quantity.GROWTH), amount, of(Quantity.GROWTH));
    for (Quantity account : List.of(Quantity.ACCOUNT, Quantity.PAYERS_ACCOUNT)) {
      double tranche = m == 1 ? 0 : payments.tranches(account).at(m - 1);
      Vectors.combine(1, of(account), 0, amount, tranche, of(account));
      Vectors.multiply(of(account), amount, of(account));
    }
  }

  private double floorOnDeath(int policyMonth) {
    double least = contract.leastOnDeath(policyMonth).at(0, 1, contract.deathAmountToday());
    return Math.max(least, contract.floor(policyMonth, floorGrowth));
  }

  private void setFloor(double multiple, double floor) {
    if (Contract.hasFloor(standing)) {
      double[] units = of(Quantity.ACCOUNT);
      Arrays.setAll(of(Quantity.FLOOR), i -> Math.max(0, floor - multiple * units[i]));
    }
  }

  private double[] of(Quantity quantity) {
    return requireNonNull(quantities.get(quantity));
  }
}
