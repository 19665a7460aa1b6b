package org.riserva.engine.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.engine.contract.IndexLink;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.SuppliedFactors;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.Market;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.PeriodTable;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.payment.Leg;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Offer;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.PolicyOutput;
import org.riserva.engine.valuation.Sum;
import org.riserva.engine.valuation.Totals;
import org.riserva.engine.valuation.ValuedPolicy;

/**
 * Payments whose price follows from the curve alone. Most policies have 14 years and 7 months left.
 */
class SureMarketTest {
  private static final Offset<Double> EXACT = within(1e-7);
  private static final Market MARKET = Books.flat(0.04, 0);
  private static final double YEARS = 175 / 12.0;

  /** From age 45, half die in each year, and the rest at 47. */
  private static final PeriodTable BRIEF =
      new PeriodTable("BRIEF", AgeRates.ofSurvivors(45, 100, 50, 25), null);

  @Test
  void theGuaranteedRuleKeepsTheFloorAloneAndPaysNothingOnSurrender() {
    Tariff tariff =
        Offer.tariff(
            Product.UNIT_LINKED,
            PremiumType.SINGLE,
            t -> {
              t.fund = Offer.MIXED;
              t.second = BRIEF;
              t.scale = 1;
            });
    Policy policy =
        Cover.policy(
            tariff,
            c -> {
              c.months = 60;
              c.term = 7;
              c.floor = 90_000.0;
            });
    double v = 1.02 / 1.04;

    assertThat(Books.value(MARKET, 128, policy, Experience.THIRD_ORDER, Rule.GUARANTEED))
        .isCloseTo(90_000 * (0.5 * v + 0.5 * 0.96 * (0.5 + 0.5 * 0.96) * v * v), EXACT);
  }

  @Test
  void anAnnualGuaranteeAloneGrowsTheUnitsOfTheLastAnniversary() {
    Tariff tariff =
        Offer.tariff(
            Product.UNIT_LINKED,
            PremiumType.SINGLE,
            t -> {
              t.certain().fund = Offer.MIXED;
              t.annualGuarantee = true;
              t.fee = 0.01;
            });

    assertThat(
            Books.value(
                MARKET,
                128,
                Cover.policy(tariff, c -> {}),
                Experience.FIRST_ORDER,
                Rule.GUARANTEED))
        .isCloseTo(
            100_000
                * Math.pow(1.03 * 0.99, -5 / 12.0)
                * Math.pow(1.02, 15)
                * Math.pow(1.04, -YEARS),
            EXACT);
  }

  @Test
  void aSecurityWhoseIssuerCannotFailJumpsWithItsFundAndPaysItsMultipleOnDeath() {
    Tariff tariff =
        Offer.tariff(
            Product.INDEX_LINKED,
            PremiumType.SINGLE,
            t -> {
              t.fund = Offer.SHARES;
              t.first = BRIEF;
              t.index = IndexLink.SECURITY;
              t.issuerSpread = 0.02;
            });
    Policy policy = Cover.policy(tariff, c -> c.deathBenefit = 130_000.0);

    assertThat(value(policy, MARKET.equityTimes(0.6), Rule.FULL))
        .isCloseTo(0.6 * 130_000 * Math.pow(1.02, YEARS), EXACT);
  }

  /** A minimum of 3% readjusts the sum, which buys 80% a year for two more years at most. */
  @Test
  void theConversionOptionTakesTheReadjustedSumAndTheForwardCurve() {
    Tariff tariff =
        Offer.tariff(
            Product.PURE_ENDOWMENT,
            PremiumType.SINGLE,
            t -> {
              t.participating().minimumRate = 0.03;
              t.first =
                  new PeriodTable(
                      "LATE", AgeRates.ofSurvivors(45, 100, 100, 100, 100, 100, 90, 60), null);
              t.conversionRate = 0.8;
            });
    Policy policy = Cover.policy(tariff, c -> c.term = 9);
    Curve curve = Books.CURVE;
    double annuity = 0.8 * (0.9 * curve.discount(55 / 12.0) + 0.6 * curve.discount(67 / 12.0));

    assertThat(
            Books.value(
                MARKET.withCurve(curve), 128, policy, Experience.FIRST_ORDER, Rule.GUARANTEED))
        .isCloseTo(100_000 * Math.pow(1.03 / 1.02, 4) * annuity, within(0.001));
  }

  @Test
  void suppliedFactorsReplaceTheModelsAndAStressScalesThem() {
    Tariff tariff =
        Offer.tariff(
            Product.PURE_ENDOWMENT,
            PremiumType.SINGLE,
            t -> {
              t.certain().fund = Offer.SHARES;
              t.participation = new Participation(0.8, null);
              t.factors = new SuppliedFactors(List.of(0.99, 0.97), List.of(0.98, 0.95));
            });
    Policy policy = Cover.policy(tariff, c -> c.months = 216);

    assertThat(value(policy, MARKET.central(), Rule.FULL)).isCloseTo(97_000, EXACT);
    assertThat(value(policy, MARKET.central(), Rule.BASE)).isCloseTo(95_000, EXACT);
    assertThat(value(policy, MARKET.equityTimes(1.25), Rule.FULL))
        .isCloseTo(97_000 * 1.24 / 1.032, EXACT);
    assertThat(value(policy, MARKET.curveMovedTo(Curve.flat(0.05)), Rule.FULL))
        .isCloseTo(97_000 * Math.pow(1.04 / 1.05 * 1.04 / 1.032, 2), EXACT);
  }

