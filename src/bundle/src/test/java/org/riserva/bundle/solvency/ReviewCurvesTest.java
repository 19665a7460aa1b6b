package org.riserva.bundle.solvency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.riserva.engine.extrapolation.InterestShock.DOWN;
import static org.riserva.engine.extrapolation.InterestShock.UP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.extrapolation.RiskFree;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.regulation.RuleSet;
import org.riserva.engine.revaluation.Headline;
import org.riserva.engine.run.Inputs;
import org.riserva.engine.run.Results;
import org.riserva.engine.solvency.StandardFormula;

/**
 * The curves of the 2027 rules. {@code cases/faults/curves-2027.csv} applies a third party's port
 * of EIOPA's workbook of 19 May 2026 to that workbook's example.
 */
class ReviewCurvesTest {
  private static final Offset<Double> TENTH_OF_A_POINT = within(0.1e-4);
  private static final String ADJUSTMENT = "volatility_adjustment_2027,0.0034";
  private static final String LIQUID =
      "maturity,rate\n25,0.0315\n30,0.031431\n40,0.03106\n50,0.03031\n";

  @TempDir Path folder;

  private ClosedFormInsurer insurer() {
    return ClosedFormInsurer.ofCase(folder, "curve-2027");
  }

  private static List<String[]> reference() throws IOException {
    Path file = Path.of(System.getProperty("riserva.root"), "cases", "faults", "curves-2027.csv");
    return Files.readAllLines(file).stream().skip(1).map(line -> line.split(",", -1)).toList();
  }

  /** One of the reference's columns as a table curve. */
  private static String column(int column) throws IOException {
    return reference().stream()
        .map(row -> row[0] + "," + row[column] + "\n")
        .collect(Collectors.joining("", "maturity,rate\n", ""));
  }

  private static RiskFree curves(ClosedFormInsurer insurer) {
    Inputs inputs = insurer.inputs();
    return RiskFree.of(
        RuleSet.of(Regime.RULES_2027),
        inputs.book().market().curve(),
        inputs.solvency().riskFree(),
        inputs.book().date(),
        "EUR",
        true);
  }

  private static void assertColumn(Curve curve, int column) throws IOException {
    assertThat(reference())
        .hasSize(150)
        .allSatisfy(
            row ->
                assertThat(curve.spotRate(Integer.parseInt(row[0])))
                    .as("column %s at %s", column, row[0])
                    .isCloseTo(Double.parseDouble(row[column]), TENTH_OF_A_POINT));
  }

  private static void assertEveryColumn(RiskFree curves) throws IOException {
    assertColumn(curves.basic().curve(), 2);
    assertColumn(curves.adjusted().curve(), 3);
    assertColumn(curves.shockedBasic(UP), 4);
    assertColumn(curves.shockedBasic(DOWN), 5);
    assertColumn(curves.shockedAdjusted(UP), 6);
    assertColumn(curves.shockedAdjusted(DOWN), 7);
  }

  @Test
  void everyColumnFollowsFromTheLiquidRates() throws IOException {
    assertEveryColumn(curves(insurer()));
  }

  @Test
  void theShockedLastLiquidForwardsAreTheWorkbooks() {
    RiskFree curves = curves(insurer());
    for (var quoted : Map.of(UP, 0.04008083, DOWN, 0.00999360).entrySet()) {
      Curve curve = curves.shockedBasic(quoted.getKey());
      assertThat(Math.log(curve.discount(20) / curve.discount(20 + 1e-6)) / 1e-6)
          .isCloseTo(quoted.getValue(), within(1e-8));
    }
  }

  @Test
  void anExtrapolatedCurveTakesItsLongSwapsFromATable() throws IOException {
    ClosedFormInsurer insurer = insurer().with("curve", column(2));

    assertThat(insurer.warnings())
        .anyMatch(
            warning -> warning.contains("liquid_rates lacks the market's rates at 25, 30, 40, 50"));
    assertColumn(curves(insurer).basic().curve(), 2);
    assertColumn(curves(insurer).adjusted().curve(), 3);

    insurer.with("liquid_rates", LIQUID);
    assertThat(insurer.warnings()).noneMatch(warning -> warning.contains("liquid_rates"));
    assertEveryColumn(curves(insurer));
  }

