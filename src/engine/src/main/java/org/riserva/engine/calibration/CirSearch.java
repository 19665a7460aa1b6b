package org.riserva.engine.calibration;

import java.util.List;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.Cir;

/**
 * Minimises Σ (W − 1)² over the swaps (De Felice and Moriconi 2004, equation 32) plus Σ (model
 * price − market price)² over the caps and floors, all per unit of notional. The sum has long flat
 * valleys and more than one minimum, so Levenberg-Marquardt runs from several fixed starts.
 */
final class CirSearch {
  /** In the order of the components of {@link Cir}. */
  static final List<Bounds> BOUNDS =
      List.of(
          new Bounds("rate_speed", 0.005, 3),
          new Bounds("rate_mean", 0.0005, 0.3),
          new Bounds("rate_volatility", 0.005, 0.75),
          new Bounds("rate_start", 0, 0.3));

  private static final List<Double> STARTING_SPEEDS = List.of(0.03, 0.2, 1.0);

  private final List<Swap> swaps;
  private final List<OptionQuote> options;
  private final double[] optionPrices;
  private final Curve curve;
  private final RateModel kind;

  CirSearch(Quotes quotes, Curve curve, RateModel kind) {
    this.swaps = kind == RateModel.CIR ? quotes.swaps() : List.of();
    this.options = quotes.options();
    this.optionPrices = options.stream().mapToDouble(quote -> quote.price(curve)).toArray();
    this.curve = curve;
    this.kind = kind;
  }

  int quotes() {
    return swaps.size() + options.size();
  }

  Descent.Outcome run() {
    // A shifted rate needs room below it, so the search starts above the curve.
    double lift = kind == RateModel.CIR ? 0 : 0.02;
    double mean = Math.max(0.01, curve.spotRate(20)) + lift;
    double start = Math.max(0, curve.spotRate(1)) + lift;
    return Descent.best(
        BOUNDS,
        this::errors,
        STARTING_SPEEDS.stream().map(speed -> List.of(speed, mean, 0.06, start)).toList());
  }

  static Cir model(List<Double> values) {
    return new Cir(values.get(0), values.get(1), values.get(2), values.get(3));
  }

  private double[] errors(List<Double> values) {
    Cir model = model(values);
    double[] errors = new double[quotes()];
    for (int i = 0; i < swaps.size(); i++) {
      errors[i] = swaps.get(i).bondPrice(model) - 1;
    }
    for (int i = 0; i < options.size(); i++) {
      double price = options.get(i).contract().modelPrice(model, kind.curve(model, curve));
      errors[swaps.size() + i] = price - optionPrices[i];
    }
    return errors;
  }
}