  /** Six of the twenty premiums have been paid. The sum insured began at 96,000. */
  @ParameterizedTest
  @CsvSource({"SINGLE, 100000", "INDEXED, 30000", "CONSTANT, 32800"})
  void anEndowmentsSurrenderValueIsItsPaidUpSumDiscountedToMaturity(
      PremiumType premium, double paidUp) {
    Policy policy =
        Cover.policy(Offer.tariff(Product.ENDOWMENT, premium, t -> {}), c -> c.count = 3);

    assertThat(sum(policy, ValuedPolicy::surrenderValue))
        .isCloseTo(3 * paidUp * Math.pow(1.015, -YEARS), EXACT);
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 20})
  void aTermThatOutlastsTheTablesIsStillDiscountedFromMaturity(int term) {
    Policy policy = Cover.policy(brief(Product.ENDOWMENT), c -> c.term = term);

    assertThat(sum(policy, ValuedPolicy::surrenderValue))
        .isCloseTo(100_000 * Math.pow(1.015, 65 / 12.0 - term), EXACT);
  }

  @Test
  void wholeLifeSurrendersAtItsSinglePremiumLessTheDiscount() {
    Policy policy =
        Cover.policy(
            brief(Product.WHOLE_LIFE),
            c -> {
              c.months = 60;
              c.term = null;
            });
    double v = 1 / 1.02;
    double atNext = 0.5 * v + 0.5 * v * v;

    assertThat(sum(policy, ValuedPolicy::surrenderValue))
        .isCloseTo(98_500 * v * (0.5 + 0.5 * atNext), EXACT);
    assertThat(Books.value(MARKET, 128, policy, Experience.THIRD_ORDER, Rule.FULL))
        .isCloseTo(
            100_000 * (0.5 / 1.04 + 0.24 / 1.04 / 1.04 + 0.24 * 0.96 / 1.04 / 1.04 / 1.04)
                + 98_500 * 0.04 * (0.5 * atNext / 1.04 + 0.24 * v / 1.04 / 1.04),
            EXACT);
  }

  /** One year is left, in which half die and 4% of the others surrender. */
  @ParameterizedTest
  @CsvSource({"DEATH, 50000", "SURRENDER, 2000", "SURVIVAL, 48000", "PREMIUM, 0", "EXPENSE, 30.6"})
  void eachLegCountsEveryPolicyOfTheRow(Leg leg, double paid) {
    Policy policy =
        Cover.policy(
            brief(Product.ENDOWMENT),
            c -> {
              c.months = 60;
              c.term = 6;
              c.count = 3;
            });
    Plan plan = plan(policy);
    Measure measure = plan.measure(Experience.BEST_ESTIMATE, plan.central(), Rule.FULL);
    Sum own = plan.sum(valued -> valued.leg(measure, leg));

    Totals totals = plan.run(PolicyOutput.NONE);

    assertThat(totals.of(own)).isCloseTo(3 * paid / 1.04, EXACT);
    assertThat(totals.leg(measure, leg)).isCloseTo(3 * paid / 1.04, EXACT);
  }

  /** Of the last year's four quarters, three are still to come, after 1, 4 and 7 months. */
  @Test
  void aQuarterlyAnnuityPaysAQuarterEachTimeAndItsFlowsHoldThemAll() {
    Tariff tariff =
        Offer.tariff(Product.ANNUITY, PremiumType.SINGLE, t -> t.certain().frequency = 4);
    Plan plan = plan(Cover.policy(tariff, c -> c.term = 6));
    Measure measure = plan.measure(Experience.FIRST_ORDER, plan.central(), Rule.FULL);
    Sum flow =
        plan.sum(
            valued ->
                IntStream.rangeClosed(1, 3)
                    .mapToDouble(step -> valued.flows(measure).value(PaymentKind.ANNUITY, step))
                    .sum());
    double expected =
        IntStream.of(1, 4, 7).mapToDouble(month -> 25_000 * Math.pow(1.04, -month / 12.0)).sum();

    Totals totals = plan.run(PolicyOutput.NONE);

    assertThat(totals.value(measure)).isCloseTo(expected, EXACT);
    assertThat(totals.of(flow)).isCloseTo(expected, EXACT);
  }

  /** The cover ends with two years of the table left, so its last surrender is still discounted. */
  @Test
  void theLastYearsSurrenderTakesTheDiscountToo() {
    Policy policy =
        Cover.policy(
            brief(Product.WHOLE_LIFE),
            c -> {
              c.months = 60;
              c.term = 6;
            });

    assertThat(Books.value(MARKET, 128, policy, Experience.THIRD_ORDER, Rule.FULL))
        .isCloseTo((98_000 + 0.02 * 98_500 * (0.5 / 1.02 + 0.5 / 1.02 / 1.02)) / 1.04, EXACT);
  }

  private static Tariff brief(Product product) {
    return Offer.tariff(
        product,
        PremiumType.SINGLE,
        t -> {
          t.first = BRIEF;
          t.second = BRIEF;
          t.scale = 1;
        });
  }

  private static double value(Policy policy, MarketScenario scenario, Rule rule) {
    Plan plan = plan(policy);
    Measure measure = plan.measure(Experience.FIRST_ORDER, scenario, rule);
    return plan.run(PolicyOutput.NONE).value(measure);
  }

  private static double sum(Policy policy, ToDoubleFunction<ValuedPolicy> figure) {
    Plan plan = plan(policy);
    plan.measure(Experience.FIRST_ORDER, plan.central(), Rule.TRADITIONAL);
    Sum sum = plan.sum(figure);
    return plan.run(PolicyOutput.NONE).of(sum);
  }

  private static Plan plan(Policy policy) {
    return new Plan(Books.book(MARKET, 128, List.of(policy)), Workers.SINGLE);
  }
}
