package org.riserva.engine.profit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.SimpsonIntegrator;
import org.junit.jupiter.api.Test;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.fairprice.ContractTerms;
import org.riserva.engine.fairprice.FairPremiums;
import org.riserva.engine.fairprice.FairPricing;
import org.riserva.engine.fairprice.FairPricingAnalysis;
import org.riserva.engine.market.Cir;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.Market;
import org.riserva.engine.mortality.ImprovementScale;
import org.riserva.engine.mortality.ItalianTables;
import org.riserva.engine.mortality.ScaledTable;
import org.riserva.engine.mortality.Sex;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.NotComputed;
import org.riserva.engine.valuation.Offer;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.PolicyOutput;

/** The simulation engine against Bacinello's closed form, in her market of one constant rate. */
class NewBusinessTest {
  private static final ContractTerms TERMS = new ContractTerms(0.05, 0.02, 0.8, 0.1);
  private static final Market MARKET = Books.flat(Math.expm1(0.05), 0.1);

  @Test
  void simulatedFairPremiumsAgreeWithTheClosedForm() {
    double[] q =
        IntStream.range(40, 60).mapToDouble(ItalianTables.SI81.rates(Sex.MALE)::at).toArray();
    FairPremiums closed = FairPremiums.of(TERMS, 100_000, q);
    List<ProfitTest> tests =
        test(
            20_000,
            offer(tariff(PremiumType.SINGLE, 0.8), null, 0),
            offer(tariff(PremiumType.INDEXED, 0.8), null, 0));

    assertThat(tests.get(0).netPremium()).isCloseTo(closed.single().tariff(), within(1e-7));
    assertThat(tests.get(1).netPremium()).isCloseTo(closed.periodic().tariff(), within(1e-7));
    assertThat(tests.get(0).fairPremium()).isCloseTo(closed.single().fair(), withinPercentage(0.1));
    assertThat(tests.get(1).fairPremium())
        .isCloseTo(closed.periodic().fair(), withinPercentage(0.1));
  }

  @Test
  void atItsFairParticipationATariffsReservesAreEqual() {
    Plan plan = plan(tariff(PremiumType.SINGLE, 0.8), 128);
    FairPricingAnalysis analysis = new FairPricingAnalysis(plan);
    FairPricing.TariffFairness found =
        analysis.results(plan.run(PolicyOutput.NONE)).tariffs().get(0);
    assertThat(found.volatility()).isCloseTo(0.1, within(1e-15));
    assertThat(found.hedgePut()).isCloseTo(TERMS.hedgePut(), within(1e-15));

    Policy fair =
        Cover.policy(tariff(PremiumType.SINGLE, found.fairParticipation()), c -> c.months = 60);
    assertThat(Books.value(MARKET, 20_000, fair, Experience.FIRST_ORDER, Rule.FULL))
        .isCloseTo(Books.traditional(fair), withinPercentage(0.1));
  }

  /** Here rates move, and the closed form sees that only through the fund's volatility. */
  @Test
  void aYearAtTheFairParticipationIsFairInTheFullModelToo() {
    Consumer<Offer> terms = t -> t.participating().technicalRate = 0.01;
    Policy policy =
        Cover.policy(Offer.tariff(Product.ENDOWMENT, PremiumType.SINGLE, terms), c -> {});
    Plan plan = new Plan(Books.book(Books.MARKET, 128, List.of(policy)), Workers.SINGLE);
    FairPricingAnalysis analysis = new FairPricingAnalysis(plan);
    double share =
        analysis.results(plan.run(PolicyOutput.NONE)).tariffs().get(0).fairParticipation();

    Tariff fair =
        Offer.tariff(
            Product.ENDOWMENT,
            PremiumType.SINGLE,
            terms.andThen(t -> t.participation = new Participation(share, 0.005)));
    Policy oneYear =
        Cover.policy(
            fair,
            c -> {
              c.months = 0;
              c.term = 1;
            });
    assertThat(Books.value(Books.MARKET, 40_000, oneYear, Experience.FIRST_ORDER, Rule.FULL))
        .isCloseTo(100_000 / 1.01, withinPercentage(0.02));
  }

