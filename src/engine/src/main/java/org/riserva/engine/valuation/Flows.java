package org.riserva.engine.valuation;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.payment.Event;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.payment.Payments;
import org.riserva.engine.payment.Timeline;
import org.riserva.engine.pricing.Prices;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * One policy's workings on one measure, by step of its {@link Timeline} and for a count of 1. They
 * hold only until the next policy is valued.
 */
public final class Flows {
  /** The price of the annuity conversion option, if the policy reaches maturity. */
  final double conversion;

  final Experience experience;
  private final Payments payments;
  private final Probabilities probabilities;
  private final Prices prices;

  Flows(
      Experience experience,
      Payments payments,
      Probabilities probabilities,
      Prices prices,
      double conversion) {
    this.experience = experience;
    this.payments = payments;
    this.probabilities = probabilities;
    this.prices = prices;
    this.conversion = conversion;
  }

  public Payments payments() {
    return payments;
  }

  public Timeline timeline() {
    return payments.timeline();
  }

  public int steps() {
    return payments.steps();
  }

  /** The step that ends the m-th policy year ahead; 0 for m = 0. */
  public int endOfYear(int m) {
    return m == 0 ? 0 : timeline().stepOf(payments.contract().standing().monthsTo(m));
  }

  public double discount(Moment moment, int step) {
    return prices.discounts(moment)[step];
  }

  /** The share that has not surrendered dynamically when a step begins. */
  double staying(int step) {
    return prices.staying(step);
  }

  /** Seen from today. */
  public double probability(Event event, int step) {
    return probabilities.of(event)[step];
  }

  /** What a kind's amounts are multiplied by: today's premium, the expense factor, or 1. */
  public double scale(PaymentKind kind) {
    return kind.isPaid()
        ? experience.scale(kind.leg(), payments.contract().standing().policy())
        : 1;
  }

  /** Today's price of a payment if it is made, before any expense inflation. */
  public double price(PaymentKind kind, int step) {
    Payments.OfKind paid = payments.of(kind);
    if (step < paid.first() || step > paid.last()) {
      return 0;
    }
    return scale(kind) * prices.of(kind)[step] + (kind == PaymentKind.MATURITY ? conversion : 0);
  }

  /** Its probability times its price, with any expense inflation. */
  public double value(PaymentKind kind, int step) {
    return probabilities.weights(kind)[step] * price(kind, step);
  }

  /** The same over all steps. */
  public double value(PaymentKind kind) {
    Payments.OfKind paid = payments.of(kind);
    if (paid.count() == 0) {
      return 0;
    }
    double[] weights = probabilities.weights(kind);
    double option = kind == PaymentKind.MATURITY ? weights[paid.last()] * conversion : 0;
    return scale(kind) * Vectors.dot(weights, prices.of(kind), paid.first(), paid.last()) + option;
  }

  /** Absent unless an annuity can be owed in several states of its lives. */
  @Nullable LivesByStep states() {
    return probabilities.states;
  }

  /** By step: a kind's probabilities, with any expense inflation. */
  double[] weights(PaymentKind kind) {
    return probabilities.weights(kind);
  }

  /** By step: its prices, before its {@link #scale}. */
  double[] prices(PaymentKind kind) {
    return prices.of(kind);
  }

  /** Adds a multiple of its {@link #value}, for every step. */
  void addValues(PaymentKind kind, double multiple, double[] byStep) {
    Payments.OfKind paid = payments.of(kind);
    double scale = multiple * scale(kind);
    if (scale == 0) {
      return;
    }
    double[] weights = probabilities.weights(kind);
    Vectors.addProducts(scale, weights, prices.of(kind), paid.first(), paid.last(), byStep);
    if (kind == PaymentKind.MATURITY) {
      byStep[paid.last()] += multiple * weights[paid.last()] * conversion;
    }
  }
}
