package org.riserva.engine.scr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.regulation.RuleSet;

/** What the published cases leave out, worked by hand. */
class AggregationByHandTest {
  private static final RuleSet OLD = RuleSet.of(Regime.RULES_2016);
  private static final RuleSet NEW = RuleSet.of(Regime.RULES_2027);
  private static final Offset<Double> EXACT = within(1e-7);

  private static Scenario loss(Risk risk, String subject, double gross, double net) {
    return new Scenario(risk, subject, 0, 0, 0, gross, net);
  }

  @Test
  void theNetFigurePicksTheDirectionAndTheMatrix() {
    List<Scenario> scenarios =
        List.of(
            loss(Risk.INTEREST_UP, null, 900, 90),
            loss(Risk.INTEREST_DOWN, null, 100, 100),
            loss(Risk.EQUITY_TYPE1, null, 200, 200),
            loss(Risk.PROPERTY, null, 50, 50),
            loss(Risk.SPREAD, null, 300, 300));
    // Squares 142,500; equity with property 15,000 and spread 90,000; property with spread 15,000.
    double withoutInterest = 262_500;

    MarketRisk market = MarketRisk.of(OLD, scenarios);

    assertThat(market.interestScenario()).isEqualTo(Risk.INTEREST_DOWN);
    assertThat(market.gross().interest()).isEqualTo(100);
    assertThat(market.gross().total())
        .isCloseTo(Math.sqrt(withoutInterest + 20_000 + 5_000 + 30_000), EXACT);
    assertThat(MarketRisk.of(NEW, scenarios).gross().total())
        .isCloseTo(Math.sqrt(withoutInterest + 20_000 + 5_000 + 15_000), EXACT);
  }

  @Test
  void eachCurrencyKeepsItsWorseNetDirectionAndNamesAreIndependent() {
    MarketRisk market =
        MarketRisk.of(
            OLD,
            List.of(
                loss(Risk.CURRENCY_UP, "USD", 1, 8),
                loss(Risk.CURRENCY_DOWN, "USD", 50, 7),
                loss(Risk.CURRENCY_UP, "GBP", -20, -5),
                loss(Risk.CURRENCY_DOWN, "GBP", 20, 5),
                loss(Risk.CONCENTRATION, "A", 30, 3),
                loss(Risk.CONCENTRATION, "B", 40, 4)));

    assertThat(market.gross().currency()).isEqualTo(21);
    assertThat(market.net().currency()).isEqualTo(13);
    assertThat(market.gross().concentration()).isEqualTo(50);
    assertThat(market.net().concentration()).isEqualTo(5);
  }

  @Test
  void theNetFigurePicksTheLapseScenario() {
    Map<Risk, Charge> charges =
        Map.of(
            Risk.LAPSE_MASS, new Charge(500, 20),
            Risk.LAPSE_DOWN, new Charge(40, 30),
            Risk.REVISION, new Charge(10, 10),
            Risk.EXPENSE, new Charge(20, 20));

    LifeRisk life = LifeRisk.of(OLD, risk -> charges.getOrDefault(risk, Charge.NONE));

    assertThat(life.lapseScenario()).isEqualTo(Risk.LAPSE_DOWN);
    assertThat(life.gross().total()).isCloseTo(Math.sqrt(1600 + 100 + 400 + 800 + 200), EXACT);
  }

  @ParameterizedTest
  @CsvSource({"400, 1000, -600", "400, 250, -250", "400, 0, 0", "1200, 1000, 0"})
  void absorptionIsCappedByDiscretionaryBenefits(double net, double benefits, double expected) {
    Charge none = Charge.NONE;
    BasicScr basic = BasicScr.of(OLD, new Charge(1000, net), none, none, none, none, 50);

    assertThat(basic.total().gross()).isEqualTo(1040);
    assertThat(basic.absorptionByProvisions(benefits)).isEqualTo(expected);
  }

  @Test
  void nonLifeIsHalfCorrelatedWithDefault() {
    Charge ten = Charge.unabsorbed(10);

    assertThat(BasicScr.of(OLD, Charge.NONE, ten, ten, Charge.NONE, ten, 0).total().net())
        .isCloseTo(Math.sqrt(300 + 50 + 100), EXACT);
  }

  @ParameterizedTest
  @CsvSource({"400, 0, -250", "100, 0, -100", "100, 200, -150", "-30, 200, -20", "-80, 200, 0"})
  void taxAbsorbsOnlyWhatIsShown(double netLiability, double futureProfit, double expected) {
    assertThat(TaxAbsorption.of(0.25, 1000, netLiability, futureProfit).total())
        .isCloseTo(expected, EXACT);
  }

