package org.riserva.bundle.solvency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.bundle.file.BundleFiles;
import org.riserva.bundle.file.Cells;
import org.riserva.bundle.file.Grid;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.curve.LogLinearCurve;
import org.riserva.engine.extrapolation.InterestShock;
import org.riserva.engine.extrapolation.RiskFree;
import org.riserva.engine.extrapolation.RiskFreeTerms;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.regulation.RuleSet;
import org.riserva.engine.run.Inputs;
import org.riserva.engine.run.Results;
import org.riserva.engine.solvency.CurveSummary;

/** The euro curves of EIOPA's workbooks, whose rates are rounded to a tenth of a basis point. */
class EiopaCurvesTest {
  private static final double ROUNDING = 0.05e-4 + 1e-12;
  private static final int UFR = 7;
  private static final int ALPHA = 8;
  private static final int ADJUSTMENT = 10;
  private static final int ABOVE_FIRST_MATURITY = 10;

  @ParameterizedTest
  @ValueSource(strings = {"20201231", "20231231", "20251231", "20260630"})
  void curvesAndAlphasFollowFromTheLiquidPoints(String date) {
    var sheets = read(date + "_Term_Structures", 2, "RFR_spot_no_VA", "RFR_spot_with_VA");
    double[] basic = sheets.get("RFR_spot_no_VA");
    double[] adjusted = sheets.get("RFR_spot_with_VA");
    double[] calibration = read(date + "_Qb_SW", 3, "SW_Qb_no_VA").get("SW_Qb_no_VA");
    double adjustment = adjusted[ADJUSTMENT] / 1e4;
    var terms =
        new RiskFreeTerms(
            null, new RiskFreeTerms.Extrapolation(basic[UFR] / 100, 20, false, adjustment, 0));

    RiskFree curves = curves(date, unroundedLiquidPoints(basic, calibration), terms);

    assertThat(curves.basic().speed()).isCloseTo(basic[ALPHA], within(1.5e-6));
    assertThat(curves.adjusted().speed()).isCloseTo(adjusted[ALPHA], within(1.5e-6));
    assertRates(curves.basic().curve(), basic, ROUNDING);
    assertRates(curves.adjusted().curve(), adjusted, ROUNDING);
    // Extrapolation magnifies the rounding of the printed liquid rates.
    assertRates(curves(date, printed(basic, 20), terms).basic().curve(), basic, 0.3e-4);
  }

  @Test
  void shockedCurvesOf2020() {
    var sheets =
        read(
            "20201231_Term_Structures",
            2,
            "RFR_spot_no_VA",
            "RFR_spot_with_VA",
            "Spot_NO_VA_shock_UP",
            "Spot_NO_VA_shock_DOWN",
            "Spot_WITH_VA_shock_UP",
            "Spot_WITH_VA_shock_DOWN");
    Curve basic = printed(sheets.get("RFR_spot_no_VA"), 150);
    var published =
        new RiskFreeTerms.Published(basic, printed(sheets.get("RFR_spot_with_VA"), 150), 0.0007);

    RiskFree curves = curves("20201231", basic, new RiskFreeTerms(published, null));

    for (InterestShock shock : InterestShock.values()) {
      assertRates(curves.shockedBasic(shock), sheets.get("Spot_NO_VA_shock_" + shock), ROUNDING);
      assertRates(
          curves.shockedAdjusted(shock), sheets.get("Spot_WITH_VA_shock_" + shock), ROUNDING);
    }
  }

  @Test
  void aWorkbookInTheBundleStandsTodayAndIsExtendedAfreshFor2027(@TempDir Path folder) {
    Results results =
        new ClosedFormInsurer(folder)
            .withCurveFrom(workbook("20251231_Term_Structures"))
            .replacing("settings", "2026-12-31", "2025-12-31")
            .adding("settings", "volatility_adjustment,yes")
            .close();
    CurveSummary today = results.standardFormula().curve();
    CurveSummary review = results.parallelRun().curve();

    assertThat(today.method()).isEqualTo(RiskFree.Method.AS_GIVEN);
    assertThat(review.method()).isEqualTo(RiskFree.Method.SMOOTHED_FORWARDS);
    assertThat(today.points().get(0).basic()).isCloseTo(0.02076, within(1e-12));
    assertThat(today.points().get(0).adjusted()).isCloseTo(0.02076 + 0.0014, within(1e-12));
    assertThat(review.points().get(0).basic()).isCloseTo(0.02076, within(1e-12));
    assertThat(review.volatilityAdjustment()).isZero();
    assertThat(results.solvency2().withoutVolatilityAdjustment().bestEstimate())
        .isGreaterThan(results.standardFormula().bestEstimate());
  }

