package org.riserva.engine.solvency;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.extrapolation.InterestShock;
import org.riserva.engine.extrapolation.RiskFree;

/**
 * The risk-free curves that a rule set used.
 *
 * @param speed α of Smith-Wilson, or a of the 2027 method, for the basic curve
 * @param adjustedSpeed the same with the volatility adjustment
 */
public record CurveSummary(
    RiskFree.Method method,
    @Nullable Double speed,
    double volatilityAdjustment,
    @Nullable Double adjustedSpeed,
    List<Point> points) {

  public CurveSummary {
    points = List.copyOf(points);
  }

  /** Annual spot rates at one maturity. The shocked ones are those of the basic curve. */
  public record Point(int maturity, double basic, double adjusted, double up, double down) {}

  static CurveSummary of(RiskFree curves) {
    Curve up = curves.shockedBasic(InterestShock.UP);
    Curve down = curves.shockedBasic(InterestShock.DOWN);
    List<Point> points =
        IntStream.of(1, 2, 3, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100)
            .mapToObj(
                t ->
                    new Point(
                        t,
                        curves.basic().curve().spotRate(t),
                        curves.adjusted().curve().spotRate(t),
                        up.spotRate(t),
                        down.spotRate(t)))
            .toList();
    return new CurveSummary(
        curves.basic().method(),
        curves.basic().speed(),
        curves.volatilityAdjustment(),
        curves.adjusted().speed(),
        points);
  }
}
