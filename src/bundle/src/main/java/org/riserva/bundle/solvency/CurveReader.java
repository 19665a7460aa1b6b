package org.riserva.bundle.solvency;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.calibration.Rates;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.calibration.Calibration;
import org.riserva.engine.calibration.PublishedCurve;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.curve.LogLinearCurve;
import org.riserva.engine.extrapolation.RiskFree;
import org.riserva.engine.extrapolation.RiskFreeTerms;
import org.riserva.engine.extrapolation.RiskFreeTerms.Extrapolation;
import org.riserva.engine.extrapolation.RiskFreeTerms.Foreign;
import org.riserva.engine.regulation.ParameterOverride;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.regulation.RuleSet;

/** Settles the curves of Solvency II in every currency, and warns of what the 2027 rules lack. */
final class CurveReader {
  /** No swap is liquid beyond this, so a longer curve has been extrapolated. */
  private static final double LONGEST_SWAP = 60;

  private final Tables tables;
  private final LocalDate date;
  private final String currency;
  private final Rates rates;
  private final List<ParameterOverride> overrides;

  CurveReader(
      Tables tables,
      LocalDate date,
      String currency,
      Rates rates,
      List<ParameterOverride> overrides) {
    this.tables = tables;
    this.date = date;
    this.currency = currency;
    this.rates = rates;
    this.overrides = overrides;
  }

  /**
   * Reads the terms.
   *
   * @param needed the currencies in which something is repriced, each with a row
   * @param shift of a what-if, which the bundle's curve already has
   */
  RiskFreeTerms read(Map<String, Place> needed, double shift) {
    Row settings = tables.settings();
    RiskFreeTerms own = CurveSettings.read(settings, currency, rates, overrides);
    Optional<PublishedCurve> stated =
        Optional.ofNullable(rates.calibration()).map(Calibration::publishedCurve);
    Set<Integer> weighed = weighed(own.extrapolation());
    RiskFreeTerms terms =
        new RiskFreeTerms(
            own.published(),
            own.extrapolation(),
            LiquidRateTable.read(tables, weighed, shift),
            AdjustmentSettings.read(tables, currency),
            new ForeignCurves(tables, currency, own.phasesIn())
                .find(needed, stated.map(PublishedCurve::date).orElse(null)));
    CurveSettings.check(settings, terms, overrides, rates.curve(), date, currency);
    new TreeMap<>(terms.foreign())
        .forEach((code, foreign) -> check(code, foreign, requireNonNull(needed.get(code))));
    if (Regime.inForceOn(date) == Regime.RULES_2027) {
      warn(terms, weighed);
    }
    return terms;
  }

  /** The basic curve of each currency that has one. */
  Map<String, Curve> curves(RiskFreeTerms terms) {
    Map<String, Curve> curves = new HashMap<>(Map.of(currency, rates.curve()));
    terms.foreign().forEach((code, foreign) -> curves.put(code, foreign.curve()));
    return curves;
  }

  /** The maturities beyond the first smoothing point that have a weight. */
  private Set<Integer> weighed(@Nullable Extrapolation asked) {
    boolean euro =
        currency.equals("EUR")
            && (asked == null || asked.lastLiquidPoint() == CurveSettings.EURO_LAST_LIQUID_POINT);
    return RuleSet.of(Regime.RULES_2027, overrides)
        .parameter("extrapolation.weights")
        .values()
        .stream()
        .filter(
            weight ->
                !weight.key().equals("first")
                    && weight.value() > 0
                    && (euro || weight.reason() != null))
        .map(weight -> Integer.valueOf(weight.key()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private void check(String code, Foreign foreign, Place place) {
    var alone = new RiskFreeTerms(null, null, Map.of(), null, Map.of(code, foreign));
    try {
      for (Regime regime : Regime.values()) {
        RiskFree.of(RuleSet.of(regime, overrides), rates.curve(), alone, date, currency, false)
            .in(code);
      }
    } catch (IllegalArgumentException e) {
      tables
          .problems()
          .refuse(place, "the curve of " + code + " cannot be extrapolated: " + e.getMessage());
    }
  }

  private void warn(RiskFreeTerms terms, Set<Integer> weighed) {
    Place settings = tables.place(Tables.SETTINGS);
    Problems problems = tables.problems();
    if (terms.extrapolation() == null) {
      problems.warn(
          settings,
          "ultimate_forward_rate is missing, so the curve is used as given; unless the 2027 method has extended it, the best estimate and the interest charges of long contracts may be too low");
    } else if (terms.extrapolation().adjustment2016() != 0
        && terms.spreads() == null
        && CurveSettings.lacksAdjustment2027(tables.settings())) {
      problems.warn(
          settings,
          "the volatility adjustment of 2016 does not carry over to the 2027 rules, which therefore have none; give risk_corrected_spread, or volatility_adjustment_2027");
    }
    double end =
        rates.curve() instanceof LogLinearCurve given
            ? given.maturities()[given.maturities().length - 1]
            : LONGEST_SWAP;
    boolean extrapolated = terms.published() != null || end > LONGEST_SWAP;
    List<String> lacking =
        weighed.stream()
            .filter(
                maturity ->
                    !terms.liquidRates().containsKey(maturity) && (extrapolated || maturity > end))
            .map(String::valueOf)
            .toList();
    if (!lacking.isEmpty()) {
      problems.warn(
          settings,
          "the table liquid_rates lacks the market's rates at "
              + String.join(", ", lacking)
              + " years, so they are read from the curve's extension, which may misstate the long rates of the 2027 rules and their shocks");
    }
  }
}