  /** The krona's curve is the workbook's own, and so is its convergence, ten years after ten. */
  @Test
  void otherCurrenciesTakeTheirCurvesFromTheWorkbook(@TempDir Path folder) {
    ClosedFormInsurer insurer =
        ClosedFormInsurer.owing(folder, 1)
            .withCurveFrom(workbook("20251231_Term_Structures"))
            .replacing("settings", "2026-12-31", "2025-12-31")
            .with(
                "assets",
                "asset,type,currency,market_value,nominal,maturity_date,rating\nK,loan,SEK,1000000,1300000,2035-12-31,A\nX,loan,XOF,1,1,2026-12-31,A\n");
    Inputs inputs = insurer.inputs();
    RiskFreeTerms.Foreign krona = inputs.solvency().riskFree().foreign().get("SEK");
    var extrapolated = new RiskFreeTerms(null, krona.terms().extrapolation());
    Curve rebuilt =
        RiskFree.of(
                RuleSet.of(Regime.RULES_2016),
                krona.curve(),
                extrapolated,
                inputs.book().date(),
                "SEK",
                false)
            .basic()
            .curve();
    double rate = krona.curve().spotRate(10);

    assertThat(krona.terms().extrapolation().convergencePeriod()).isEqualTo(10);
    assertThat(rebuilt.spotRate(30)).isCloseTo(krona.curve().spotRate(30), within(0.3e-4));
    assertThat(rate).isNotCloseTo(inputs.book().market().curve().spotRate(10), within(1e-5));
    assertThat(insurer.close().standardFormula().market().gross().interestUp())
        .isCloseTo(1e6 * (1 - Math.pow((1 + rate) / (1 + 1.42 * rate), 10)), within(1.0));
    assertThat(inputs.warnings())
        .singleElement()
        .satisfies(warning -> assertThat(warning.message()).startsWith("XOF has no curve"));
  }

  private static Path workbook(String name) {
    Path file =
        Path.of(System.getProperty("riserva.data", ""), "eiopa", "EIOPA_RFR_" + name + ".xlsx");
    assumeTrue(Files.exists(file), "EIOPA's workbooks are not at hand");
    return file;
  }

  private static RiskFree curves(String date, Curve curve, RiskFreeTerms terms) {
    LocalDate day = LocalDate.parse(date, DateTimeFormatter.BASIC_ISO_DATE);
    return RiskFree.of(RuleSet.of(Regime.RULES_2016), curve, terms, day, "EUR", true);
  }

  private static void assertRates(Curve curve, double[] sheet, double tolerance) {
    for (int t = 1; t <= 150; t++) {
      assertThat(curve.spotRate(t))
          .as("%d years", t)
          .isCloseTo(sheet[ABOVE_FIRST_MATURITY + t], within(tolerance));
    }
  }

  /** The prices at 1 to 20 years, to the full precision that EIOPA's calibration vector gives. */
  private static Curve unroundedLiquidPoints(double[] basic, double[] calibration) {
    double alpha = basic[ALPHA];
    double[] prices = new double[20];
    for (int t = 1; t <= 20; t++) {
      double level = 1;
      for (int u = 1; u <= 20; u++) {
        double h =
            alpha * (t + u - Math.abs(t - u))
                + Math.exp(-alpha * (t + u))
                - Math.exp(-alpha * Math.abs(t - u));
        level += h / 2 * calibration[ABOVE_FIRST_MATURITY + u];
      }
      prices[t - 1] = level * Math.pow(1 + basic[UFR] / 100, -t);
    }
    return LogLinearCurve.ofDiscounts(years(20), prices);
  }

  private static Curve printed(double[] sheet, int last) {
    double[] rates =
        IntStream.rangeClosed(1, last).mapToDouble(t -> sheet[ABOVE_FIRST_MATURITY + t]).toArray();
    return LogLinearCurve.ofSpotRates(years(last), rates);
  }

  private static double[] years(int last) {
    return IntStream.rangeClosed(1, last).asDoubleStream().toArray();
  }

  /** One column of some sheets, by row number. */
  private static Map<String, double[]> read(String name, int column, String... sheets) {
    Map<String, double[]> columns = new HashMap<>();
    try (BundleFiles files = BundleFiles.open(workbook(name))) {
      for (Grid grid : files.files().get(0).sheets()) {
        if (List.of(sheets).contains(grid.name())) {
          double[] values = new double[161];
          try (Cells cells = grid.cells()) {
            while (cells.next() && cells.row() < values.length) {
              values[cells.row()] = cells.number(column).orElse(Double.NaN);
            }
          }
          columns.put(grid.name(), values);
        }
      }
    }
    return columns;
  }
}
