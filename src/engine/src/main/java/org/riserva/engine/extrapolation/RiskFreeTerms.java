package org.riserva.engine.extrapolation;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.curve.Curve;

/**
 * What a bundle asks to be done to its curve for Solvency II.
 *
 * @param published present where the bundle's curve is EIOPA's, which the rules in force then take
 *     as it stands
 * @param extrapolation absent to use the curve as given under both rule sets
 */
public record RiskFreeTerms(@Nullable Published published, @Nullable Extrapolation extrapolation) {
  public static final RiskFreeTerms AS_GIVEN = new RiskFreeTerms(null, null);

  /**
   * EIOPA's curves.
   *
   * @param adjusted the curve with the volatility adjustment, if the bundle asks for it
   */
  public record Published(Curve basic, @Nullable Curve adjusted, double volatilityAdjustment) {}

  /**
   * The terms on which each rule set extends the curve's liquid part.
   *
   * @param lastLiquidPoint in years; under the 2027 rules, the first smoothing point
   * @param phaseIn whether the supervisor has approved the phase-in of Art. 46a
   * @param adjustment2016 the volatility adjustment under the 2016 rules, or zero
   * @param adjustment2027 the same under the 2027 rules
   * @param convergencePeriod the years from the last liquid point to Smith-Wilson's convergence
   *     point; absent to take the rule set's for the currency
   */
  public record Extrapolation(
      double ultimateForwardRate,
      int lastLiquidPoint,
      boolean phaseIn,
      double adjustment2016,
      double adjustment2027,
      @Nullable Integer convergencePeriod) {

    /** With the rule set's convergence period. */
    public Extrapolation(
        double ultimateForwardRate,
        int lastLiquidPoint,
        boolean phaseIn,
        double adjustment2016,
        double adjustment2027) {
      this(ultimateForwardRate, lastLiquidPoint, phaseIn, adjustment2016, adjustment2027, null);
    }
  }
}
