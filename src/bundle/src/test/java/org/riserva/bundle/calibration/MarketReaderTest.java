package org.riserva.bundle.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.bundle.published.Folder;
import org.riserva.engine.calibration.CapFloor;
import org.riserva.engine.calibration.CirFit;
import org.riserva.engine.market.Cir;

class MarketReaderTest {
  private static final LocalDate DATE = LocalDate.of(2016, 2, 5);
  private static final String PARAMETERS =
      "setting,value\nrate_speed,0.3\nrate_mean,8%\nrate_volatility,0.15\nrate_start,0.05\n";

  /** Generated with SciPy from speed 0.25, mean 0.045, volatility 0.07 and start 0.02. */
  private static final String QUOTES =
      """
      Instrument;Maturity;Rate;Strike;Price
      Deposit;1;2,312886265363%;;
      Swap;3;2,760318774994%;;
      Swap;10;3,528417311306%;;
      Swap;30;3,980286572731%;;
      Cap;5;;4%;0,01032336125963
      Floor;10;;3%;0,02682201750315
      """;

  private Folder folder;

  @BeforeEach
  void start(@TempDir Path root) {
    folder = new Folder(root);
  }

  @Test
  void withoutACurveTheModelDiscounts() {
    Rates rates = read(folder.with("settings.csv", PARAMETERS), true).orElseThrow();
    assertThat(rates.curve().discount(10)).isCloseTo(0.514277221058, within(1e-11));
    assertThat(rates.calibration()).isNull();
  }

  @Test
  void aNegativeCurveNeedsNoModelUnlessATariffHasAFund() {
    folder.with("curve.csv", "maturity,rate\n2,-0.5%\n0,-0.5%\n1,-0.5%\n");
    assertThat(read(folder, false).orElseThrow().curve().discount(10))
        .isCloseTo(1.0514, within(5e-5));
    assertThat(read(folder, true)).isEmpty();
    assertThat(folder.faults()).contains("rate_speed is missing", "rate_start is missing");
  }

  @Test
  void quotesGiveCurveAndParameters() {
    Rates rates = read(folder.with("quotes.csv", QUOTES), true).orElseThrow();
    assertClose((Cir) rates.model(), new double[] {0.25, 0.045, 0.07, 0.02}, 1e-7);
    assertThat(rates.curve().spotRate(1)).isCloseTo(0.02312886265363, within(1e-13));
    assertThat(folder.warnings()).isEmpty();
  }

  @Test
  void oneSwapIsEnoughWhereOnlyACurveIsNeeded() {
    folder.with("quotes.csv", "instrument,maturity,rate\nswap,5,0.02\n");
    assertThat(read(folder, false).orElseThrow().curve().spotRate(3))
        .isCloseTo(0.02, within(1e-13));
  }

  @Test
  void givenParametersAndCurveWinOverQuotes() {
    folder.with("quotes.csv", QUOTES).with("curve.csv", "maturity,discount\n1,0.9\n");
    Rates rates = read(folder.with("settings.csv", PARAMETERS), true).orElseThrow();
    assertThat(rates.model()).isEqualTo(new Cir(0.3, 0.08, 0.15, 0.05));
    assertThat(rates.curve().discount(1)).isCloseTo(0.9, within(1e-15));
    assertThat(folder.warnings()).contains("CIR was not fitted");
  }