  @Test
  void aGuaranteeAboveTheMarketHasNoFairParticipation() {
    Plan plan =
        plan(
            Offer.tariff(
                Product.ENDOWMENT, PremiumType.CONSTANT, t -> t.participating().minimumRate = 0.06),
            128);
    FairPricingAnalysis analysis = new FairPricingAnalysis(plan);
    FairPricing.TariffFairness found =
        analysis.results(plan.run(PolicyOutput.NONE)).tariffs().get(0);
    assertThat(found.fairParticipation()).isNull();
    assertThat(found.notComputed())
        .extracting(NotComputed::figure)
        .containsExactly("fairParticipation", "specimen");
  }

  @Test
  void valuationRatesAreFlatAtTheClosedFormsRate() {
    ValuationRates rates = ValuationRates.of(plan(tariff(PremiumType.INDEXED, 0.8), 8192));
    assertThat(rates.market())
        .allSatisfy(rate -> assertThat(rate).isCloseTo(Math.expm1(0.05), within(1e-14)));
    // Beyond its part that is linear in the return, a year's crediting deviates by about 0.3 βσ.
    for (int n = 1; n <= 30; n++) {
      double error = 0.3 * 0.8 * 0.1 / Math.sqrt(4096.0 * n);
      assertThat(rates.tariffs().get(0).rates().get(n - 1))
          .isCloseTo(1 / TERMS.valuationFactor() - 1, within(3 * error));
    }
  }

  @Test
  void aSurePolicyIsWorthItsDiscountedCashFlows() {
    Tariff sure = Offer.tariff(Product.ENDOWMENT, PremiumType.CONSTANT, Offer::certain);
    ProfitTest test = test(128, offer(sure, 4500.0, 700)).get(0);
    double premiums = 0;
    double expenses = 0;
    for (int t = 0; t < 20; t++) {
      premiums += 4500 * Math.exp(-0.05 * t);
      expenses += 30 * Math.pow(1.02 * Math.exp(-0.05), t + 1);
    }
    assertThat(test.netPremium())
        .isCloseTo(100_000 * 0.02 / 1.02 / (Math.pow(1.02, 20) - 1), within(1e-8));
    assertThat(test.atIssue()).isCloseTo(4500 - 700 - test.netPremium(), within(1e-8));
    double value = premiums - 700 - expenses - 100_000 * Math.exp(-1);
    assertThat(test.value()).isCloseTo(value, within(1e-7));
    assertThat(test.margin()).isCloseTo(value / premiums, within(1e-12));
    assertThat(test.years()).hasSize(20);
  }

  @Test
  void aTariffsSpecimenIsBacinellosEndowmentOnTheGenerationAgedFortyToday() {
    var improving =
        ScaledTable.improved("I", ItalianTables.SI81, ImprovementScale.ofTrends(0, 0.02), 2026);
    Tariff tariff =
        Offer.tariff(
            Product.ENDOWMENT,
            PremiumType.SINGLE,
            t -> {
              t.participation = new Participation(0.8, null);
              t.fund = Offer.SHARES;
              t.first = improving;
            });
    Plan plan = plan(tariff, 128);
    FairPricingAnalysis analysis = new FairPricingAnalysis(plan);
    double[] q = new double[20];
    Arrays.setAll(q, t -> ItalianTables.SI81.rates(Sex.MALE).at(40 + t) * Math.exp(-0.02 * t));

    FairPricing.TariffFairness found =
        analysis.results(plan.run(PolicyOutput.NONE)).tariffs().get(0);

    FairPremiums.Premium single = found.specimen().premiums().single();
    assertThat(single.fair())
        .isCloseTo(FairPremiums.of(TERMS, 100_000, q).single().fair(), within(1e-7));
    assertThat(single.hedge().get(1).year()).isEqualTo(2);
    assertThat(single.hedge().get(1).value())
        .isCloseTo(
            single.hedge().get(1).cost() * (1 - q[0]) * TERMS.valuationFactor(), within(1e-7));
    assertThat(found.hedgeCost())
        .isCloseTo(
            TERMS.hedgePut() * Books.traditional(Cover.policy(tariff, c -> {})), within(1e-7));
  }

