package org.riserva.engine.extrapolation;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.extrapolation.RiskFreeTerms.Extrapolation;
import org.riserva.engine.extrapolation.RiskFreeTerms.Published;
import org.riserva.engine.regulation.Change;
import org.riserva.engine.regulation.Parameter;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.regulation.RuleSet;

/**
 * The risk-free curves of one rule set: basic, with the volatility adjustment, and shocked. Shocked
 * curves are built on first use, so an instance belongs to one thread.
 */
public final class RiskFree {
  private final RuleSet rules;
  private final RiskFreeTerms terms;
  private final LocalDate date;
  private final String currency;
  private final Curve given;
  private final @Nullable Smoothing smoothing;
  private final double volatilityAdjustment;
  private final Built basic;
  private final Built adjusted;
  private final Map<InterestShock, Curve> shockedBasic = new EnumMap<>(InterestShock.class);
  private final Map<InterestShock, Curve> shockedAdjusted = new EnumMap<>(InterestShock.class);
  private final Map<String, RiskFree> foreign = new HashMap<>();

  /** How a curve is extended beyond its liquid part. */
  public enum Method {
    AS_GIVEN,
    SMITH_WILSON,
    SMOOTHED_FORWARDS
  }

  /**
   * The origin of a curve.
   *
   * @param speed α of Smith-Wilson, or a of the smoothed forwards
   */
  public record Built(Curve curve, Method method, @Nullable Double speed) {}

  /** Builds the curves from a bundle's own, with or without the adjustment that it asks for. */
  public static RiskFree of(
      RuleSet rules,
      Curve curve,
      RiskFreeTerms terms,
      LocalDate date,
      String currency,
      boolean withAdjustment) {
    return new RiskFree(rules, curve, terms, date, currency, withAdjustment, true);
  }

  private RiskFree(
      RuleSet rules,
      Curve curve,
      RiskFreeTerms terms,
      LocalDate date,
      String currency,
      boolean withAdjustment,
      boolean home) {
    this.rules = rules;
    this.terms = terms;
    this.date = date;
    this.currency = currency;
    Published published = terms.published();
    Extrapolation asked = terms.extrapolation();
    given = published == null ? curve : published.basic();
    smoothing = smoothing(home);
    boolean asGiven = asked == null || (published != null && standsAsPublished(published));
    volatilityAdjustment = withAdjustment ? adjustment(rules, terms) : 0;
    basic = asked == null || asGiven ? new Built(given, Method.AS_GIVEN, null) : extend(asked, 0);
    Curve publishedAdjusted = published == null ? null : published.adjusted();
    if (withAdjustment
        && asGiven
        && published != null
        && publishedAdjusted != null
        && volatilityAdjustment == published.volatilityAdjustment()) {
      adjusted = new Built(publishedAdjusted, Method.AS_GIVEN, null);
    } else if (asked == null || volatilityAdjustment == 0) {
      adjusted = basic;
    } else {
      adjusted = extend(asked, volatilityAdjustment);
    }
  }

  /** The same at an adjustment of zero. Only the bundle's own currency has another. */
  public RiskFree withoutAdjustment() {
    return volatilityAdjustment == 0 ? this : of(rules, given, terms, date, currency, false);
  }

  /** The curves of any currency. One that has none of its own takes these. */
  public RiskFree in(String code) {
    RiskFreeTerms.Foreign other = terms.foreign().get(code);
    return other == null
        ? this
        : foreign.computeIfAbsent(
            code,
            unused -> new RiskFree(rules, other.curve(), other.terms(), date, code, false, false));
  }

  /** The curve for assets and for the risk margin. */
  public Built basic() {
    return basic;
  }

  /** The curve for the best estimate. */
  public Built adjusted() {
    return adjusted;
  }

  public double volatilityAdjustment() {
    return volatilityAdjustment;
  }

