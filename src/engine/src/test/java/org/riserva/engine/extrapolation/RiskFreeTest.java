package org.riserva.engine.extrapolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.riserva.engine.extrapolation.InterestShock.DOWN;
import static org.riserva.engine.extrapolation.InterestShock.UP;
import static org.riserva.engine.regulation.Regime.RULES_2016;
import static org.riserva.engine.regulation.Regime.RULES_2027;

import java.time.LocalDate;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.extrapolation.RiskFreeTerms.Extrapolation;
import org.riserva.engine.extrapolation.RiskFreeTerms.Published;
import org.riserva.engine.regulation.ParameterOverride;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.regulation.RuleSet;

class RiskFreeTest {
  private static final LocalDate DATE = LocalDate.of(2026, 12, 31);
  private static final Offset<Double> EXACT = within(1e-10);
  private static final Curve TWO_PER_CENT = Curve.flat(0.02);

  private static RiskFree extrapolated(RuleSet rules, Curve curve, double adjustment) {
    var asked = new Extrapolation(0.033, 20, false, adjustment, adjustment);
    return RiskFree.of(rules, curve, new RiskFreeTerms(null, asked), DATE, "EUR", true);
  }

  private static double forward(Curve curve, double from, double to) {
    return Math.log(curve.discount(from) / curve.discount(to)) / (to - from);
  }

  /** Rates in per cent. */
  @ParameterizedTest
  @CsvSource({
    "RULES_2016, 0.5, 3, 5.1, 0.75",
    "RULES_2016, 10, 2, 3, 1.38",
    "RULES_2016, 55, 5, 6.15, 3.775",
    "RULES_2016, 2, -0.5, 0.5, -0.5",
    "RULES_2016, 1, -2, -0.6, -2",
    "RULES_2027, 10, 2, 3.65, 0.59",
    "RULES_2027, 1, -0.5, 1.335, -1.25",
    "RULES_2027, 20, -1, -0.37, -0.893",
    "RULES_2027, 70, 4, 4.82, 2.3"
  })
  void shocksOnACurveUsedAsGiven(Regime regime, double years, double rate, double up, double down) {
    Curve curve = Curve.flat(rate / 100);
    RiskFree curves =
        RiskFree.of(RuleSet.of(regime), curve, RiskFreeTerms.AS_GIVEN, DATE, "USD", true);

    assertThat(curves.adjusted().curve()).isSameAs(curve);
    assertThat(100 * curves.shockedAdjusted(UP).spotRate(years)).isCloseTo(up, EXACT);
    assertThat(100 * curves.shockedAdjusted(DOWN).spotRate(years)).isCloseTo(down, EXACT);
  }

  @Test
  void smithWilsonKeepsTheLiquidRatesAndConvergesJustInTime() {
    RiskFree curves = extrapolated(RuleSet.of(RULES_2016), TWO_PER_CENT, 0.002);

    assertThat(curves.basic().curve().spotRate(17)).isCloseTo(0.02, EXACT);
    assertThat(curves.adjusted().curve().spotRate(17)).isCloseTo(0.022, EXACT);
    assertThat(forward(curves.basic().curve(), 60 - 1 / 12.0, 60 + 1 / 12.0))
        .isCloseTo(Math.log(1.033) - 1e-4, within(1e-8));
    assertThat(curves.shockedAdjusted(DOWN).spotRate(10)).isCloseTo(0.0138 + 0.002, EXACT);
  }

  @Test
  void aCurveAlreadyAtItsUltimateRateTakesTheLeastAlpha() {
    assertThat(extrapolated(RuleSet.of(RULES_2016), Curve.flat(0.033), 0).basic().speed())
        .isEqualTo(0.05);
  }

  @Test
  void theUltimateRateWeighs77AndAHalfPerCentFortyYearsOn() {
    Curve curve = extrapolated(RuleSet.of(RULES_2027), TWO_PER_CENT, 0).basic().curve();
    double weight = (forward(curve, 20, 60) - Math.log(1.02)) / Math.log(1.033 / 1.02);

    assertThat(curve.spotRate(20)).isCloseTo(0.02, EXACT);
    assertThat(weight).isCloseTo(1 - (1 - Math.exp(-4.4)) / 4.4, EXACT).isBetween(0.775, 0.776);
  }

  @Test
  void theShocksOf2027ExtrapolateAfreshToAMovedUltimateRate() {
    RiskFree curves = extrapolated(RuleSet.of(RULES_2027), TWO_PER_CENT, 0);

    assertThat(curves.shockedBasic(UP).spotRate(20)).isCloseTo(0.0338, EXACT);
    assertThat(forward(curves.shockedBasic(UP), 300, 301)).isCloseTo(Math.log(1.0345), EXACT);
    assertThat(forward(curves.shockedBasic(DOWN), 300, 301)).isCloseTo(Math.log(1.0315), EXACT);
  }