  @ParameterizedTest
  @CsvSource({
    "1000, 500, 1000, 1000, 66", // 40 on premiums and 16 on their growth
    "1000, 1000, 20000, 1000, 100", // 90 on provisions
    "1000, 1000, 20000, 100, 40" // capped at 30
  })
  void operationalRisk(
      double premiums, double previous, double provisions, double bscr, double expected) {
    var volumes = new OperationalRisk.Volumes(premiums, previous, provisions, 40);

    assertThat(OperationalRisk.of(OLD, volumes, bscr).total()).isCloseTo(expected, EXACT);
  }

  @ParameterizedTest
  @CsvSource({"100e6, 37e6", "200e6, 50e6", "60e6, 27e6", "8e6, 4e6"})
  void theMcrStaysInItsCorridorAndAboveItsFloor(double scr, double expected) {
    var volumes = new MinimumCapital.Volumes(1000e6, 0, 0, -50e6, 0);

    assertThat(MinimumCapital.of(OLD, volumes, scr).total()).isCloseTo(expected, EXACT);
  }

  @Test
  void theRiskMarginOfALevelScrIsAnAnnuity() {
    double annuity = (1 - Math.pow(1.02, -30)) / 0.02;
    // The time factor 0.96^t is above its floor of a half for t = 0 to 16.
    double v = 0.96 / 1.02;
    double weighted =
        (1 - Math.pow(v, 17)) / (1 - v) / 1.02
            + 0.5 * (Math.pow(1.02, -17) - Math.pow(1.02, -30)) / 0.02;

    assertThat(RiskMargin.of(OLD, Curve.flat(0.02), 30, t -> 100).total())
        .isCloseTo(6 * annuity, EXACT);
    assertThat(RiskMargin.of(NEW, Curve.flat(0.02), 30, t -> 100).total())
        .isCloseTo(4.75 * weighted, EXACT);
  }

  @Test
  void aLaterYearHasItsOwnChargesProvisionsAndPremiums() {
    Map<Risk, Charge> life =
        Map.of(Risk.LONGEVITY, new Charge(180, 40), Risk.CATASTROPHE, new Charge(15, 15));
    Map<Risk, Double> later = Map.of(Risk.LONGEVITY, 26.0, Risk.CATASTROPHE, 30.0);
    var buyer =
        new ReferenceUndertaking(
            risk -> life.getOrDefault(risk, Charge.NONE),
            Charge.NONE,
            Charge.NONE,
            0,
            new OperationalRisk.Volumes(100, 100, 10_000, 0),
            50,
            Map.of(
                LineOfBusiness.WITH_PROFIT,
                List.of(
                    new FutureYear(Map.of(), 10_000, 12_000, 0, 0),
                    new FutureYear(later, 1000, 1200, 0, 100),
                    new FutureYear(later, 1000, 1200, 0, 130))));

    // Gross √((26 + 14)² + 30²), less the 5 of discretionary benefits left, plus 0.45% of 1,000.
    assertThat(buyer.scr(OLD, 1)).isCloseTo(50 - 5 + 4.5, EXACT);
    // 4% of the premiums, and of their growth beyond 20%.
    assertThat(buyer.scr(OLD, 2)).isCloseTo(50 - 5 + 0.04 * (130 + 10), EXACT);
  }

  @Test
  void theGrossFigureBreaksATieOfNetFigures() {
    assertThat(new Charge(9, 5).exceeds(new Charge(8, 5))).isTrue();
    assertThat(new Charge(7, 5).exceeds(new Charge(8, 5))).isFalse();
    assertThat(new Charge(8, 5).exceeds(new Charge(8, 5))).isFalse();
  }

  @Test
  void diversificationIsTheTotalLessEverySubModuleOnce() {
    assertThat(new LifeRisk.Charges(1, 2, 4, 8, 16, 30, 31, 32, 32, 64, 100).diversification())
        .isEqualTo(100 - 127);
    assertThat(new MarketRisk.Charges(1, 0.5, 1, 2, 4, 8, 16, 32, 50).diversification())
        .isEqualTo(50 - 63);
  }

  @Test
  void bothKindsOfInfrastructureJoinEquityOfTypeTwo() {
    List<Scenario> scenarios =
        List.of(
            loss(Risk.EQUITY_TYPE1, null, 100, 100),
            loss(Risk.EQUITY_TYPE2, null, 30, 30),
            loss(Risk.INFRASTRUCTURE, null, 20, 20),
            loss(Risk.INFRASTRUCTURE_CORPORATE, null, 10, 10));

    assertThat(MarketRisk.of(OLD, scenarios).net().equity())
        .isCloseTo(Math.sqrt(10_000 + 9000 + 3600), EXACT);
  }

  @Test
  void futureProfitJustifiesOnlyWhatTheLiabilitiesLeave() {
    assertThat(TaxAbsorption.of(0.25, 1000, 100, 4000))
        .isEqualTo(new TaxAbsorption(-250, -100, -150, -250));
  }
}
