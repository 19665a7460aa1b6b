package org.riserva.engine.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.contract.BenefitTerms.DeathCover;
import org.riserva.engine.contract.ClaimTiming;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Surrender;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.Cir;
import org.riserva.engine.market.Equity;
import org.riserva.engine.market.Market;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.payment.Leg;
import org.riserva.engine.payment.Legs;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Offer;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.PolicyOutput;
import org.riserva.engine.valuation.Sum;
import org.riserva.engine.valuation.Totals;

/** The close's figures against the readable projection, on the same paths. */
class FastRouteTest {
  /**
   * The shared plans stand at whole years ahead. An equity floor that matures between two of them
   * has other sampling noise than its projection, so it is compared only with -Driserva.manyPaths.
   */
  private static final boolean MANY = System.getProperty("riserva.manyPaths") != null;

  private static final int PATHS = MANY ? 65_536 : 4096;

  /** Rates that never move, on a curve that does. */
  private static final Market SURE =
      new Market(Books.CURVE, new Cir(0.2, 0.03, 0, 0.03), new Equity(0, 0), Books.MARKET.funds());

  private static final Market MARKET = Books.MARKET;

  @Property(tries = 150, seed = "13", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void aReadjustedContractIsExactInEveryLeg(@ForAll long seed) {
    RandomContracts random = new RandomContracts(seed);
    Policy policy = random.readjusted();
    Market market = Books.MARKET;
    MarketScenario scenario =
        random.oneOf(market.central(), market.rateStartingAt(0.05), market.equityTimes(0.6));
    Book book = Books.book(market, 128, List.of(policy));
    AlongPaths paths = new AlongPaths(book, scenario);
    paths.interpolated =
        policy.tariff().terms().timing().monthly() || policy.tariff().buysInTranches();

    compare(book, scenario, paths, random, 1e-5);
  }

  /** Without volatility, nothing about a floor or a charge is approximate. */
  @Property(tries = 100, seed = "17", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void aLinkedContractIsExactInASureMarket(@ForAll long seed) {
    RandomContracts random = new RandomContracts(seed);
    Policy policy = random.linked();
    MarketScenario scenario = random.oneOf(SURE.central(), SURE.equityTimes(0.6));
    Book book = Books.book(SURE, 128, List.of(policy));

    AlongPaths paths = new AlongPaths(book, scenario);
    paths.sure = true;

    compare(book, scenario, paths, random, 0.005);
  }

  /** A floor on a savings plan is held within 0.05% of the guaranteed sum. */
  @ParameterizedTest
  @CsvSource({
    "SHARES, 4000, 30, , 0, 0, 120000",
    "SHARES, 60000, 20, , 0, 0, 120000",
    "SHARES, 20000, 25, 10, 0, 0, 70000",
    "SHARES, 20000, 20, , 0, 1.5, 110000",
    "SHARES, 20000, 20, , 0.08, 1.5, 100000",
    "SHARES, 20000, 15, , 0.08, 0, 70000",
    "MIXED, 4000, 25, , 0, 0, 130000",
    "BONDS, 4000, 30, , 0, 0, 170000",
    "BONDS, 20000, 25, 10, 0, 0, 90000",
    "BONDS, 4000, 12, , 0.1, 1, 40000",
    "SHARES, 4000, 2, , 0, 0, 9000",
    "BONDS, 4000, 25, 3, 0, 0, 18000",
    "SHARES, 4000, 30, , 0.1, 0, 50000",
    "BONDS, 4000, 5, , 0, 0, 22500"
  })
  void aFloorOnASavingsPlanIsNearItsProjection(
      String fund,
      double units,
      int term,
      Integer premiumTerm,
      double paidUpRate,
      double riskCharge,
      double floor) {
    Tariff tariff =
        Offer.tariff(
            Product.UNIT_LINKED,
            PremiumType.CONSTANT,
            t -> {
              t.fund = MARKET.fund(fund);
              t.surrender = Surrender.NONE;
              t.minimumRate = 0.0;
              t.fee = 0.012;
              t.policyFee = 24;
              t.paidUpRate = paidUpRate;
              t.riskCharge = riskCharge;
            });
    Policy policy =
        Cover.policy(
            tariff,
            c -> {
              c.months = fund.equals("SHARES") && !MANY ? 0 : 5;
              c.sum = units;
              c.term = term;
              c.premiumTerm = premiumTerm;
              c.floor = floor;
            });
    Book book = Books.book(MARKET, PATHS, List.of(policy));
    AlongPaths paths = new AlongPaths(book, MARKET.central());
    Experience best = Experience.BEST_ESTIMATE;

    // The units' own price is exact, so only the floor is compared, free of their sampling error.
    double projected = paths.value(best, Rule.FULL).value() - paths.value(best, Rule.BASE).value();
    double fast =
        Books.value(MARKET, PATHS, policy, best, Rule.FULL)
            - Books.value(MARKET, PATHS, policy, best, Rule.BASE);

    assertThat(projected).isGreaterThan(0.01 * floor);
    assertThat(fast).isCloseTo(projected, within(0.0005 * floor));
  }

  /** Cover whose charge the units cannot pay on some paths, against those that it is rolled on. */
  @ParameterizedTest
  @CsvSource({
    "SHARES, SINGLE, 55, 20, 80000, 0",
    "SHARES, SINGLE, 50, , 60000, 0",
    "SHARES, CONSTANT, 40, 20, 20000, 0",
    "SHARES, CONSTANT, 50, 30, 200, 0",
    "SHARES, CONSTANT, 50, 30, 5000, 0.08",
    "BONDS, CONSTANT, 43, , 85000, 0"
  })
  void aRiskChargeThatMayUseUpTheUnitsIsNearItsProjection(
      String fund, PremiumType premium, int age, Integer term, double units, double paidUpRate) {
    double cover = 100_000;
    Tariff tariff =
        Offer.tariff(
            Product.UNIT_LINKED,
            premium,
            t -> {
              t.fund = MARKET.fund(fund);
              t.timing = ClaimTiming.MONTH_END;
              t.surrender = Surrender.NONE;
              t.deathCover = DeathCover.FIXED;
              t.fee = 0.01;
              t.paidUpRate = paidUpRate;
              t.riskCharge = 1;
            });
    Policy policy =
        Cover.policy(
            tariff,
            c -> {
              c.age = age;
              c.months = 0;
              c.term = term;
              c.sum = units;
              c.deathBenefit = cover;
            });
    AlongPaths paths = new AlongPaths(Books.book(MARKET, 2048, List.of(policy)), MARKET.central());
    Experience best = Experience.BEST_ESTIMATE;

    double projected = paths.value(best, Rule.FULL).value() - paths.value(best, Rule.BASE).value();
    double fast =
        Books.value(MARKET, 2048, policy, best, Rule.FULL)
            - Books.value(MARKET, 2048, policy, best, Rule.BASE);

    assertThat(projected).isPositive();
    assertThat(fast).isCloseTo(projected, within(0.0005 * cover));
  }

  /** Whether they are rolled or priced from shared sums. It takes some minutes. */
  @RepeatedTest(120)
  @EnabledIfSystemProperty(named = "riserva.manyPlans", matches = ".*")
  void randomPlansWithChargesAreNearTheirProjection(RepetitionInfo repetition) {
    RandomContracts random = new RandomContracts(7919L * repetition.getCurrentRepetition());
    PremiumType premium =
        random.oneOf(PremiumType.SINGLE, PremiumType.CONSTANT, PremiumType.CONSTANT);
    DeathCover cover = random.oneOf(DeathCover.values());
    Tariff tariff =
        Offer.tariff(
            Product.UNIT_LINKED,
            premium,
            t -> {
              t.fund = random.oneOf(Offer.SHARES, Offer.SHARES, Offer.MIXED);
              t.timing = random.oneOf(ClaimTiming.ANNIVERSARY, ClaimTiming.MONTH_END);
              t.surrender = Surrender.NONE;
              t.deathCover = cover;
              t.minimumRate = 0.0;
              t.fee = 0.012;
              t.policyFee = random.oneOf(24.0, 24.0, 100.0, 300.0);
              t.riskCharge = random.oneOf(0.0, 1.0, 1.5);
              t.paidUpRate = random.oneOf(0.0, 0.0, 0.06);
            });
    Policy policy =
        Cover.policy(
            tariff,
            c -> {
              c.months = 12;
              c.age = random.oneOf(35, 50, 65);
              c.term = random.oneOf(10, 20, 30);
              c.sum =
                  premium == PremiumType.SINGLE
                      ? random.oneOf(60_000, 100_000, 150_000, 250_000)
                      : random.oneOf(4000, 20_000, 60_000);
              c.floor =
                  cover == DeathCover.MULTIPLE || random.oneOf(true, false) ? 100_000.0 : null;
              c.deathBenefit = cover == DeathCover.FIXED ? 100_000.0 : null;
              c.premiumsPaid = cover == DeathCover.PREMIUMS ? c.sum : null;
            });
    AlongPaths paths = new AlongPaths(Books.book(MARKET, 4096, List.of(policy)), MARKET.central());
    Experience best = Experience.BEST_ESTIMATE;

    double projected = paths.value(best, Rule.FULL).value() - paths.value(best, Rule.BASE).value();
    double fast =
        Books.value(MARKET, 4096, policy, best, Rule.FULL)
            - Books.value(MARKET, 4096, policy, best, Rule.BASE);

    assertThat(fast).isCloseTo(projected, within(50.0));
  }

  /** The straight line between two anniversaries' factors, against each month's own deflator. */
  @Test
  void interpolatingAFactorCostsLessThanAThousandthOfAPerCent() {
    Tariff tariff =
        Offer.tariff(
            Product.ANNUITY,
            PremiumType.SINGLE,
            t -> {
              t.participating().frequency = 12;
              t.timing = ClaimTiming.MONTH_END;
            });
    Policy policy = Cover.policy(tariff, c -> {});
    AlongPaths paths = new AlongPaths(Books.book(MARKET, 4096, List.of(policy)), MARKET.central());

    assertThat(Books.value(MARKET, 4096, policy, Experience.FIRST_ORDER, Rule.FULL))
        .isCloseTo(paths.value(Experience.FIRST_ORDER, Rule.FULL).value(), withinPercentage(0.001));
  }

  private static void compare(
      Book book,
      MarketScenario scenario,
      AlongPaths paths,
      RandomContracts random,
      double tolerance) {
    Experience experience = random.experience();
    Rule rule = random.oneOf(Rule.FULL, Rule.FULL, Rule.BASE, Rule.GUARANTEED, Rule.TRADITIONAL);
    Plan plan = new Plan(book, Workers.SINGLE);
    Measure measure = plan.measure(experience, scenario, rule);
    Sum ofPolicy = plan.sum(valued -> valued.value(measure));
    // With this many markets, the totals come from a pool where the contract allows it.
    for (double rate : new double[] {0.01, 0.02, 0.04}) {
      plan.measure(experience, book.market().curveMovedTo(Curve.flat(rate)), Rule.GUARANTEED);
    }
    Totals totals = plan.run(PolicyOutput.NONE);

    Legs projected = paths.value(experience, rule);
    Policy policy = book.portfolio().block(0).get(0);
    for (Leg leg : Leg.ALL) {
      assertThat(totals.leg(measure, leg))
          .as("%s, %s, %s of %s", leg, rule, experience, policy)
          .isCloseTo(projected.of(leg), within(tolerance));
    }
    assertThat(totals.of(ofPolicy)).isCloseTo(projected.value(), within(2 * tolerance));
  }
}
