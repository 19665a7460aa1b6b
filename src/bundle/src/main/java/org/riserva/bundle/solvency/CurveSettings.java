package org.riserva.bundle.solvency;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.riserva.bundle.calibration.Rates;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.engine.calibration.Calibration;
import org.riserva.engine.calibration.PublishedCurve;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.curve.LogLinearCurve;
import org.riserva.engine.extrapolation.RiskFree;
import org.riserva.engine.extrapolation.RiskFreeTerms;
import org.riserva.engine.extrapolation.RiskFreeTerms.Extrapolation;
import org.riserva.engine.extrapolation.RiskFreeTerms.Published;
import org.riserva.engine.regulation.ParameterOverride;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.regulation.RuleSet;

/** The settings that ask for extrapolation and the volatility adjustment. */
final class CurveSettings {
  static final int EURO_LAST_LIQUID_POINT = 20;

  private static final Column<Double> ULTIMATE_FORWARD_RATE =
      Column.rate(
              "ultimate_forward_rate",
              "Asks each rule set to extrapolate the curve to this rate. If empty, that of"
                  + " EIOPA's workbook; without one, both use the curve as given.")
          .between(0, 0.15);
  private static final Column<Integer> LAST_LIQUID_POINT =
      Column.whole(
              "last_liquid_point",
              "In years; also the first smoothing point of 2027. If empty, that of EIOPA's"
                  + " workbook, or 20 for the euro.")
          .between(2, 60);
  private static final Column<Integer> CONVERGENCE_PERIOD =
      Column.whole(
              "convergence_period",
              "Years from the last liquid point to convergence under the 2016 rules. If empty, that of"
                  + " EIOPA's workbook, or else the rules' for the currency.")
          .between(1, 150);
  private static final Column<Boolean> PHASE_IN =
      Column.flag(
          "extrapolation_phase_in",
          "Whether the phase-in of the 2027 extrapolation is approved. If empty, no.");
  private static final Column<Double> ADJUSTMENT_2016 =
      Column.rate(
              "volatility_adjustment_2016",
              "Added to the liquid rates under the 2016 rules. If empty, EIOPA's where its adjusted"
                  + " curve is in use, else that of 2027, else none.")
          .between(-0.02, 0.05);
  private static final Column<Double> ADJUSTMENT_2027 =
      Column.rate(
              "volatility_adjustment_2027",
              "The same under the 2027 rules, with the insurer's own sensitivity ratio in it. If empty, it is computed from risk_corrected_spread, or else there is none.")
          .between(-0.02, 0.05);

  static final List<Column<?>> SETTINGS =
      List.of(
          ULTIMATE_FORWARD_RATE,
          LAST_LIQUID_POINT,
          PHASE_IN,
          ADJUSTMENT_2016,
          ADJUSTMENT_2027,
          CONVERGENCE_PERIOD);

  private CurveSettings() {}

  static RiskFreeTerms read(
      Row settings, String currency, Rates rates, List<ParameterOverride> overrides) {
    Optional<PublishedCurve> stated =
        Optional.ofNullable(rates.calibration()).map(Calibration::publishedCurve);
    Published published = rates.published();
    if (published != null && stated.isPresent()) {
      published =
          new Published(
              published.basic(),
              published.adjusted(),
              published.volatilityAdjustment(),
              Regime.inForceOn(stated.get().date()));
    }
    if (settings.has(ADJUSTMENT_2027) && settings.has(AdjustmentSettings.SPREAD)) {
      settings.refuse(
          ADJUSTMENT_2027, "and risk_corrected_spread both give the adjustment; keep one");
    }
    Optional<Double> ultimate =
        settings
            .find(ULTIMATE_FORWARD_RATE)
            .or(() -> stated.map(PublishedCurve::ultimateForwardRate));
    if (ultimate.isEmpty()) {
      for (Column<Double> adjustment : List.of(ADJUSTMENT_2016, ADJUSTMENT_2027)) {
        if (settings.get(adjustment, 0.0) != 0) {
          settings.require(ULTIMATE_FORWARD_RATE, "an adjusted curve is extrapolated afresh");
        }
      }
      if (settings.has(LAST_LIQUID_POINT)
          || settings.has(CONVERGENCE_PERIOD)
          || settings.has(AdjustmentSettings.SPREAD)
          || settings.get(PHASE_IN, false)) {
        settings.require(ULTIMATE_FORWARD_RATE, "other settings ask for extrapolation");
      }
      return new RiskFreeTerms(published, null);
    }
    if (stated.isEmpty() && !currency.equals("EUR")) {
      settings.require(LAST_LIQUID_POINT, "only the euro's is built in");
    }
    double unstated =
        published != null && published.adjusted() != null
            ? published.volatilityAdjustment()
            : settings.get(ADJUSTMENT_2027, 0.0);
    int lastLiquidPoint =
        settings.get(
            LAST_LIQUID_POINT,
            stated.map(PublishedCurve::lastLiquidPoint).orElse(EURO_LAST_LIQUID_POINT));
    // EIOPA's period counts from its own last liquid point, and an override of the rules wins.
    Optional<Integer> publishedPeriod =
        stated
            .filter(curve -> curve.lastLiquidPoint() == lastLiquidPoint)
            .filter(
                curve -> overrides.stream().noneMatch(o -> o.parameter().endsWith("convergence")))
            .map(PublishedCurve::convergence);
    double adjustment2016 = settings.get(ADJUSTMENT_2016, unstated);
    return new RiskFreeTerms(
        published,
        new Extrapolation(
            ultimate.get(),
            lastLiquidPoint,
            settings.get(PHASE_IN, false),
            adjustment2016,
            settings.get(ADJUSTMENT_2027, 0.0),
            settings.find(CONVERGENCE_PERIOD).or(() -> publishedPeriod).orElse(null)));
  }

  static boolean lacksAdjustment2027(Row settings) {
    return !settings.has(ADJUSTMENT_2027);
  }

  /** Builds both rule sets' curves once, so that a failure is the bundle's and not the run's. */
  static void check(
      Row settings,
      RiskFreeTerms terms,
      List<ParameterOverride> overrides,
      Curve curve,
      LocalDate date,
      String currency) {
    Extrapolation asked = terms.extrapolation();
    if (asked != null && curve instanceof LogLinearCurve given) {
      double[] maturities = given.maturities();
      if (maturities[maturities.length - 1] < asked.lastLiquidPoint()) {
        settings.refuse(
            ULTIMATE_FORWARD_RATE,
            "needs a curve that reaches the last liquid point, at "
                + asked.lastLiquidPoint()
                + " years");
      }
    }
    try {
      for (Regime regime : Regime.values()) {
        RiskFree.of(RuleSet.of(regime, overrides), curve, terms, date, currency, true);
      }
    } catch (IllegalArgumentException e) {
      settings.refuse(ULTIMATE_FORWARD_RATE, "cannot be applied: " + e.getMessage());
    }
  }
}
