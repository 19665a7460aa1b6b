package org.riserva.engine.risk;

import org.jspecify.annotations.Nullable;

/**
 * A price and how it moves with the market (De Felice and Moriconi 2004, section 4.2.5). The ratios
 * are absent where the price is zero.
 *
 * @param rateSensitivity Ω = −(∂V/∂x) / V, for the rates' factor x
 * @param duration the maturity in years of the zero-coupon bond with the same Ω
 * @param delta (∂V/∂S) S / V: the share of the price that moves like the equity index S
 * @param noDuration why there is no stochastic duration, if there is none
 */
public record Exposure(
    double value,
    @Nullable Double rateSensitivity,
    @Nullable Double duration,
    @Nullable Double delta,
    @Nullable String noDuration) {

  /** The difference between two durations and two deltas, absent where either is. */
  public record Gap(double value, @Nullable Double duration, @Nullable Double delta) {}

  Gap less(Exposure other) {
    return new Gap(value - other.value, less(duration, other.duration), less(delta, other.delta));
  }

  private static @Nullable Double less(@Nullable Double one, @Nullable Double other) {
    return one == null || other == null ? null : one - other;
  }
}
