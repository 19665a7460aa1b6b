package org.riserva.engine.valuation;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.payment.Event;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.payment.Payments;
import org.riserva.engine.payment.Timeline;
import org.riserva.engine.pricing.Cohort;
import org.riserva.engine.simulation.kernel.Arena;

/**
 * What is left of one policy's measure t = 0, 1, … whole years from today, just after that day's
 * payments and for a count of 1. Values are today's. It is the backward recursion of a reserve over
 * expected amounts. Under anniversary timing, a policy year's claims are taken to arise evenly over
 * it. It holds only until the next policy is valued.
 */
public final class Outlook {
  private final double[] values;
  private final double[] inflating;
  private final double[] inForce;

  /**
   * The share that dynamic surrenders leave, which the prices hold and the probabilities do not.
   */
  private final double[] staying;

  private int years;
  private @Nullable AnnuityStates annuity;

  Outlook(Cohort cohort, Arena arena) {

    values = arena.atLeast(cohort.years());
    inflating = arena.atLeast(cohort.years());
    inForce = arena.atLeast(cohort.years());
    staying = arena.atLeast(cohort.years());
  }

  /** The first t at which nothing is left. */
  public int years() {
    return years;
  }

  /** The value of all that is paid after t, times its probability. */
  public double value(int t) {
    return values[t];
  }

  /** The part of that which is expenses that inflate, on a measure with extra inflation. */
  public double inflating(int t) {
    return inflating[t];
  }

  /** The probability of being in force at t, but for dynamic surrenders, which prices allow for. */
  public double inForce(int t) {
    return inForce[t];
  }

  /**
   * How much more than on another measure a policy is worth that is in force at t, times the other
   * measure's probability of that.
   */
  public double riseOver(Outlook other, int t) {
    double scale = scaleTo(other, t);
    if (inForce[t] * staying[t] == 0) {
      return 0;
    }
    double rise = values[t] * scale - other.values[t];
    return annuity == null || other.annuity == null
        ? rise
        : rise
            + annuity.valueFrom(other.annuity, t) * other.staying[t] / staying[t]
            - annuity.value(t) * scale;
  }

  /** Another measure's probability of being in force at t, over this one's; zero if this is. */
  public double scaleTo(Outlook other, int t) {
    double own = inForce[t] * staying[t];
    return own == 0 ? 0 : other.inForce[t] * other.staying[t] / own;
  }

  /** Adds a payment's value to the years ahead, as an outlook counts it. */
  public static void addByYear(
      Timeline timeline, Moment moment, int step, double value, double[] byYear) {
    boolean spread = !timeline.timing().monthly() && moment.when() == Moment.CLAIM;
    add(timeline, step, value, spread ? timeline.monthsRun() / 12.0 : 0, byYear);
  }

  void load(Flows flows) {
    Payments payments = flows.payments();
    Standing standing = payments.contract().standing();
    Timeline timeline = flows.timeline();
    years = (standing.monthsLeft() + 11) / 12;
    for (int t = 0; t < years; t++) {
      values[t] = 0;
      inflating[t] = 0;
    }
    double gone = timeline.timing().monthly() ? 0 : standing.month() / 12.0;
    for (int index = 0; index < payments.kinds(); index++) {
      PaymentKind kind = payments.kind(index);
      double earlier = kind.moment().when() == Moment.CLAIM ? gone : 0;
      addByYear(flows, kind, earlier, values);
      if (kind.inflates() && flows.experience.extraInflation() != 0) {
        addByYear(flows, kind, earlier, inflating);
      }
    }
    LivesByStep states = flows.states();
    annuity = states == null ? null : new AnnuityStates(flows, states, years);
    inForce[0] = 1;
    for (int t = years - 1; t > 0; t--) {
      values[t - 1] += values[t];
      inflating[t - 1] += inflating[t];
      staying[t] = flows.staying(timeline.stepOf(12 * t + 1));
      inForce[t] =
          flows.probability(
              Event.ENTITLED,
              flows.endOfYear(t) + (timeline.timing().monthly() ? standing.month() : 0));
      if (gone > 0) {
        double share =
            (double) standing.month() / (standing.monthsTo(t + 1) - standing.monthsTo(t));
        inForce[t] +=
            share * (flows.probability(Event.ENTITLED, flows.endOfYear(t + 1)) - inForce[t]);
      }
    }
  }

  /**
   * Adds a kind's values to the year ahead in which they are paid, less a share to the one before.
   */
  private static void addByYear(Flows flows, PaymentKind kind, double earlier, double[] byYear) {
    Payments.OfKind paid = flows.payments().of(kind);
    Timeline timeline = flows.timeline();
    double scale = kind.leg().sign() * flows.scale(kind);
    double[] weights = flows.weights(kind);
    double[] prices = flows.prices(kind);
    for (int step = paid.first(); step <= paid.last(); step++) {
      add(timeline, step, scale * weights[step] * prices[step], earlier, byYear);
    }
    if (kind == PaymentKind.MATURITY) {
      byYear[(timeline.month(paid.last()) - 1) / 12] += weights[paid.last()] * flows.conversion;
    }
  }

  private static void add(
      Timeline timeline, int step, double value, double earlier, double[] byYear) {
    int month = timeline.month(step);
    int t = (month - 1) / 12;
    double before = 0;
    if (earlier > 0 && t > 0) {
      // The last policy year may be cut short, and may then lie wholly in one year ahead.
      int from = timeline.anniversary(Contract.yearOf(month + timeline.monthsRun()) - 1);
      before =
          value * (month - from == 12 ? earlier : Math.max(0, 12.0 * t - from) / (month - from));
      byYear[t - 1] += before;
    }
    byYear[t] += value - before;
  }
}
