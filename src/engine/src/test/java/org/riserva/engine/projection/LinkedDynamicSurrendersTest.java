package org.riserva.engine.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.contract.BenefitTerms.DeathCover;
import org.riserva.engine.contract.ClaimTiming;
import org.riserva.engine.contract.DynamicSurrenders;
import org.riserva.engine.contract.DynamicSurrenders.Point;
import org.riserva.engine.contract.Flaw;
import org.riserva.engine.contract.IndexLink;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Surrender;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.contract.TariffRules;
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
import org.riserva.engine.valuation.SurrenderShock;

/** Surrenders that answer the units over their floor, against the projection and by hand. */
class LinkedDynamicSurrendersTest {
  private static final Market MARKET = Books.MARKET;
  private static final Experience BEST = Experience.BEST_ESTIMATE;

  /** 0.05% of the guaranteed amount. */
  private static final Offset<Double> BOUND = within(50.0);

  /** Few leave while the floor is worth much, and many once it is out of reach. */
  private static final DynamicSurrenders LINE =
      new DynamicSurrenders(
          List.of(new Point(-0.3, -0.06), new Point(0, 0), new Point(0.5, 0.2)), 5);

  @Property(tries = 80, seed = "23", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void everyLegIsExactInASureMarket(@ForAll long seed) {
    RandomContracts random = new RandomContracts(seed);
    Policy policy = random.linked(LinkedDynamicSurrendersTest::dynamicAndPaying);
    Market sure = Books.flat(0.03, 0);
    MarketScenario scenario = random.oneOf(sure.central(), sure.equityTimes(0.6));
    Experience experience = random.experience();
    Rule rule = random.oneOf(Rule.FULL, Rule.FULL, Rule.BASE, Rule.GUARANTEED, Rule.TRADITIONAL);
    Book book = Books.book(sure, 128, List.of(policy));

    Legs fast = legs(book, experience, scenario, rule);

    AlongPaths paths = new AlongPaths(book, scenario);
    paths.sure = true;
    Legs projected = paths.value(experience, rule);
    Leg.ALL.forEach(
        leg -> assertThat(fast.of(leg)).as("%s", leg).isCloseTo(projected.of(leg), within(0.005)));
  }

  /** The close takes the units' own price free of sampling error, so that is compared apart. */
  @Property(tries = 25, seed = "29", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void theFloorsAndThePremiumsAreThoseOfTheSamePaths(@ForAll long seed) {
    RandomContracts random = new RandomContracts(seed);
    Policy policy =
        random.linked(
            t -> {
              dynamicAndPaying(t);
              t.fund = Offer.SHARES;
              t.issuerSpread = 0;
              // Paid at a month's start, a floor is discounted on the curve for that month.
              t.timing = t.timing.monthly() ? ClaimTiming.MONTH_END : t.timing;
            });
    MarketScenario scenario =
        random.oneOf(MARKET.central(), MARKET.rateStartingAt(0.05), MARKET.equityTimes(0.6));
    Experience experience = BEST.withLapses(SurrenderShock.times(random.oneOf(0.5, 1.0, 1.5)));
    Book book = Books.book(MARKET, 128, List.of(policy));

    Legs full = legs(book, experience, scenario, Rule.FULL);
    Legs base = legs(book, experience, scenario, Rule.BASE);

    AlongPaths paths = new AlongPaths(book, scenario);
    Legs projected = paths.value(experience, Rule.FULL);
    assertThat(full.value() - base.value())
        .isCloseTo(projected.value() - paths.value(experience, Rule.BASE).value(), within(0.01));
    assertThat(full.of(Leg.PREMIUM)).isCloseTo(projected.of(Leg.PREMIUM), within(0.01));
  }

  /** Those who have stopped paying have fewer units, and so surrender at rates of their own. */
  @ParameterizedTest
  @CsvSource({
    "SINGLE, MONTH_START, MULTIPLE, 100000, 0, 0",
    "CONSTANT, ANNIVERSARY, MULTIPLE, 60000, 0.08, 0",
    "CONSTANT, MONTH_END, PREMIUMS, 60000, 0.05, 1.2"
  })
  void aPlanIsWithinItsBoundOfTheProjection(
      PremiumType premium,
      ClaimTiming timing,
      DeathCover cover,
      double units,
      double paidUpRate,
      double riskCharge) {
    Tariff tariff =
        tariff(
            t -> {
              t.premium = premium;
              t.timing = timing;
              t.deathCover = cover;
              t.paidUpRate = paidUpRate;
              t.riskCharge = riskCharge;
              t.fee = 0.015;
              t.claimExpense = 100;
            });
    Policy policy =
        Cover.policy(
            tariff,
            c -> {
              c.term = 15;
              c.sum = units;
              c.floor = 100_000.0;
            });
    Market flat = Books.flat(0.03, 0);
    Book sure = Books.book(flat, 1024, List.of(policy));
    AlongPaths surely = new AlongPaths(sure, flat.central());
    surely.sure = true;
    Book book = Books.book(MARKET, 2048, List.of(policy));
    AlongPaths paths = new AlongPaths(book, MARKET.central());

    Legs full = legs(book, BEST, MARKET.central(), Rule.FULL);
    double put = full.value() - legs(book, BEST, MARKET.central(), Rule.BASE).value();

    Legs projected = paths.value(BEST, Rule.FULL);
    assertThat(put).isCloseTo(projected.value() - paths.value(BEST, Rule.BASE).value(), BOUND);
    assertThat(full.of(Leg.PREMIUM)).isCloseTo(projected.of(Leg.PREMIUM), BOUND);
    assertThat(full.of(Leg.EXPENSE)).isCloseTo(projected.of(Leg.EXPENSE), within(0.5));
    assertThat(legs(sure, BEST, flat.central(), Rule.FULL).value())
        .isCloseTo(surely.value(BEST, Rule.FULL).value(), BOUND);
  }

  /** The whole reserve, year by year backwards on a grid of the units' logarithm. */
  @Test
  void aGuaranteeAtMaturityAgreesWithBackwardInduction() {
    double[] units = new double[1201];
    Arrays.setAll(units, node -> 100_000 * Math.exp((node - 600) * 0.01));
    double[] values = Arrays.stream(units).map(held -> Math.max(held, 100_000)).toArray();
    for (int year = 10; year >= 1; year--) {
      double[] later = values.clone();
      for (int node = 0; node < units.length; node++) {
        double gap = units[node] / 100_000 - 1;
        double d = gap < 0 ? Math.max(-0.04, 0.2 * gap) : Math.min(0.2, 0.4 * gap);
        double stays = 0.96 * (1 - d);
        double drift = Math.log(1.03 * 0.985) - 0.2 * 0.2 / 2;
        double staying = 0;
        for (int move = -120; move <= 120; move++) {
          double z = (move * 0.01 - drift) / 0.2;
          double mass = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) * 0.01 / 0.2;
          staying += mass * later[Math.max(0, Math.min(1200, node + move))] / 1.03;
        }
        values[node] = (1 - stays) * 0.9 * 0.985 * units[node] + stays * staying;
      }
    }
    Tariff tariff =
        tariff(
            t -> {
              t.certain().surrender = Surrender.level(0.04, 0.1);
              t.fee = 0.015;
              t.expense = 0;
            });
    Policy policy =
        Cover.policy(
            tariff,
            c -> {
              c.months = 120;
              c.floor = 100_000.0;
            });
    assertThat(Books.value(Books.flat(0.03, 0.2), 32_768, policy, BEST, Rule.FULL))
        .isCloseTo(values[600], BOUND);
  }

  /**
   * The units open the first year at 80,000 / 100,000 − 1 = −20%, and the second at 80,000 × 1.5 ×
   * 0.9 / 100,000 − 1 = 8%. The first d of −4% is floored at the ordinary 3%, and the second is
   * 3.2%. A surrender pays 90% of the units, and maturity all of them.
   */
  @Test
  void eachYearsRateIsReadFromTheUnitsThatOpenIt() {
    Tariff tariff =
        tariff(
            t -> {
              t.certain().surrender = Surrender.level(0.03, 0.1);
              t.fee = 0.1;
              t.expense = 0;
            });
    Policy policy =
        Cover.policy(
            tariff,
            c -> {
              c.months = 0;
              c.term = 2;
              c.sum = 80_000;
              c.floor = 100_000.0;
            });
    double first = 0.97 * 1.03;
    double second = 0.97 * 0.968;

    assertThat(Books.value(Books.flat(0.5, 0), 128, policy, BEST, Rule.FULL))
        .isCloseTo(
            72_000 * (1 - first) * 0.9 + 64_800 * first * (second + (1 - second) * 0.9),
            within(0.001));
  }

  /** Beside a policy that is rolled, in one cohort. */
  @Test
  void aPolicyWithoutAFloorTakesTheRateOfTheHighestGap() {
    Tariff dynamic = tariff(t -> t.fee = 0.01);
    Tariff level =
        tariff(
            t -> {
              t.fee = 0.01;
              t.dynamic = null;
              t.surrender = Surrender.level(1 - 0.96 * 0.8, 0.015);
            });
    Policy floored = Cover.policy(dynamic, c -> c.floor = 100_000.0);
    Policy bare = Cover.policy(dynamic, c -> c.id = "P2");
    Book both = Books.book(MARKET, 128, List.of(floored, bare));

    assertThat(legs(both, BEST, MARKET.central(), Rule.FULL).value())
        .isCloseTo(
            Books.value(MARKET, 128, floored, BEST, Rule.FULL)
                + Books.value(MARKET, 128, Cover.policy(level, c -> {}), BEST, Rule.FULL),
            within(1e-6));
  }

  @Test
  void theGuaranteedRuleAndReservesWithoutSurrendersHaveNone() {
    Policy dynamic = Cover.policy(tariff(t -> {}), c -> c.floor = 100_000.0);
    Policy plain = Cover.policy(tariff(t -> t.dynamic = null), c -> c.floor = 100_000.0);

    assertThat(Books.value(MARKET, 128, dynamic, BEST, Rule.GUARANTEED))
        .isEqualTo(Books.value(MARKET, 128, plain, BEST, Rule.GUARANTEED));
    assertThat(Books.value(MARKET, 128, dynamic, Experience.SECOND_ORDER, Rule.FULL))
        .isEqualTo(Books.value(MARKET, 128, plain, Experience.SECOND_ORDER, Rule.FULL));
  }

  @Test
  void anAnnualGuaranteeAndAnAveragedIndexAreRefusedByName() {
    Tariff averaged =
        tariff(
            t -> {
              t.product = Product.INDEX_LINKED;
              t.index = IndexLink.AVERAGE;
            });

    assertThat(TariffRules.flaws(tariff(t -> t.annualGuarantee = true)))
        .extracting(Flaw::column)
        .containsExactly("guarantee");
    assertThat(TariffRules.flaws(averaged)).extracting(Flaw::column).containsExactly("index_link");
  }

  /** The dates on which premiums stop are sampled, and so are not exact. */
  private static void dynamicAndPaying(Offer t) {
    t.dynamic = LINE;
    t.paidUpRate = 0;
  }

  private static Tariff tariff(Consumer<Offer> changes) {
    return Offer.tariff(
        Product.UNIT_LINKED,
        PremiumType.SINGLE,
        t -> {
          t.fund = Offer.SHARES;
          t.minimumRate = 0.0;
          t.dynamic = LINE;
          changes.accept(t);
        });
  }

  private static Legs legs(Book book, Experience experience, MarketScenario scenario, Rule rule) {
    Plan plan = new Plan(book, Workers.SINGLE);
    Measure measure = plan.measure(experience, scenario, rule);
    return plan.run(PolicyOutput.NONE).legs(measure);
  }
}
