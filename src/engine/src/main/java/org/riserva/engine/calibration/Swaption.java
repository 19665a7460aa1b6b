package org.riserva.engine.calibration;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A European option on a swap of notional 1 that starts at its expiry, on one curve.
 *
 * @param expiry in years
 * @param frequency fixed payments a year
 * @param discounts the curve at the expiry and at each fixed payment
 */
public record Swaption(
    Side side, double expiry, double strike, int frequency, List<Double> discounts) {

  /** Whether the holder would pay the fixed rate or receive it. */
  public enum Side {
    PAYER,
    RECEIVER
  }

  public Swaption {
    discounts = List.copyOf(discounts);
  }

  /** How many fixed payments there are. */
  public int payments() {
    return discounts.size() - 1;
  }

  /** The swap's length in years. */
  public double tenor() {
    return term(payments());
  }

  /** The years from the expiry to a payment, counted from 1. */
  public double term(int payment) {
    return (double) payment / frequency;
  }

  /**
   * Today's price of a payment of the bond that has the strike as its coupon. A payer swaption is a
   * put on that bond at par.
   */
  public double bondPayment(int payment) {
    return (strike / frequency + (payment == payments() ? 1 : 0)) * discounts.get(payment);
  }

  /** Gives 1 for a payer and −1 for a receiver. */
  public double sign() {
    return side == Side.PAYER ? 1 : -1;
  }

  /** The normal volatility that gives a price, or null if the price has no time value. */
  public @Nullable Double normalVolatility(double price) {
    return RateOptions.normalVolatility(this::normalPrice, price);
  }

  /** The swap's forward par rate. */
  double forward() {
    return (discounts.get(0) - discounts.get(payments())) / annuity();
  }

  double normalPrice(double volatility) {
    return annuity()
        * RateOptions.bachelier(sign(), forward(), strike, volatility * Math.sqrt(expiry));
  }

  double lognormalPrice(double volatility, double shift) {
    double spread = volatility * Math.sqrt(expiry);
    return annuity() * RateOptions.black(sign(), forward() + shift, strike + shift, spread);
  }

  private double annuity() {
    return discounts.stream().skip(1).reduce(0.0, Double::sum) / frequency;
  }
}