  /**
   * The variance is ν² ∫ (B(4) − B(1 − t))² E[x(t)] dt, which the analysis takes month by month.
   */
  @Test
  void aBondFundsVolatilityIsItsGapToTheOneYearBond() {
    Fund bonds = new Fund("BONDS", 0, 4, 0);
    Cir cir = new Cir(0.8, 0.06, 0.1, 0.01);
    Tariff tariff =
        Offer.tariff(Product.ENDOWMENT, PremiumType.SINGLE, t -> t.participating().fund = bonds);
    Market market = new Market(Books.CURVE, cir, null, List.of(bonds));
    Plan plan =
        new Plan(
            Books.book(market, 128, List.of(Cover.policy(tariff, c -> c.term = 6))),
            Workers.SINGLE);
    FairPricingAnalysis analysis = new FairPricingAnalysis(plan);
    double variance =
        new SimpsonIntegrator()
            .integrate(
                10_000,
                t ->
                    0.01
                        * Math.pow(cir.sensitivity(4) - cir.sensitivity(1 - t), 2)
                        * (0.06 - 0.05 * Math.exp(-0.8 * t)),
                0,
                1);

    assertThat(analysis.results(plan.run(PolicyOutput.NONE)).tariffs().get(0).volatility())
        .isCloseTo(Math.sqrt(variance), withinPercentage(0.2));
  }

  @Test
  void quarterlyPremiumsBeginWithAQuarter() {
    Tariff sure =
        Offer.tariff(Product.ENDOWMENT, PremiumType.CONSTANT, t -> t.certain().frequency = 4);

    assertThat(test(128, offer(sure, 4500.0, 700)).get(0).premiums())
        .isCloseTo(1125 * Math.expm1(-1) / Math.expm1(-0.0125), within(1e-7));
  }

  /** At a sure 1%, a share of 80% is 0.8%, and the guarantee tops it up to 2% in every year. */
  @Test
  void theGuaranteesCostWhatTheyAddToTheBenefit() {
    Tariff tariff =
        Offer.tariff(
            Product.PURE_ENDOWMENT,
            PremiumType.SINGLE,
            t -> t.certain().participating().participation = new Participation(0.8, null));
    Book book = Books.book(Books.flat(0.01, 0), 128, List.of());
    double cost = 100_000 * (1 - Math.pow(1.008 / 1.02, 20)) / Math.pow(1.01, 20);

    ProfitTest test =
        ProfitTesting.of(List.of(offer(tariff, null, 0)), new Plan(book, Workers.SINGLE)).get(0);

    assertThat(test.guarantees()).isCloseTo(cost, within(1e-6));
    assertThat(test.profits().investmentPut()).isCloseTo(cost, within(1e-6));
    assertThat(test.years().get(2).year()).isEqualTo(3);
  }

  private static List<ProfitTest> test(int paths, NewPolicy... offers) {
    return ProfitTesting.of(
        List.of(offers), new Plan(Books.book(MARKET, paths, List.of()), Workers.SINGLE));
  }

  private static Plan plan(Tariff tariff, int paths) {
    return new Plan(
        Books.book(MARKET, paths, List.of(Cover.policy(tariff, c -> {}))), Workers.SINGLE);
  }

  private static Tariff tariff(PremiumType premium, double participation) {
    return Offer.tariff(
        Product.ENDOWMENT,
        premium,
        t -> {
          t.participation = new Participation(participation, null);
          t.fund = Offer.SHARES;
        });
  }

  private static NewPolicy offer(Tariff tariff, Double gross, double initialExpense) {
    return new NewPolicy(
        tariff.terms().premiumType().name(),
        tariff,
        Sex.MALE,
        40,
        20,
        null,
        0,
        100_000,
        null,
        null,
        null,
        gross,
        initialExpense);
  }
}
