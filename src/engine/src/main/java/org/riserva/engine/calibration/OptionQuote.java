package org.riserva.engine.calibration;

import org.riserva.engine.curve.Curve;

/**
 * The market's quote for a cap or a floor.
 *
 * @param value a price per unit of notional, or a flat volatility a year
 * @param shift added to rate and strike under a shifted lognormal volatility; otherwise 0
 */
public record OptionQuote(CapFloor contract, Measure measure, double value, double shift) {

  /** What a quote's value is. */
  public enum Measure {
    PRICE,
    NORMAL_VOLATILITY,
    LOGNORMAL_VOLATILITY
  }

  public OptionQuote {
    if (!(value > 0)) {
      throw new IllegalArgumentException("a price or volatility must be above zero");
    }
    if (measure == Measure.LOGNORMAL_VOLATILITY && contract.strike() + shift <= 0) {
      throw new IllegalArgumentException(
          "a lognormal volatility needs strike plus shift to be above zero");
    }
  }

  double price(Curve curve) {
    return switch (measure) {
      case PRICE -> value;
      case NORMAL_VOLATILITY -> contract.normalPrice(curve, value);
      case LOGNORMAL_VOLATILITY -> contract.lognormalPrice(curve, value, shift);
    };
  }
}
