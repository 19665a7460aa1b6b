package org.riserva.engine.valuation.reinsurance;

import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.SumAtRisk;
import org.riserva.engine.mortality.LifeFunctions;
import org.riserva.engine.payment.Event;
import org.riserva.engine.payment.Leg;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.payment.Payments;
import org.riserva.engine.payment.Timeline;
import org.riserva.engine.valuation.Flows;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.ValuedPolicy;

/**
 * One treaty's part of the row that is being valued. Amounts are times the row's count, and before
 * any adjustment for the reinsurer's default.
 *
 * @param reinsurer its place among the {@link Cessions#reinsurers}
 * @param share of the policy. Today's holds for its whole term
 */
public record Cession(ValuedPolicy row, Treaty treaty, int reinsurer, double share) {

  /** Takes the values of what the reinsurer pays and gets at one moment of one step. */
  @FunctionalInterface
  public interface Payment {
    void of(Moment moment, int step, double benefit, double premium);
  }

  /** Its share of the reserve and of a surrender value, which stay whole under risk premiums. */
  public double ofSavings() {
    return original() ? share : 0;
  }

  /** Its share of the benefit on a death so many months ahead. */
  public double ofDeath(int month) {
    return original()
        ? share
        : share * row.contract().atRisk().share(row.standing().today() + month);
  }

  /** The recoverable: what the reinsurer pays less what it gets. */
  public double value(Measure measure) {
    if (original()) {
      return share
          * (row.benefits(measure) - (1 - treaty.commission()) * row.leg(measure, Leg.PREMIUM));
    }
    double[] sum = new double[1];
    payments(measure, (moment, step, benefit, premium) -> sum[0] += benefit - premium);
    return sum[0];
  }

  /** The payments that make up that value. */
  public void payments(Measure measure, Payment payment) {
    Flows flows = row.flows(measure);
    double ceded = share * row.policy().count();
    if (original()) {
      originalPayments(flows, ceded, payment);
    } else {
      riskPayments(flows, ceded, payment);
    }
  }

  private boolean original() {
    return treaty.premiums() == Treaty.Premiums.ORIGINAL;
  }

  private void originalPayments(Flows flows, double ceded, Payment payment) {
    for (int index = 0; index < flows.payments().kinds(); index++) {
      PaymentKind kind = flows.payments().kind(index);
      Payments.OfKind paid = flows.payments().of(kind);
      for (int step = paid.first(); kind.leg() != Leg.EXPENSE && step <= paid.last(); step++) {
        double value = ceded * flows.value(kind, step);
        if (kind.leg() == Leg.PREMIUM) {
          payment.of(kind.moment(), step, 0, (1 - treaty.commission()) * value);
        } else {
          payment.of(kind.moment(), step, value, 0);
        }
      }
    }
  }

  /** A period's premium is owed for all who begin it, and is settled with its claims. */
  private void riskPayments(Flows flows, double ceded, Payment payment) {
    Timeline timeline = flows.timeline();
    Standing standing = row.standing();
    SumAtRisk atRisk = row.contract().atRisk();
    for (int m = 1; m <= standing.years(); m++) {
      int last = flows.endOfYear(m);
      boolean monthly = timeline.timing().monthly();
      int months = monthly ? 1 : timeline.month(last) - timeline.month(flows.endOfYear(m - 1));
      double yearly = Math.min(1, treaty.riskPremium() * atRisk.rate(standing.duration() + m));
      double rate = LifeFunctions.overMonths(yearly, months);
      for (int step = monthly ? flows.endOfYear(m - 1) + 1 : last; step <= last; step++) {
        double covered =
            ceded
                * atRisk.share(standing.today() + timeline.month(step))
                * flows.price(PaymentKind.DEATH, step);
        payment.of(
            Moment.CLAIM,
            step,
            covered * flows.probability(Event.DIES, step),
            covered * flows.probability(Event.SERVED, step) * rate);
      }
    }
  }
}
