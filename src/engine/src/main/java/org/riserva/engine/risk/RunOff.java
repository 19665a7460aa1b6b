package org.riserva.engine.risk;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The provision year by year, after Cocozza, De Feo, Di Lorenzo and Sibillo: fixed benefits less
 * net premiums, with deaths as the only exit.
 *
 * @param flatRate compounded yearly
 * @param level of the values at risk
 * @param rateMove behind them: the level's normal quantile times the standard deviation of the
 *     short rate after a year
 * @param firstOrder on each tariff's first-order table
 * @param secondOrder on its second-order table and scale, without risk loading
 * @param guaranteedOnly the tariffs whose readjustment counts at its minimum only
 * @param leftOut the tariffs whose payments are not fixed
 * @param model "CIR" or "Hull-White", to which the figures named for CIR belong; absent without one
 */
public record RunOff(
    double flatRate,
    double level,
    @Nullable Double rateMove,
    OnTables firstOrder,
    OnTables secondOrder,
    List<String> guaranteedOnly,
    List<LeftOut> leftOut,
    @Nullable String model) {

  /** The run-off under one mortality. */
  public record OnTables(Provision portfolio, List<TariffProvision> tariffs) {}

  /** One tariff's run-off. */
  public record TariffProvision(String tariff, Provision provision) {}

  /**
   * A provision until its last payment.
   *
   * @param flatValueAtRisk today's provision times its duration times the rate's move, unsigned
   */
  public record Provision(
      List<Year> years, @Nullable Double flatValueAtRisk, @Nullable Double cirValueAtRisk) {}

  /**
   * The expected provision some whole years ahead, just after that day's payments. Ratios are
   * absent where it is zero, and the figures under CIR where the market has no rate model.
   *
   * @param flatDuration Macaulay's, in years
   * @param volatilityElasticity (ν / V) ∂V/∂ν of the provision under CIR
   * @param speedElasticity (a / V) ∂V/∂a of the same
   */
  public record Year(
      int year,
      double flat,
      @Nullable Double flatDuration,
      @Nullable Double cir,
      @Nullable Double cirDuration,
      @Nullable Double volatilityElasticity,
      @Nullable Double speedElasticity) {}

  /** A tariff for which the method does not hold. */
  public record LeftOut(String tariff, String reason) {}
}