  /**
   * The basic curve after a shock. The 2027 rules shock only the liquid rates and extrapolate
   * afresh; without an ultimate forward rate for the currency, the curve counts as liquid
   * throughout.
   */
  public Curve shockedBasic(InterestShock shock) {
    return shockedBasic.computeIfAbsent(shock, this::shock);
  }

  /** The shocked basic curve with the adjustment, which no shock moves. */
  public Curve shockedAdjusted(InterestShock shock) {
    return shockedAdjusted.computeIfAbsent(shock, this::shockAndAdjust);
  }

  private Curve shock(InterestShock shock) {
    return smoothing != null && shocksLiquidRates()
        ? smoothing.shocked(shock, 0)
        : shock.applyTo(rules, basic.curve());
  }

  private Curve shockAndAdjust(InterestShock shock) {
    Curve shocked = shockedBasic(shock);
    if (adjusted.equals(basic)) {
      return shocked;
    }
    if (smoothing != null && shocksLiquidRates()) {
      return smoothing.shocked(shock, volatilityAdjustment);
    }
    return SpotRates.curve(
        t -> shocked.spotRate(t) + adjusted.curve().spotRate(t) - basic.curve().spotRate(t));
  }

  private boolean shocksLiquidRates() {
    return rules.regimeOf(Change.INTEREST_SHOCKS) == Regime.RULES_2027;
  }

  /** EIOPA's curve has no phase-in, which is the insurer's own. */
  private boolean standsAsPublished(Published published) {
    Regime builder = requireNonNullElse(published.rules(), Regime.inForceOn(date));
    return rules.regimeOf(Change.EXTRAPOLATION) == builder
        && (smoothing == null || !smoothing.isPhasingIn());
  }

  /** The euro's shocked curves are extrapolated even where its basic one is taken as given. */
  private @Nullable Smoothing smoothing(boolean home) {
    if (rules.regimeOf(Change.EXTRAPOLATION) != Regime.RULES_2027) {
      return null;
    }
    Extrapolation asked = terms.extrapolation();
    if (asked == null && currency.equals("EUR")) {
      double ultimate = rules.value("extrapolation.euro_ultimate");
      asked = new Extrapolation(ultimate, Smoothing.EURO_POINT, false, 0, 0);
    }
    return asked == null
        ? null
        : new Smoothing(rules, given, asked, terms.liquidRates(), currency, home, date.getYear());
  }

  private Built extend(Extrapolation asked, double adjustment) {
    if (smoothing != null) {
      return new Built(smoothing.curve(adjustment), Method.SMOOTHED_FORWARDS, smoothing.speed());
    }
    Curve liquid = adjustment == 0 ? given : SpotRates.curve(t -> given.spotRate(t) + adjustment);
    int last = asked.lastLiquidPoint();
    SmithWilson curve =
        SmithWilson.converging(
            liquid,
            last,
            asked.ultimateForwardRate(),
            convergencePoint(asked),
            rules.value("extrapolation.tolerance"),
            rules.value("extrapolation.least_alpha"));
    return new Built(SpotRates.curve(curve::spotRate), Method.SMITH_WILSON, curve.alpha());
  }

  private double convergencePoint(Extrapolation asked) {
    int last = asked.lastLiquidPoint();
    if (asked.convergencePeriod() != null) {
      return last + asked.convergencePeriod();
    }
    Parameter own = rules.parameter("extrapolation.own_convergence");
    if (own.values().stream().anyMatch(period -> period.key().equals(currency))) {
      return last + rules.value("extrapolation.own_convergence", currency);
    }
    return Math.max(
        last + rules.value("extrapolation.convergence", "period"),
        rules.value("extrapolation.convergence", "earliest"));
  }

  private static double adjustment(RuleSet rules, RiskFreeTerms terms) {
    Extrapolation asked = terms.extrapolation();
    Published published = terms.published();
    if (asked == null) {
      return published == null ? 0 : published.volatilityAdjustment();
    }
    return rules.regimeOf(Change.VOLATILITY_ADJUSTMENT) == Regime.RULES_2027
        ? asked.adjustment2027()
        : asked.adjustment2016();
  }
}
