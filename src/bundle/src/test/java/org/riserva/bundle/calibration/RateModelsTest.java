package org.riserva.bundle.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.bundle.Bundle;
import org.riserva.bundle.Fixtures;
import org.riserva.bundle.SmallInsurer;
import org.riserva.bundle.output.ResultsJson;
import org.riserva.engine.calibration.SwaptionFit;
import org.riserva.engine.market.G2;
import org.riserva.engine.run.InputWarning;
import org.riserva.engine.run.Results;
import org.riserva.engine.simulation.RepricedSwaption;

/** The choice of rate model, and the swaptions that it is fitted to. */
class RateModelsTest {
  private static final Path MARKET = Path.of(System.getProperty("riserva.data", ""), "market");
  private static final String CIR =
      "rate_speed,0.2\nrate_mean,0.035\nrate_volatility,0.06\nrate_start,0.024\n";
  private static final String HEADINGS =
      "instrument,maturity,expiry,tenor,strike,normal_volatility,lognormal_volatility,price\n";
  private static final String QUOTES =
      HEADINGS
          + "swaption,,1,5,,0.0072,,\nswaption,,10,10,,,0.2,\nreceiver_swaption,,0.5,2,0.02,,,0.003\n";

  @TempDir private Path folder;

  private SmallInsurer insurer(String settings) {
    return new SmallInsurer(folder)
        .replace("settings.csv", CIR, settings.replace(' ', '\n') + "\n");
  }

  @Test
  void givenParametersMakeTheModel() {
    insurer(
        "rate_model,G2 g2_speed_x,0.5 g2_volatility_x,1% g2_speed_y,0.03 g2_volatility_y,0.009 g2_correlation,-0.7");
    Results results = Fixtures.value(folder);
    assertThat(results.assumptions().g2()).isEqualTo(new G2(0.5, 0.01, 0.03, 0.009, -0.7));
    assertThat(results.warnings()).isEmpty();
  }

  @Test
  void swaptionsAloneAreFittedOnTheBundlesCurveAndRepriced() throws IOException {
    insurer("rate_model,hull_white").put("quotes.csv", QUOTES);
    Results results = Fixtures.value(folder);
    SwaptionFit fit = results.calibration().swaptions();
    assertThat(results.assumptions().hullWhite().volatility()).isEqualTo(fit.values().get(1));
    assertThat(fit.rows().get(0).marketPrice()).isEqualTo(0.003);
    assertThat(fit.rows().get(2).contract().discounts().get(0))
        .isCloseTo(Math.pow(1.03, -10), within(1e-14));
    assertThat(results.simulation().swaptions())
        .extracting(RepricedSwaption::quote)
        .isEqualTo(fit.rows());
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    ResultsJson.write(results, json);
    Results read = ResultsJson.read(new ByteArrayInputStream(json.toByteArray()));
    assertThat(read.simulation()).isEqualTo(results.simulation());
    assertThat(read.assumptions()).isEqualTo(results.assumptions());
  }

  @Test
  void cirOnlyRepricesThem() {
    new SmallInsurer(folder).put("quotes.csv", QUOTES);
    assertThat(Fixtures.value(folder).simulation().swaptions())
        .hasSize(3)
        .allMatch(found -> found.passed() == null && found.simulatedPrice() > 0);
  }