  @Test
  void theEurosShocksAreExtrapolatedWithoutAnUltimateRateToo() throws IOException {
    ClosedFormInsurer insurer =
        insurer()
            .replacing("settings", "ultimate_forward_rate,0.033", "")
            .replacing("settings", ADJUSTMENT, "");

    assertColumn(curves(insurer).shockedBasic(UP), 4);
    assertColumn(curves(insurer).shockedBasic(DOWN), 5);
    assertThat(insurer.warnings())
        .anyMatch(warning -> warning.contains("ultimate_forward_rate is missing"));
  }

  @Test
  void theAnnuityIsDiscountedOnTheAdjustedReferenceCurve() throws IOException {
    double expected =
        insurer()
            .with("curve", column(3))
            .replacing("settings", "ultimate_forward_rate,0.033", "")
            .replacing("settings", ADJUSTMENT, "")
            .close()
            .standardFormula()
            .bestEstimate();

    assertThat(insurer().close().standardFormula().bestEstimate())
        .isCloseTo(expected, withinPercentage(0.001));
  }

  @Test
  void theAdjustmentOf2016IsNoDefault() {
    ClosedFormInsurer insurer =
        insurer().replacing("settings", "adjustment_2027", "adjustment_2016");

    assertThat(curves(insurer).volatilityAdjustment()).isZero();
    assertThat(insurer.warnings()).anyMatch(warning -> warning.contains("does not carry over"));
  }

  @Test
  void thePhaseInMovesTheBaseCurveAndItsImpactIsShown() {
    Results phased = insurer().adding("settings", "\nextrapolation_phase_in,yes").close();
    StandardFormula plain = insurer().close().standardFormula();

    assertThat(phased.standardFormula().curve().speed()).isEqualTo(0.2);
    // The liquid forward is below the ultimate one, so a faster convergence raises the long rates.
    assertThat(phased.standardFormula().curve().points().get(12).basic())
        .isGreaterThan(plain.curve().points().get(12).basic() + 0.4e-4);
    assertThat(phased.standardFormula().bestEstimate())
        .isNotCloseTo(plain.bestEstimate(), withinPercentage(0.1));
    assertThat(phased.solvency2().withoutPhaseIn()).isEqualTo(Headline.of(plain));
  }

  /**
   * One payment of 20m in two years, against a zero-coupon bond of one year; the curve is at 3%.
   */
  @ParameterizedTest
  @ValueSource(doubles = {10e6, 60e6})
  void theRatioIsMeasuredOnTheClosesOwnDebtAndBestEstimate(double bond) {
    Results results =
        ClosedFormInsurer.owing(folder, 20_000_000)
            .with(
                "assets",
                "asset,type,currency,market_value,nominal,maturity_date,rating\nB,loan,EUR,%s,%s,2027-12-31,A\nF,loan,USD,9000000,9000000,2036-12-31,A\n"
                    .formatted((long) bond, (long) bond))
            .adding(
                "settings",
                "ultimate_forward_rate,3.3%\nrisk_corrected_spread,0.4%\ncountry_risk_corrected_spread,1%\ncountry_debt_share,75%")
            .close();
    double full = 1 + 0.85 * 0.004;
    double ratio =
        Math.min(1, bond * (1 - 1 / full) / (20e6 / (1.03 * 1.03) * (1 - 1 / (full * full))));
    double adjustment = 0.85 * ratio * (0.004 + (0.01 - 1.3 * 0.004) * 0.5);

    assertThat(results.solvency2().ownVolatilityAdjustment().sensitivityRatio())
        .isCloseTo(ratio, within(1e-9));
    assertThat(results.parallelRun().curve().volatilityAdjustment())
        .isCloseTo(adjustment, within(1e-11));
    assertThat(results.parallelRun().bestEstimate())
        .isCloseTo(20e6 / Math.pow(1.03 * (1 + adjustment), 2), within(0.01));
    assertThat(results.standardFormula().curve().volatilityAdjustment()).isZero();
  }
}
