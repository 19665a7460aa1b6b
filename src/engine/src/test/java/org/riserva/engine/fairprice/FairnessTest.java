package org.riserva.engine.fairprice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FairnessTest {

  /** In 60-digit arithmetic this root is 1746.4998 basis points, a hair short of rounding up. */
  private static final String ROUNDED_UP_IN_PRINT = "eta,0.1,0.095,,0.4,1747";

  /** The file holds tables 1 to 6 of A. R. Bacinello, ASTIN Bulletin, 2001. */
  @Test
  void everyCellOfThePapersTablesMatchesToTheBasisPoint() throws IOException {
    List<String> cells;
    try (InputStream in = getClass().getResourceAsStream("bacinello-2001-tables.csv")) {
      cells = new String(in.readAllBytes(), UTF_8).lines().skip(1).toList();
    }
    assertThat(cells).hasSize(570);
    for (String cell : cells) {
      String[] f = cell.split(",", -1);
      ContractTerms fair = solved(number(f[1]), number(f[2]), number(f[3]), number(f[4]));
      double answer =
          switch (f[0]) {
            case "i" -> fair.technicalRate();
            case "eta" -> fair.participation();
            default -> fair.volatility();
          };
      if (cell.equals(ROUNDED_UP_IN_PRINT)) {
        assertThat(answer).isCloseTo(0.17464998207235344, within(1e-14));
      } else {
        assertThat(Math.round(answer * 1e4)).as(cell).isEqualTo(Long.parseLong(f[5]));
      }
    }
  }

  /** The expected roots were found with 60-digit decimal arithmetic. */
  @Test
  void solvesToFullPrecision() {
    assertThat(solved(0.03, null, 0.3, 0.15).technicalRate())
        .isCloseTo(0.014277119091925253, within(1e-15));
    assertThat(solved(0.1, 0.03, null, 0.2).participation())
        .isCloseTo(0.63769596501894077, within(1e-14));
    assertThat(solved(0.03, 0.02, 0.8, null).volatility())
        .isCloseTo(0.024653040646419152, within(1e-15));
  }

  @Test
  void aWorthlessCallLeavesTheMarketRate() {
    assertThat(solved(0.1, null, 0.01, 0.001).technicalRate())
        .isCloseTo(Math.expm1(0.1), within(1e-16));
  }

  @ParameterizedTest
  @CsvSource({
    "0.03,,0.8,0.05,condition 29",
    "0.03,,0.6,0.10,must be below 0.529",
    "0.03,,1,0.0001,condition 29",
    "0.03,0.031,,0.1,condition 24",
    "0.03,0.031,0.5,,condition 24",
    "0,,0.5,0.1,market rate must be positive",
    "-0.01,0,,0.1,market rate must be positive",
    "0.1,0,0.09,,condition 43",
    "0.1,0,1,,below 1",
    "3,0.01,,0.1,market rate",
    "NaN,0.01,,0.1,market rate",
    "0.03,-0.01,,0.1,technical rate",
    "0.03,0.01,80,,participation",
    "0.03,0.01,,0,volatility",
    "0.03,0.01,,Infinity,volatility",
    "0.03,0.01,,,exactly two",
    "0.03,0.01,0.5,0.1,exactly two"
  })
  void namesTheConditionThatFails(double r, Double i, Double eta, Double sigma, String words) {
    assertThat(Fairness.solve(r, i, eta, sigma))
        .isInstanceOfSatisfying(
            Solution.None.class, none -> assertThat(none.reason()).contains(words));
  }

  @Test
  void moreOfOneTermMeansLessOfAnother() {
    TradeOff curves = TradeOff.through(solved(0.03, 0.01, null, 0.1));
    assertThat(curves.atVolatility().stream().map(t -> -t.participation())).hasSize(40).isSorted();
    assertThat(curves.atTechnicalRate().stream().map(t -> -t.participation()))
        .hasSize(39)
        .isSorted();
    assertThat(curves.atParticipation().stream().map(t -> -t.volatility())).hasSize(40).isSorted();
    assertThat(curves.atVolatility().get(0).participation()).isCloseTo(0.5295, within(5e-5));
  }

  @ParameterizedTest
  @CsvSource({"0.01,0.8,0.01", "0.03,0.5,0.01", "0,1,0.015", "-0.01,0.9,0", "0.005,0.95,0.02"})
  void aRetainedRateAgreesWithIntegration(double minimum, double beta, double retained) {
    double expected =
        price(0.03, 0.1, ret -> Math.max(minimum, Math.min(beta * ret, ret - retained)) - ret);
    assertThat(new FundYear(0.03, 0.1).excessCost(minimum, beta, retained))
        .isCloseTo(expected, within(1e-8));
  }

  @Test
  void fairTermsMakeTheTariffPremiumsFair() {
    FairPremiums premiums =
        FairPremiums.of(solved(0.05, 0.02, null, 0.1), 1000, new double[] {0.01, 0.02, 0.03});
    double single = 1000 * (0.01 / 1.02 + 0.99 * 0.02 / 1.0404 + 0.99 * 0.98 / 1.061208);
    double annuity = 1 + 0.99 / 1.02 + 0.99 * 0.98 / 1.0404;
    assertThat(premiums.single().tariff()).isCloseTo(single, within(1e-10));
    assertThat(premiums.single().fair()).isCloseTo(single, within(1e-10));
    assertThat(premiums.periodic().tariff()).isCloseTo(single / annuity, within(1e-10));
    assertThat(premiums.periodic().fair()).isCloseTo(single / annuity, within(1e-10));
  }

  /** Section 5: the insurer gains in good years and loses the puts' payoff in bad ones. */
  @Test
  void theGainsLessThePutsAreWhatTheTariffChargesAboveTheFairPremium() {
    ContractTerms terms = new ContractTerms(0.04, 0.02, 0.8, 0.12);
    double put = price(0.04, 0.12, ret -> Math.max(0.02 - ret, 0));
    double gain = price(0.04, 0.12, ret -> Math.max(ret - Math.max(0.02, 0.8 * ret), 0));
    double v = price(0.04, 0.12, ret -> (1 + Math.max(0.02, 0.8 * ret)) / 1.02);
    FairPremiums premiums = FairPremiums.of(terms, 1000, new double[] {0.01, 0.02, 0.03});

    assertThat(terms.hedgePut()).isCloseTo(put, within(1e-8));
    FairPremiums.Premium single = premiums.single();
    assertThat(single.hedgeValue() * (gain / put - 1))
        .isCloseTo(single.tariff() - single.fair(), within(1e-4));
    FairPremiums.Premium periodic = premiums.periodic();
    assertThat(periodic.hedge().get(0).notional()).isCloseTo(periodic.tariff(), within(1e-10));
    assertThat(periodic.hedgeValue() * (gain / put - 1))
        .isCloseTo(
            (periodic.tariff() - periodic.fair()) * (1 + 0.99 * v + 0.99 * 0.98 * v * v),
            within(1e-4));
  }

  /** The price of a payoff of the year's return, by the midpoint rule over the normal density. */
  private static double price(double r, double sigma, DoubleUnaryOperator payoff) {
    double step = 2e-4;
    double sum = 0;
    for (double z = -8 + step / 2; z < 8; z += step) {
      double ret = Math.expm1(r - sigma * sigma / 2 + sigma * z);
      sum += payoff.applyAsDouble(ret) * Math.exp(-z * z / 2);
    }
    return Math.exp(-r) * sum * step / Math.sqrt(2 * Math.PI);
  }

  private static ContractTerms solved(double r, Double i, Double eta, Double sigma) {
    return ((Solution.Found) Fairness.solve(r, i, eta, sigma)).terms();
  }

  private static Double number(String field) {
    return field.isEmpty() ? null : Double.valueOf(field);
  }
}
