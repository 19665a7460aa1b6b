package org.riserva.engine.calibration;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.calibration.OptionQuote.Measure;
import org.riserva.engine.curve.Curve;

/**
 * The market's quote for a {@link Swaption}.
 *
 * @param expiry in years; a whole number of months
 * @param tenor the swap's years; a whole number of periods
 * @param strike null at the money
 * @param value a price per unit of notional, or a volatility a year
 * @param shift added to rate and strike under a shifted lognormal volatility; otherwise 0
 */
public record SwaptionQuote(
    Swaption.Side side,
    double expiry,
    double tenor,
    int frequency,
    @Nullable Double strike,
    Measure measure,
    double value,
    double shift) {

  /** A twelfth of a year to two decimals is still this near a whole month. */
  private static final double ROUNDING = 0.061;

  static final Comparator<SwaptionQuote> ORDER =
      Comparator.comparingDouble(SwaptionQuote::expiry)
          .thenComparingDouble(SwaptionQuote::tenor)
          .thenComparing(SwaptionQuote::strike, Comparator.nullsFirst(Comparator.naturalOrder()))
          .thenComparing(SwaptionQuote::side)
          .thenComparingInt(SwaptionQuote::frequency);

  public SwaptionQuote {
    double months = Math.rint(12 * expiry);
    if (!(months >= 1 && Math.abs(12 * expiry - months) <= ROUNDING)) {
      throw new IllegalArgumentException("a swaption must expire in a whole number of months");
    }
    expiry = months / 12;
    double periods = tenor * frequency;
    if (!(periods > 0.5 && Math.abs(periods - Math.rint(periods)) < 1e-6)) {
      throw new IllegalArgumentException("a swaption's tenor must be a whole number of periods");
    }
    if (!(value > 0)) {
      throw new IllegalArgumentException("a price or volatility must be above zero");
    }
  }

  /** Whether Black's formula would be asked for a rate or a strike that is not positive. */
  public boolean outsideBlack(Curve curve) {
    Swaption contract = on(curve);
    return measure == Measure.LOGNORMAL_VOLATILITY
        && Math.min(contract.forward(), contract.strike()) + shift <= 0;
  }

  Swaption on(Curve curve) {
    List<Double> discounts =
        IntStream.rangeClosed(0, (int) Math.rint(tenor * frequency))
            .mapToObj(payment -> curve.discount(expiry + (double) payment / frequency))
            .toList();
    double rate =
        strike == null ? new Swaption(side, expiry, 0, frequency, discounts).forward() : strike;
    return new Swaption(side, expiry, rate, frequency, discounts);
  }

  /** Its price, which must have a time value, since errors are measured against it. */
  double price(Curve curve) {
    if (outsideBlack(curve)) {
      throw refusal("needs its forward rate and its strike, plus any shift, to be above zero");
    }
    Swaption contract = on(curve);
    double price =
        switch (measure) {
          case PRICE -> value;
          case NORMAL_VOLATILITY -> contract.normalPrice(value);
          case LOGNORMAL_VOLATILITY -> contract.lognormalPrice(value, shift);
        };
    if (contract.normalVolatility(price) == null) {
      throw refusal("has a price that no volatility gives, such as one below its intrinsic value");
    }
    return price;
  }

  private IllegalArgumentException refusal(String cause) {
    return new IllegalArgumentException(
        String.format(
            Locale.ROOT, "the swaption of expiry %.2f and tenor %.2f %s", expiry, tenor, cause));
  }
}
