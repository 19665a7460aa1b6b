package org.riserva.engine.valuation;

import java.util.Arrays;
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

  // By step: the values of its claims, of its other payments, and of its expenses that inflate.
  private final double[] claims;
  private final double[] others;
  private final double[] indexed;

  private int years;

  Outlook(Cohort cohort, Arena arena) {
    int steps = cohort.timeline().stepOf(cohort.demand().months());
    values = arena.atLeast(cohort.years());
    inflating = arena.atLeast(cohort.years());
    inForce = arena.atLeast(cohort.years());
    claims = arena.atLeast(steps + 1);
    others = arena.atLeast(steps + 1);
    indexed = arena.atLeast(steps + 1);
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

  /** The probability of being in force at t. */
  public double inForce(int t) {
    return inForce[t];
  }

  /**
   * How much more than on another measure a policy is worth that is in force at t, times the other
   * measure's probability of that.
   */
  public double riseOver(Outlook other, int t) {
    return inForce[t] == 0 ? 0 : values[t] * (other.inForce[t] / inForce[t]) - other.values[t];
  }

  void load(Flows flows) {
    Payments payments = flows.payments();
    Standing standing = payments.contract().standing();
    Timeline timeline = flows.timeline();
    int steps = flows.steps();
    Arrays.fill(claims, 0, steps + 1, 0);
    Arrays.fill(others, 0, steps + 1, 0);
    Arrays.fill(indexed, 0, steps + 1, 0);
    for (int index = 0; index < payments.kinds(); index++) {
      PaymentKind kind = payments.kind(index);
      flows.addValues(kind, kind.leg().sign(), kind.moment() == Moment.CLAIM ? claims : others);
      if (kind.inflates() && flows.experience.extraInflation() != 0) {
        flows.addValues(kind, 1, indexed);
      }
    }
    years = (standing.monthsLeft() + 11) / 12;
    boolean spread = !timeline.timing().monthly() && standing.month() > 0;
    double later = 0;
    double laterIndexed = 0;
    for (int t = years - 1, step = steps; t >= 0; t--) {
      for (; timeline.month(step) > 12 * t; step--) {
        later += claims[step] + others[step];
        laterIndexed += indexed[step];
      }
      values[t] = later;
      inflating[t] = laterIndexed;
      inForce[t] = t == 0 ? 1 : flows.probability(Event.ENTITLED, step);
      if (spread && t > 0) {
        int closing = flows.endOfYear(t + 1);
        double gone = (double) standing.month() / (standing.monthsTo(t + 1) - standing.monthsTo(t));
        double opening = flows.probability(Event.ENTITLED, flows.endOfYear(t));
        values[t] -= gone * claims[closing];
        inflating[t] -= gone * indexed[closing];
        inForce[t] = opening + gone * (flows.probability(Event.ENTITLED, closing) - opening);
      }
    }
  }
}