  @Test
  void anotherModelsParametersAreWarnedOf() {
    new SmallInsurer(folder).append("settings.csv", "hull_white_volatility,0.008");
    assertThat(Fixtures.value(folder).warnings())
        .extracting(InputWarning::message)
        .containsExactly("the rate_model is cir, which does not use hull_white_volatility");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rate_model,vasicek                         | swaption,,5,5,,0.007,,      | is not one of cir, hull_white, g2
          rate_model,hull_white hull_white_speed,0.1 | swaption,,5,5,,0.007,,      | hull_white_volatility is missing
          rate_model,g2                              | swaption,,5,5,,0.007,,      | G2++ has 5 parameters
          rate_model,hull_white                      | swaption,5,,5,,0.007,,      | row 5: maturity "5" does not apply
          rate_model,hull_white                      | swaption,,5,,,0.007,,       | row 5: tenor is missing
          rate_model,hull_white                      | swaption,,5.1,5,,0.007,,    | row 5: a swaption must expire in a whole
          rate_model,hull_white                      | swaption,,5,2.5,,0.007,,    | row 5: a swaption's tenor must be
          rate_model,hull_white                      | swaption,,1,5,,0.007,,      | row 5: repeats a swaption
          rate_model,hull_white                      | cap,,5,,0.03,0.007,,        | row 5: expiry "5" applies only to a swaption
          rate_model,hull_white                      | swaption,,5,5,-0.01,,0.3,   | expiry 5.00 and tenor 5.00 needs its forward
          rate_model,hull_white                      | swaption,,5,5,0,,,0.001     | has a price that no volatility gives
          """)
  void faultsAreRefused(String settings, String quote, String message) {
    assertThat(insurer(settings).put("quotes.csv", QUOTES + quote + "\n").problems())
        .anySatisfy(problem -> assertThat(problem).contains(message));
  }

  @Test
  void aGaussianModelNeedsACurve() throws IOException {
    SmallInsurer insurer =
        insurer("rate_model,hull_white hull_white_speed,0.1 hull_white_volatility,0.01");
    Files.delete(folder.resolve("curve.csv"));
    assertThat(insurer.problems()).singleElement().asString().contains("needs a curve to fit");
  }

  @Test
  void propertysCorrelationsMustHoldTogether() {
    SmallInsurer insurer =
        insurer(
            CIR
                + "equity_volatility,0.2 equity_correlation,-0.8 property_volatility,0.1 property_correlation,0.8 property_equity_correlation,0.8");
    assertThat(insurer.problems()).singleElement().asString().contains("cannot hold together");
  }

  private SwaptionFit fitTo(String file, String text) {
    SmallInsurer insurer =
        insurer("rate_model,hull_white allow_other_curve_date,yes").put(file, text);
    try (Bundle.Accepted bundle = insurer.open()) {
      return bundle.inputs().calibration().swaptions();
    }
  }

  @Test
  void aMarketFileGivesItsOvernightSwapsAndAGridOfSwaptions() {
    SwaptionFit fit =
        fitTo(
            "market.csv",
            """
            2026-09-30,IR_SWAP/RATE/EUR/ESTER/2D/1D/1Y,0.02
            2026-09-30,IR_SWAP/RATE/EUR/ESTER/2D/1D/20Y,0.02
            2026-09-30,SWAPTION/RATE_NVOL/EUR/1Y/2Y/ATM,0.007
            2026-09-30,SWAPTION/RATE_NVOL/EUR/1Y/2Y/Smile/0.01,0.009
            2026-09-30,SWAPTION/RATE_LNVOL/EUR/1Y/2Y/ATM,99
            2026-09-30,SWAPTION/RATE_NVOL/EUR/3M/2Y/ATM,0.009
            2026-09-30,SWAPTION/RATE_NVOL/EUR/10Y/10Y/ATM,0.006
            """);
    assertThat(fit.rows()).hasSize(2);
    assertThat(fit.rows().get(0).marketPrice())
        .isCloseTo(
            (Math.pow(1.02, -2) + Math.pow(1.02, -3)) * 0.007 / Math.sqrt(2 * Math.PI),
            within(1e-12));
  }

  /** The reference fit took the same curve and the same 30 quotes from this file. */
  @Test
  void theEuroFileOf2025GivesTheReferenceFit() throws IOException {
    Path file = MARKET.resolve("eur_rates_vols_20250210.csv");
    assumeTrue(Files.exists(file), "the public market file is absent");
    SwaptionFit fit = fitTo(file.getFileName().toString(), Files.readString(file));
    assertThat(fit.rows()).hasSize(30);
    assertThat(fit.values().get(0)).isCloseTo(0.0194048, within(5e-8));
    assertThat(fit.values().get(1)).isCloseTo(0.00785068, within(5e-9));
  }
}