  @Test
  void onlyTheFirstForwardTakesTheAdjustment() {
    var later = new ParameterOverride(RULES_2027, "extrapolation.weights", "30", 0.81, "Test");
    Curve curve =
        extrapolated(RuleSet.of(RULES_2027, List.of(later)), TWO_PER_CENT, 0.01).adjusted().curve();

    assertThat(forward(curve, 20, 20 + 1e-4))
        .isCloseTo(Math.log(1.02) + 0.33 / 1.33 * Math.log(1.01), within(1e-7));
  }

  /** At 20 years the fall takes −1% to −1%, and the adjustment lifts that to −0.901%. */
  @Test
  void theFloorComesAfterTheAdjustmentAndTheExtrapolation() {
    RiskFree curves = extrapolated(RuleSet.of(RULES_2027), Curve.flat(-0.01), 0.001);

    assertThat(curves.shockedAdjusted(DOWN).spotRate(20)).isCloseTo(-0.00893, EXACT);
    assertThat(curves.shockedBasic(DOWN).spotRate(21)).isCloseTo(-0.00893, EXACT);
  }

  @Test
  void thePhaseInExtendsAPublishedCurveFromItsOwnLastLiquidForward() {
    Curve published = new SmoothedForwards(TWO_PER_CENT, 20, 0.01, 0.033, 0.11);
    var terms =
        new RiskFreeTerms(
            new Published(published, null, 0), new Extrapolation(0.033, 20, true, 0, 0));
    RiskFree curves =
        RiskFree.of(RuleSet.of(RULES_2027), published, terms, DATE.withYear(2027), "EUR", true);

    assertThat(curves.basic().curve().spotRate(50))
        .isCloseTo(new SmoothedForwards(TWO_PER_CENT, 20, 0.01, 0.033, 0.2).spotRate(50), EXACT);
  }

  @Test
  void theKronaConvergesTenYearsAfterItsLastLiquidPoint() {
    var terms = new RiskFreeTerms(null, new Extrapolation(0.033, 10, false, 0, 0));
    Curve curve =
        RiskFree.of(RuleSet.of(RULES_2016), TWO_PER_CENT, terms, DATE, "SEK", true).basic().curve();

    assertThat(forward(curve, 20 - 1 / 12.0, 20 + 1 / 12.0))
        .isCloseTo(Math.log(1.033) - 1e-4, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "2026, EUR, 20",
    "2028, EUR, 18.2",
    "2031, EUR, 12.8",
    "2033, EUR, 11",
    "2028, SEK, 64"
  })
  void thePhaseInFallsEvenly(int year, String currency, double speed) {
    var terms = new RiskFreeTerms(null, new Extrapolation(0.033, 20, true, 0, 0));
    RiskFree curves =
        RiskFree.of(
            RuleSet.of(RULES_2027), TWO_PER_CENT, terms, DATE.withYear(year), currency, true);

    assertThat(100 * curves.basic().speed()).isCloseTo(speed, EXACT);
  }

  @Test
  void theRulesInForceTakePublishedCurvesAsTheyStand() {
    Curve adjusted = Curve.flat(0.021);
    var terms =
        new RiskFreeTerms(
            new Published(TWO_PER_CENT, adjusted, 0.001),
            new Extrapolation(0.033, 20, false, 0.001, 0.001));

    RiskFree today = RiskFree.of(RuleSet.of(RULES_2016), adjusted, terms, DATE, "EUR", true);
    RiskFree review = RiskFree.of(RuleSet.of(RULES_2027), adjusted, terms, DATE, "EUR", true);

    assertThat(today.basic().curve()).isSameAs(TWO_PER_CENT);
    assertThat(today.adjusted().curve()).isSameAs(adjusted);
    assertThat(review.adjusted().method()).isEqualTo(RiskFree.Method.SMOOTHED_FORWARDS);
    assertThat(review.adjusted().curve().spotRate(10)).isCloseTo(1.02 * 1.001 - 1, EXACT);
  }

  @Test
  void convergenceComesFortyYearsAfterALaterLastLiquidPoint() {
    var terms = new RiskFreeTerms(null, new Extrapolation(0.033, 30, false, 0, 0));
    Curve curve =
        RiskFree.of(RuleSet.of(RULES_2016), TWO_PER_CENT, terms, DATE, "EUR", true).basic().curve();

    assertThat(forward(curve, 70 - 1 / 12.0, 70 + 1 / 12.0))
        .isCloseTo(Math.log(1.033) - 1e-4, within(1e-8));
  }

  @Test
  void aLaterForwardMustEndAfterTheFirstSmoothingPoint() {
    var same = new ParameterOverride(RULES_2027, "extrapolation.weights", "20", 1, "Test");

    assertThatThrownBy(() -> extrapolated(RuleSet.of(RULES_2027, List.of(same)), TWO_PER_CENT, 0))
        .hasMessageContaining("first smoothing point");
  }
}
