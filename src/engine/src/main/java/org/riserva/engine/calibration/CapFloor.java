package org.riserva.engine.calibration;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.Cir;

/**
 * A cap or a floor on a notional of 1 that starts today. As in the market, the first period is left
 * out: its rate is already fixed. Each later period pays at its end.
 *
 * @param maturity in years; a whole number of periods, at least two
 * @param frequency periods a year
 */
public record CapFloor(Kind kind, double maturity, double strike, int frequency) {

  /** A cap pays the rate's excess over the strike, a floor its shortfall. */
  public enum Kind {
    CAP,
    FLOOR
  }

  public CapFloor {
    double periods = maturity * frequency;
    if (!(periods > 1.5 && Math.abs(periods - Math.rint(periods)) < 1e-6)) {
      throw new IllegalArgumentException(
          "a cap or floor must run for a whole number of periods, and for at least two");
    }
  }

  /** The strike at which the cap and the floor are worth the same. */
  public double atTheMoney(Curve curve) {
    double annuity = 0;
    for (int i = 1; i < periods(); i++) {
      annuity += period() * curve.discount((i + 1) * period());
    }
    return (curve.discount(period()) - curve.discount(maturity)) / annuity;
  }

  /** Bachelier's price, with one volatility for every period. */
  double normalPrice(Curve curve, double volatility) {
    return sum(
        curve,
        (forward, expiry) ->
            RateOptions.bachelier(sign(), forward, strike, volatility * Math.sqrt(expiry)));
  }

  /**
   * Black's price, with one volatility for every period, the rate plus {@code shift} being
   * lognormal.
   */
  double lognormalPrice(Curve curve, double volatility, double shift) {
    return sum(
        curve,
        (forward, expiry) ->
            RateOptions.black(
                sign(), forward + shift, strike + shift, volatility * Math.sqrt(expiry)));
  }

  /** The normal volatility that gives a price, or null if the price has no time value. */
  @Nullable Double normalVolatility(Curve curve, double price) {
    return RateOptions.normalVolatility(volatility -> normalPrice(curve, volatility), price);
  }

  /**
   * The price when the short rate is CIR plus the shift that reprices {@code curve}. Pass the model
   * as its own curve for plain CIR. A caplet is 1 + Kδ puts, and a floorlet as many calls, on the
   * bond of its period at the strike 1 / (1 + Kδ); the shift only rescales bond and strike.
   */
  double modelPrice(Cir model, Curve curve) {
    double repayment = 1 + strike * period();
    double price = 0;
    for (int i = 1; i < periods(); i++) {
      double start = i * period();
      double end = (i + 1) * period();
      double toStart = curve.discount(start) / model.discount(start);
      double toEnd = curve.discount(end) / model.discount(end);
      double bondStrike = toStart / toEnd / repayment;
      double option =
          kind == Kind.CAP
              ? model.bondPut(start, end, bondStrike)
              : model.bondCall(start, end, bondStrike);
      price += repayment * toEnd * option;
    }
    return price;
  }

  double lowestForward(Curve curve) {
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 1; i < periods(); i++) {
      lowest = Math.min(lowest, forward(curve, i));
    }
    return lowest;
  }

  /** The expected payment per unit of accrual, under the measure of the payment date. */
  private interface Payoff {
    double expected(double forward, double expiry);
  }

  private double sum(Curve curve, Payoff payoff) {
    double price = 0;
    for (int i = 1; i < periods(); i++) {
      double discount = curve.discount((i + 1) * period());
      price += period() * discount * payoff.expected(forward(curve, i), i * period());
    }
    return price;
  }

  private double forward(Curve curve, int i) {
    return (curve.discount(i * period()) / curve.discount((i + 1) * period()) - 1) * frequency;
  }

  private int periods() {
    return (int) Math.rint(maturity * frequency);
  }

  private double period() {
    return 1.0 / frequency;
  }

  private double sign() {
    return kind == Kind.CAP ? 1 : -1;
  }
}
