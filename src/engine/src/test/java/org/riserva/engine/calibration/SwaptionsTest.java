package org.riserva.engine.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.calibration.OptionQuote.Measure;
import org.riserva.engine.calibration.Swaption.Side;
import org.riserva.engine.capital.RealWorld;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.curve.LogLinearCurve;
import org.riserva.engine.market.Equity;
import org.riserva.engine.market.G2;
import org.riserva.engine.market.HullWhite;
import org.riserva.engine.market.Market;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.run.Engine;
import org.riserva.engine.run.Inputs;
import org.riserva.engine.run.SimulationQuality;
import org.riserva.engine.simulation.MartingaleTest;
import org.riserva.engine.simulation.RepricedSwaption;
import org.riserva.engine.solvency.SolvencyInputs;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Offer;
import org.riserva.engine.valuation.PolicyOutput;

/**
 * The files hold a euro curve, 90 prices from QuantLib 1.29, and a fit of Hull-White to 30 quotes.
 */
class SwaptionsTest {
  private static final List<double[]> NODES = rows("quantlib-curve.csv");
  private static final Curve CURVE =
      LogLinearCurve.ofDiscounts(
          NODES.stream().mapToDouble(row -> row[0]).toArray(),
          NODES.stream().mapToDouble(row -> row[1]).toArray());
  private static final List<double[]> FIT = rows("quantlib-hull-white-fit.csv");
  private static final List<SwaptionQuote> QUOTES =
      FIT.stream().map(row -> quote(Side.PAYER, row[0], row[1], null, row[2])).toList();
  private static final HullWhite HULL_WHITE = HullWhite.on(CURVE, 0.03, 0.008);
  private static final G2 TWO_FACTORS = new G2(0.5, 0.01, 0.03, 0.009, -0.7);

  private static List<double[]> rows(String file) {
    try (InputStream in = SwaptionsTest.class.getResourceAsStream(file)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(
              line -> Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static SwaptionQuote quote(
      Side side, double expiry, double tenor, Double strike, double volatility) {
    return new SwaptionQuote(
        side, expiry, tenor, 1, strike, Measure.NORMAL_VOLATILITY, volatility, 0);
  }

  @Test
  void bothModelsGiveQuantLibsPrices() {
    assertThat(rows("quantlib-payer-swaptions.csv"))
        .hasSize(90)
        .allSatisfy(
            row -> {
              Swaption swaption = quote(Side.PAYER, row[0], row[1], row[2], 1).on(CURVE);
              assertThat(GaussianSwaption.price(swaption, HULL_WHITE))
                  .isCloseTo(row[3], within(2e-8));
              assertThat(GaussianSwaption.price(swaption, TWO_FACTORS))
                  .isCloseTo(row[4], within(2e-8));
            });
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 0.01, 0.03, 0.009, -1, 0.02, PAYER",
    "0.12, 0.05, 0.08, 0.045, -0.999, 0.03, RECEIVER",
    "2, 0.03, 0.0001, 0.006, 1, -0.005, RECEIVER",
    "0.1, 0, 0.05, 0.01, 0, -0.01, PAYER"
  })
  void extremeFactorsAndNegativeStrikesAgreeWithPlainIntegration(
      double a, double sigma, double b, double eta, double rho, double strike, Side side) {
    G2 model = new G2(a, sigma, b, eta, rho);
    Swaption swaption = quote(side, 5, 15, strike, 1).on(CURVE);
    double[] payments = IntStream.rangeClosed(1, 15).mapToDouble(k -> strike + k / 15).toArray();

    assertThat(GaussianSwaption.price(swaption, model))
        .isCloseTo(BondOptions.price(model, CURVE, 5, payments, -swaption.sign()), within(1e-6));
  }

  @Test
  void hullWhiteIsFittedAsInTheReference() {
    SwaptionFit fit = SwaptionFit.of(QUOTES, CURVE, GaussianKind.HULL_WHITE);

    assertThat(fit.values().get(0)).isCloseTo(0.0194048, within(5e-8));
    assertThat(fit.values().get(1)).isCloseTo(0.00785068, within(5e-9));
    assertThat(fit.error()).isCloseTo(0.019565, within(5e-7));
    assertThat(fit.findings()).isEmpty();
    for (int i = 0; i < FIT.size(); i++) {
      assertThat(fit.rows().get(i).marketPrice()).isCloseTo(FIT.get(i)[5], within(1e-10));
      assertThat(fit.rows().get(i).modelPrice()).isCloseTo(FIT.get(i)[6], within(2e-8));
    }
  }

  @Test
  void twoFactorsFitAsWellAsInTheReference() {
    SwaptionFit fit = SwaptionFit.of(QUOTES, CURVE, GaussianKind.G2);

    assertThat(fit.error()).isCloseTo(0.012974, within(5e-7));
    assertThat(fit.findings()).singleElement().asString().startsWith("The fitted short rate");
  }

  @Test
  void aPoorFitAndABoundAreReported() {
    List<SwaptionQuote> rising =
        List.of(quote(Side.PAYER, 1, 2, null, 0.003), quote(Side.PAYER, 20, 20, null, 0.012));

    assertThat(SwaptionFit.of(rising, CURVE, GaussianKind.HULL_WHITE).findings())
        .satisfiesExactly(
            poor -> assertThat(poor).startsWith("The fit to the swaptions is poor"),
            bound -> assertThat(bound).startsWith("hull_white_speed sits at its lower bound"));
    assertThatThrownBy(() -> SwaptionFit.of(rising, CURVE, GaussianKind.G2))
        .hasMessageContaining("G2++ has 5 parameters");
  }

  @ParameterizedTest
  @CsvSource({
    "HULL_WHITE, 0.03 0.008",
    "G2, 0.5 0.01 0.03 0.009 -0.7",
    "G2, 6 0.2 0.023 0.008 -0.72"
  })
  void aCloseRepricesItsSwaptionsAndItsAssets(GaussianKind kind, String parameters) {
    List<Double> values = Stream.of(parameters.split(" ", -1)).map(Double::valueOf).toList();
    List<SwaptionQuote> quotes = new ArrayList<>(QUOTES);
    quotes.add(quote(Side.RECEIVER, 0.25, 4, 0.02, 0.007));
    Calibration calibration =
        new Calibration(
            null, List.of(), null, null, SwaptionFit.stated(quotes, CURVE, kind, values));
    Market market =
        new Market(CURVE, kind.model(values, CURVE), new Equity(0.2, -0.3), List.of(Offer.MIXED));
    Tariff tariff = Offer.tariff(Product.ENDOWMENT, PremiumType.SINGLE, Offer::participating);
    Book book = Books.book(market, 4096, List.of(Cover.policy(tariff, c -> c.term = 26)));
    Inputs inputs =
        new Inputs(
            "E", "EUR", book, new RealWorld(null, null, null), calibration, SolvencyInputs.NONE);

    SimulationQuality quality = Engine.run(inputs, Workers.SINGLE, PolicyOutput.NONE).simulation();

    assertThat(quality.martingaleTests()).hasSize(12).allMatch(MartingaleTest::passed);
    assertThat(quality.swaptions())
        .hasSize(31)
        .allMatch(RepricedSwaption::passed)
        .allSatisfy(
            found ->
                assertThat(found.simulatedPrice())
                    .isCloseTo(found.quote().modelPrice(), withinPercentage(4)));
  }
}