  @Test
  void aHistoryGivesTheRealWorldMean() {
    StringBuilder history = new StringBuilder("date,rate\n");
    for (int week = 0; week < 20; week++) {
      double rate = 0.03 + 0.02 * StrictMath.pow(0.9, week);
      history.append(DATE.minusWeeks(20 - week)).append(',').append(rate).append('\n');
    }
    folder.with("settings.csv", PARAMETERS).with("rate_history.csv", history.toString());
    assertThat(read(folder, true).orElseThrow().realWorldMean()).isCloseTo(0.03, within(1e-10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "curve|maturity,rate/1,3|row 2: rate \"3\" is outside",
        "curve|maturity,rate/1,0.01/1,0.02|row 3: maturity \"1\" is repeated",
        "curve|maturity,discount/1,0.03|means a rate outside",
        "curve|maturity,rate,discount/1,0.01,0.9|does not agree",
        "curve|maturity,rate/1,|needs a rate or a discount",
        "quotes|instrument,maturity,rate/swap,1,0.01/deposit,1,0.01|already has a swap",
        "quotes|instrument,maturity,strike/cap,5,0.01|exactly one of price",
        "quotes|instrument,maturity,strike,price/cap,1.2,0.01,0.01|whole number of periods",
        "quotes|instrument,maturity,strike,price/cap,2,0.01,0.01|at least one swap",
        "quotes|instrument,maturity,strike,lognormal_volatility/cap,2,0,0.3|strike plus shift",
        "quotes|instrument,maturity,rate/swap,1,0.01|at least four quotes",
        "quotes|instrument,maturity,rate/deposit,2,0.01|row 2: a deposit pays once",
        "quotes|instrument,maturity,rate,strike/swap,2,0.01,0.01|applies only to a cap or floor",
        "quotes|instrument,maturity/swap,2|rate is missing",
        "quotes|instrument,maturity,price/cap,2,0.01|strike is missing",
        "quotes|instrument,maturity,rate,strike,price/cap,2,0.01,0.01,0.01|applies only to a swap",
        "quotes|instrument,maturity,strike,price,shift/cap,2,0.01,0.01,0.01|only to a lognormal",
        "quotes|instrument,maturity,strike,price/cap,2,0.01,0|must be above zero",
        "quotes|instrument,maturity,strike,price/cap,2,0.01,0.01/cap,2,0.01,0.02|row 3: repeats a cap",
        "rate_history|date,rate/2016-01-01,0.01/2016-01-01,0.02|row 3: date \"2016-01-01\" is repeated",
        "rate_history|date,rate/2016-03-01,0.01|is after the valuation date",
        "rate_history|date,rate/2016-01-01,0.01|at least 12 rates"
      })
  void refusesFaultyTables(String table, String lines, String message) {
    assertThat(read(folder.with(table + ".csv", lines.replace('/', '\n') + "\n"), true)).isEmpty();
    assertThat(folder.faults()).startsWith(table + ".csv").contains(message).hasLineCount(1);
  }

  @Test
  void refusesTwoSetsOfQuotes() {
    folder.with("quotes.csv", QUOTES).with("market.txt", "20160205 MM/RATE/EUR/2D/6M 0.036\n");
    assertThat(read(folder, true)).isEmpty();
    assertThat(folder.faults()).startsWith("market.txt").contains("one of two sets of quotes");
  }

  @Test
  void takesFromAnOreFileTheSixMonthCurveAndOptionsOutOfTheMoney() {
    folder.with(
        "market.txt",
        """
        # invented
        20160205 MM/RATE/EUR/2D/6M 0.036
        20160205 IR_SWAP/RATE/EUR/2D/3M/5Y 0.2
        20160205 IR_SWAP/RATE/EUR/2D/6M/5Y 0.04
        20160205 CAPFLOOR/RATE_NVOL/EUR/5Y/6M/0/0/0.03 0.008
        20160205 CAPFLOOR/RATE_NVOL/EUR/5Y/6M/0/0/0.05 0.009
        20160205 CAPFLOOR/RATE_NVOL/EUR/5Y/6M/0/0/0.1 0.02
        20160205 CAPFLOOR/RATE_LNVOL/EUR/5Y/6M/0/0/0.04 0.2
        """);
    Rates rates = read(folder, true).orElseThrow();
    assertThat(rates.curve().discount(0.5)).isCloseTo(1 / 1.01825, within(1e-14));
    assertThat(rates.calibration().riskNeutral().options())
        .extracting(row -> row.quote().contract())
        .containsExactly(
            new CapFloor(CapFloor.Kind.FLOOR, 5, 0.03, 2),
            new CapFloor(CapFloor.Kind.CAP, 5, 0.05, 2));
    folder.read(tables -> MarketReader.read(tables, DATE.plusDays(1), "USD", true));
    assertThat(folder.faults()).contains("is of 2016-02-05", "for the euro only");
  }

  /** The expected figures are from a separate bootstrap and fit, written with SciPy. */
  @Test
  void theEuroQuotesOf2016FitPoorlyAndSaySo() throws IOException {
    Rates rates =
        read(folder.withPublished("", "market/eur_rates_vols_20160205.txt"), true).orElseThrow();
    assertThat(rates.curve().discount(10)).isCloseTo(0.9319598796991788, within(1e-12));
    assertThat(rates.curve().discount(50)).isCloseTo(0.5838450144682159, within(1e-12));
    CirFit fit = rates.calibration().riskNeutral();
    assertClose(fit.parameters(), new double[] {0.105757, 0.024186, 0.175466, 0}, 1e-4);
    assertThat(fit.poor()).isTrue();
    assertThat(fit.atBound()).containsExactly("rate_start");
    assertThat(folder.warnings()).contains("is poor", "sits at its lower bound");
  }

  private static Optional<Rates> read(Folder bundle, boolean simulated) {
    return bundle.read(tables -> MarketReader.read(tables, DATE, "EUR", simulated));
  }

  private static void assertClose(Cir model, double[] expected, double tolerance) {
    assertThat(new double[] {model.speed(), model.mean(), model.volatility(), model.start()})
        .containsExactly(expected, within(tolerance));
  }
}
