package org.riserva.engine.extrapolation;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.extrapolation.RiskFreeTerms.Extrapolation;
import org.riserva.engine.regulation.Parameter;
import org.riserva.engine.regulation.RuleSet;

/**
 * Builds one currency's curves by the method of 2027 (Dir. Art. 77a, 77d; Art. 46, 166, 167).
 *
 * <p>With Y(t) = t ln(1 + spot rate), the last liquid forward rate weighs the slope of Y from the
 * previous liquid maturity to the first smoothing point, and those from there to each later liquid
 * maturity. A shock moves the liquid rates and the ultimate one. The curve is then extrapolated,
 * the adjustment is added up to the smoothing point, and the floor comes last.
 */
final class Smoothing {
  static final int EURO_POINT = 20;

  private static final int PHASE_IN_START = 2027;
  private static final int PHASE_IN_END = 2032;

  /** What five decimals in each of three published rates can explain. */
  private static final double ROUNDING = 0.2e-4;

  private final RuleSet rules;
  private final Curve given;
  private final Map<Integer, Double> liquidRates;
  private final int point;
  private final double ultimate;
  private final double finalSpeed;
  private final double speed;

  /** By the other end of each forward: one before the smoothing point, and any after it. */
  private final NavigableMap<Integer, Double> weights;

  private final double correction;

  /**
   * Prepares the method.
   *
   * @param home whether it is the bundle's currency, to which alone its overrides of weights refer
   */
  Smoothing(
      RuleSet rules,
      Curve given,
      Extrapolation asked,
      Map<Integer, Double> liquidRates,
      String currency,
      boolean home,
      int year) {
    this.rules = rules;
    this.given = given;
    this.liquidRates = liquidRates;
    point = asked.lastLiquidPoint();
    ultimate = asked.ultimateForwardRate();
    finalSpeed = rules.value("extrapolation.speed", currency);
    speed = asked.phaseIn() ? phasedSpeed(currency, year) : finalSpeed;
    weights = weights(currency, home);
    correction = correction();
  }

  double speed() {
    return speed;
  }

  boolean isPhasingIn() {
    return speed != finalSpeed;
  }

  /** The unshocked curve, with a volatility adjustment or zero. */
  Curve curve(double adjustment) {
    return extend(given, lastLiquidForward(this::liquidRate), ultimate, adjustment);
  }

  Curve shocked(InterestShock shock, double adjustment) {
    double shift = (shock == InterestShock.UP ? 1 : -1) * rules.value("interest.ultimate_shift");
    Curve liquid = SpotRates.curve(t -> shock.beforeFloor(rules, t, given.spotRate(t)));
    double forward = lastLiquidForward(t -> shock.beforeFloor(rules, t, liquidRate(t)));
    return shock.floored(rules, extend(liquid, forward, ultimate + shift, adjustment));
  }

  /** The adjustment raises every forward up to the smoothing point, and so the first weighed. */
  private Curve extend(Curve liquid, double forward, double ultimateRate, double adjustment) {
    double rise = StrictMath.log1p(adjustment);
    return new SmoothedForwards(
        adjustment == 0 ? liquid : t -> liquid.discount(t) * StrictMath.exp(-rise * t),
        point,
        forward + correction + weights.firstEntry().getValue() * rise,
        ultimateRate,
        speed);
  }

  private double liquidRate(int maturity) {
    Double stated = liquidRates.get(maturity);
    return stated == null ? given.spotRate(maturity) : stated;
  }

  private double lastLiquidForward(IntToDoubleFunction spotRate) {
    IntToDoubleFunction y = t -> t * StrictMath.log1p(spotRate.applyAsDouble(t));
    double sum = 0;
    for (Map.Entry<Integer, Double> weight : weights.entrySet()) {
      int end = weight.getKey();
      sum += weight.getValue() * (y.applyAsDouble(end) - y.applyAsDouble(point)) / (end - point);
    }
    return sum;
  }

  /**
   * A curve that this method has already extended shows its own last liquid forward rate, whatever
   * swaps and weights gave it. That rate then stands, and the weights only measure its moves.
   */
  private double correction() {
    int far = point + 30;
    Curve atUltimate =
        new SmoothedForwards(given, point, StrictMath.log1p(ultimate), ultimate, finalSpeed);
    double shown =
        StrictMath.log1p(ultimate)
            - StrictMath.log(atUltimate.discount(far) / given.discount(far))
                * finalSpeed
                / StrictMath.expm1(-finalSpeed * (far - point));
    Curve fitted = new SmoothedForwards(given, point, shown, ultimate, finalSpeed);
    boolean extended =
        IntStream.of(point + 5, point + 10, point + 20, point + 40, point + 60)
            .allMatch(t -> Math.abs(fitted.spotRate(t) - given.spotRate(t)) <= ROUNDING);
    return extended ? shown - lastLiquidForward(this::liquidRate) : 0;
  }

  /** The standard weights are the euro's. Any other curve has one forward, unless overridden. */
  private NavigableMap<Integer, Double> weights(String currency, boolean home) {
    boolean standard = currency.equals("EUR") && point == EURO_POINT;
    int previous = previousLiquidMaturity(currency, standard);
    NavigableMap<Integer, Double> found = new TreeMap<>(Map.of(previous, 1.0));
    for (Parameter.Value value : rules.parameter("extrapolation.weights").values()) {
      Double weight = standard ? value.standard() : null;
      if (home && value.reason() != null) {
        weight = value.value();
      }
      if (weight != null) {
        boolean first = value.key().equals("first");
        if (!first && Integer.parseInt(value.key()) <= point) {
          throw new IllegalArgumentException(
              "a weight of the last liquid forward rate lies before the first smoothing point");
        }
        found.put(first ? previous : Integer.parseInt(value.key()), weight);
      }
    }
    double sum = found.values().stream().reduce(0.0, Double::sum);
    found.replaceAll((end, weight) -> sum == 0 ? (end < point ? 1 : 0) : weight / sum);
    return found;
  }

  private int previousLiquidMaturity(String currency, boolean standard) {
    for (Parameter.Value value : rules.parameter("extrapolation.previous_liquid").values()) {
      if (value.key().equals(currency) && (standard || value.reason() != null)) {
        if (value.value() >= point || value.value() % 1 != 0) {
          throw new IllegalArgumentException(
              "the previous liquid maturity is not a whole year before the first smoothing point");
        }
        return (int) value.value();
      }
    }
    return point - 1;
  }

  /** A parallel run before 2027 takes the phase-in's first year. */
  private double phasedSpeed(String currency, int year) {
    if (year >= PHASE_IN_END) {
      return finalSpeed;
    }
    double start = rules.value("extrapolation.phase_in", currency);
    int elapsed = Math.max(0, year - PHASE_IN_START);
    return start + (finalSpeed - start) * elapsed / (PHASE_IN_END - PHASE_IN_START);
  }
}
