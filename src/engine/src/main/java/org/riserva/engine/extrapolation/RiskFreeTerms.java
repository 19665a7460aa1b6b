package org.riserva.engine.extrapolation;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.regulation.Regime;

/**
 * What a bundle asks to be done to its curve for Solvency II.
 *
 * @param published present where the bundle's curve is EIOPA's, which the rules that built it then
 *     take as it stands
 * @param extrapolation absent to use the curve as given under both rule sets
 * @param liquidRates annual spot rates by maturity beyond the first smoothing point, in place of
 *     the curve's
 * @param spreads present where the volatility adjustment of 2027 is to be computed
 * @param foreign the curves of other currencies, by their codes
 */
public record RiskFreeTerms(
    @Nullable Published published,
    @Nullable Extrapolation extrapolation,
    Map<Integer, Double> liquidRates,
    @Nullable Spreads spreads,
    Map<String, Foreign> foreign) {

  public static final RiskFreeTerms AS_GIVEN = new RiskFreeTerms(null, null);

  public RiskFreeTerms {
    liquidRates = Map.copyOf(liquidRates);
    foreign = Map.copyOf(foreign);
  }

  /** For one currency, whose curve holds all its liquid rates. */
  public RiskFreeTerms(@Nullable Published published, @Nullable Extrapolation extrapolation) {
    this(published, extrapolation, Map.of(), null, Map.of());
  }

  /**
   * EIOPA's curves.
   *
   * @param adjusted the curve with the volatility adjustment, if the bundle asks for it
   * @param rules those that built them; absent for the rules in force
   */
  public record Published(
      Curve basic, @Nullable Curve adjusted, double volatilityAdjustment, @Nullable Regime rules) {

    /** Built by the rules in force. */
    public Published(Curve basic, @Nullable Curve adjusted, double volatilityAdjustment) {
      this(basic, adjusted, volatilityAdjustment, null);
    }
  }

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

    private Extrapolation with(boolean phased, double reviewedAdjustment) {
      return new Extrapolation(
          ultimateForwardRate,
          lastLiquidPoint,
          phased,
          adjustment2016,
          reviewedAdjustment,
          convergencePeriod);
    }
  }

  /**
   * EIOPA's figures behind the volatility adjustment of 2027 (Dir. Art. 77d(3), (4)).
   *
   * @param currency the currency's risk-corrected spread
   * @param country the country's, for the euro's macro part; zero for none
   * @param countryDebtShare debt over all assets, among that country's insurers
   * @param sensitivityRatio the insurer's own; absent to have it measured
   */
  public record Spreads(
      double currency,
      double country,
      double countryDebtShare,
      @Nullable Double sensitivityRatio) {}

  /** Another currency's curve, and what is to be done to it. */
  public record Foreign(Curve curve, RiskFreeTerms terms) {}

  /** The same with another volatility adjustment under the 2027 rules. */
  public RiskFreeTerms withAdjustment2027(double adjustment) {
    Extrapolation asked = requireNonNull(extrapolation, "an adjusted curve is extrapolated afresh");
    return new RiskFreeTerms(
        published, asked.with(asked.phaseIn(), adjustment), liquidRates, spreads, foreign);
  }

  public boolean phasesIn() {
    return extrapolation != null && extrapolation.phaseIn();
  }

  /** The same with no phase-in in any currency. */
  public RiskFreeTerms withoutPhaseIn() {
    Map<String, Foreign> others = new HashMap<>();
    foreign.forEach(
        (code, one) -> others.put(code, new Foreign(one.curve(), one.terms().withoutPhaseIn())));
    return new RiskFreeTerms(
        published,
        extrapolation == null ? null : extrapolation.with(false, extrapolation.adjustment2027()),
        liquidRates,
        spreads,
        others);
  }
}
