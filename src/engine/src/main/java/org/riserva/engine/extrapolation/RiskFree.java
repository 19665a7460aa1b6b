package org.riserva.engine.extrapolation;

import java.time.LocalDate;
import java.util.EnumMap;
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
  private static final int PHASE_IN_START = 2027;
  private static final int PHASE_IN_END = 2032;

  private final RuleSet rules;
  private final @Nullable Extrapolation extrapolation;
  private final String currency;
  private final Curve given;
  private final double speed;
  private final double volatilityAdjustment;
  private final Built basic;
  private final Built adjusted;
  private final Map<InterestShock, Curve> shockedBasic = new EnumMap<>(InterestShock.class);
  private final Map<InterestShock, Curve> shockedAdjusted = new EnumMap<>(InterestShock.class);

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
    return new RiskFree(rules, curve, terms, date, currency, withAdjustment);
  }

  private RiskFree(
      RuleSet rules,
      Curve curve,
      RiskFreeTerms terms,
      LocalDate date,
      String currency,
      boolean withAdjustment) {
    this.rules = rules;
    this.currency = currency;
    Published published = terms.published();
    Extrapolation asked = terms.extrapolation();
    extrapolation = asked;
    given = published == null ? curve : published.basic();
    speed = asked != null && smoothed() ? speed(rules, asked, date.getYear(), currency) : 0;

    boolean inForce = rules.regimeOf(Change.EXTRAPOLATION) == Regime.inForceOn(date);
    boolean asGiven = asked == null || (published != null && inForce);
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
   * afresh to a moved ultimate forward rate; a curve used as given counts as liquid throughout.
   */
  public Curve shockedBasic(InterestShock shock) {
    return shockedBasic.computeIfAbsent(shock, this::shock);
  }

  /** The shocked basic curve, with the unshocked effect of the adjustment added back. */
  public Curve shockedAdjusted(InterestShock shock) {
    return shockedAdjusted.computeIfAbsent(shock, this::shockAndAdjust);
  }

  private Curve shock(InterestShock shock) {
    if (extrapolation == null || !smoothed() || !rules.has("interest.ultimate_shift")) {
      return shock.applyTo(rules, basic.curve());
    }
    double shift = (shock == InterestShock.UP ? 1 : -1) * rules.value("interest.ultimate_shift");
    Curve liquid = shock.applyTo(rules, given);
    return smooth(
        liquid,
        liquid,
        extrapolation.lastLiquidPoint(),
        extrapolation.ultimateForwardRate() + shift);
  }

  private Curve shockAndAdjust(InterestShock shock) {
    Curve shocked = shockedBasic(shock);
    if (adjusted.equals(basic)) {
      return shocked;
    }
    return SpotRates.curve(
        t -> shocked.spotRate(t) + adjusted.curve().spotRate(t) - basic.curve().spotRate(t));
  }

  private boolean smoothed() {
    return rules.regimeOf(Change.EXTRAPOLATION) == Regime.RULES_2027;
  }

  private Built extend(Extrapolation asked, double adjustment) {
    Curve liquid = adjustment == 0 ? given : SpotRates.curve(t -> given.spotRate(t) + adjustment);
    int last = asked.lastLiquidPoint();
    if (smoothed()) {
      Curve curve = smooth(liquid, given, last, asked.ultimateForwardRate());
      return new Built(curve, Method.SMOOTHED_FORWARDS, speed);
    }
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

  /** Only the forward that ends at the smoothing point takes the volatility adjustment. */
  private Curve smooth(Curve liquid, Curve unadjusted, int point, double ultimateForwardRate) {
    double first = forward(liquid, point - 1, point);
    double sum = 0;
    double weights = 0;
    for (Parameter.Value weight : rules.parameter("extrapolation.weights").values()) {
      boolean isFirst = weight.key().equals("first");
      sum +=
          weight.value()
              * (isFirst ? first : forward(unadjusted, point, Integer.parseInt(weight.key())));
      weights += weight.value();
    }
    return new SmoothedForwards(
        liquid, point, weights == 0 ? first : sum / weights, ultimateForwardRate, speed);
  }

  private static double forward(Curve curve, int from, int to) {
    if (to <= from) {
      throw new IllegalArgumentException(
          "a weight of the last liquid forward rate lies before the first smoothing point");
    }
    return StrictMath.log(curve.discount(from) / curve.discount(to)) / (to - from);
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

  /** A parallel run before 2027 takes the phase-in's first year. */
  private static double speed(RuleSet rules, Extrapolation asked, int year, String currency) {
    double target = rules.value("extrapolation.speed", currency);
    if (!asked.phaseIn() || year >= PHASE_IN_END) {
      return target;
    }
    double start = rules.value("extrapolation.phase_in", currency);
    int elapsed = Math.max(0, year - PHASE_IN_START);
    return start + (target - start) * elapsed / (PHASE_IN_END - PHASE_IN_START);
  }
}
