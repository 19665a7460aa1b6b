package org.riserva.engine.risk;

import java.util.function.ToDoubleFunction;
import org.riserva.engine.market.ShortRateModel;
import org.riserva.engine.valuation.Plan;

/** Measures exposures by small moves either way, on the same random numbers. */
final class Derivatives {
  private static final double RATE_STEP = 0.001;
  private static final double EQUITY_STEP = 0.01;

  /** A sensitivity this close to zero is rounding, whatever its sign. */
  private static final double ROUNDING = 1e-9;

  private final ShortRateModel rates;
  private final Move none;
  private final Move rateUp;
  private final Move rateDown;
  private final Move equityUp;
  private final Move equityDown;

  Derivatives(Plan plan, ShortRateModel rates) {
    this.rates = rates;
    none = Move.none(plan);
    rateUp = Move.rateTo(plan, rates.start() + RATE_STEP);
    rateDown = Move.rateTo(plan, Math.max(rates.lowest(), rates.start() - RATE_STEP));
    equityUp = Move.equityTimes(plan, 1 + EQUITY_STEP);
    equityDown = Move.equityTimes(plan, 1 - EQUITY_STEP);
  }

  /** Differences the price's logarithm, which is linear in the rate for a zero-coupon bond. */
  Exposure of(ToDoubleFunction<Move> price) {
    double value = price.applyAsDouble(none);
    double ratio = price.applyAsDouble(rateDown) / price.applyAsDouble(rateUp);
    if (value == 0 || !(ratio > 0 && Double.isFinite(ratio))) {
      return new Exposure(value, null, null, null, "its price is zero");
    }
    double sensitivity =
        StrictMath.log(ratio) / (rateUp.scenario().rateStart() - rateDown.scenario().rateStart());
    double delta =
        (price.applyAsDouble(equityUp) - price.applyAsDouble(equityDown))
            / (2 * EQUITY_STEP * value);
    if (sensitivity < -ROUNDING) {
      return new Exposure(
          value,
          sensitivity,
          null,
          delta,
          "its price rises with the rate, as no zero-coupon bond's does");
    }
    double duration = rates.maturityOf(Math.max(0, sensitivity));
    return Double.isFinite(duration)
        ? new Exposure(value, sensitivity, duration, delta, null)
        : new Exposure(
            value,
            sensitivity,
            null,
            delta,
            "it is more sensitive to the rate than a zero-coupon bond of any maturity");
  }
}
