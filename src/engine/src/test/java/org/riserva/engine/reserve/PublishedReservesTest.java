package org.riserva.engine.reserve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.capital.InternalModel;
import org.riserva.engine.capital.RiskCapital;
import org.riserva.engine.capital.RiskLoss;
import org.riserva.engine.capital.RiskLosses;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Offer;

class PublishedReservesTest {

  /**
   * De Felice and Moriconi 2004, table 1: a pure endowment of 100 with 20 to 6 years left. The
   * printed column keeps the insured at age 40 in every row, although its equation 53 ages him. Its
   * last row is 82.3747, which only rounding twice turns into the printed 82.38.
   */
  @Test
  void theTraditionalReservesOfTableOne() {
    double[] printed = {
      47.88, 50.13, 52.40, 54.70, 57.04, 59.41, 61.81, 64.25, 66.71, 69.21, 71.75, 74.33, 76.96,
      79.64, 82.38
    };
    Tariff tariff =
        Offer.tariff(
            Product.PURE_ENDOWMENT,
            PremiumType.SINGLE,
            t -> t.participating().technicalRate = 0.03);
    for (int year = 0; year < printed.length; year++) {
      int months = 12 * year;
      Policy policy =
          Cover.policy(
              tariff,
              c -> {
                c.sum = 100;
                c.months = months;
                c.age = 40 - months / 12;
              });
      BigDecimal reserve =
          BigDecimal.valueOf(Books.traditional(policy)).setScale(3, RoundingMode.HALF_UP);
      assertThat(reserve.setScale(2, RoundingMode.HALF_UP).doubleValue())
          .as("year %d", year)
          .isEqualTo(printed[year]);
    }
  }

  /** Johansson 2008, section 8.7, whose printed 830.85 counts the cross term once. */
  @Test
  void theAggregationOfJohanssonsCapitals() {
    RiskLosses unused = new RiskLosses(null, null, null, new RiskLoss(0, 0, 0, 0));
    InternalModel model =
        InternalModel.of(new RiskCapital(814.06, 0.0, 6.12, 92.92, unused), 14_865.69);

    assertThat(model.life()).isCloseTo(93.12, within(0.005));
    assertThat(model.bscr()).isCloseTo(842.18, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({"3, 0.001", "4, 0.0015", "5, 0.0015", "6, 0.003"})
  void shortTermCoverHasALowerSolvencyMargin(int term, double rate) {
    Policy policy =
        Cover.policy(
            Offer.tariff(Product.TERM, PremiumType.CONSTANT, t -> {}),
            c -> {
              c.term = term;
              c.months = 5;
            });
    double reserve = Books.traditional(policy);

    assertThat(reserve).isNegative();
    assertThat(margin(policy)).isCloseTo(rate * (100_000 - reserve), within(1e-9));
  }

  @Test
  void unitsNeedOnePercentWithoutAGuaranteeAndFourWithOne() {
    Tariff tariff =
        Offer.tariff(Product.UNIT_LINKED, PremiumType.SINGLE, t -> t.fund = Offer.MIXED);

    assertThat(margin(Cover.policy(tariff, c -> {}))).isCloseTo(1000, within(1e-6));
    assertThat(margin(Cover.policy(tariff, c -> c.floor = 120_000.0)))
        .isCloseTo(4000, within(1e-6));
  }

  private static double margin(Policy policy) {
    return Books.close(Books.book(Books.MARKET, 128, List.of(policy)), Workers.SINGLE)
        .solvency1()
        .margin();
  }
}
