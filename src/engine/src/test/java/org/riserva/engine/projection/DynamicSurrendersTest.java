package org.riserva.engine.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.riserva.engine.contract.DynamicSurrenders;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Surrender;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.fund.Funds;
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

/** Dynamic surrenders outside funds at book value, against the readable projection and by hand. */
class DynamicSurrendersTest {
  private static final Market MARKET = Books.MARKET;

  @Property(tries = 40, seed = "19", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void dynamicSurrendersAreExactInAMarketValueFund(@ForAll long seed) {
    RandomContracts random = new RandomContracts(seed);
    Policy policy = random.alike(1, t -> t.dynamic = Funds.CORRIDOR).get(0);
    MarketScenario scenario =
        random.oneOf(MARKET.central(), MARKET.rateStartingAt(0.05), MARKET.equityTimes(0.6));
    Book book = Books.book(MARKET, 128, List.of(policy));
    Experience experience =
        Experience.BEST_ESTIMATE.withLapses(SurrenderShock.times(random.oneOf(0.5, 1.0, 1.5)));
    Rule rule = random.oneOf(Rule.FULL, Rule.FULL, Rule.BASE);
    Plan plan = new Plan(book, Workers.SINGLE);
    Measure measure = plan.measure(experience, scenario, rule);
    Legs fast = plan.run(PolicyOutput.NONE).legs(measure);

    AlongPaths paths = new AlongPaths(book, scenario);
    // An annuity in payment has no surrenders, and so keeps the usual factors.
    paths.interpolated =
        !Standing.of(policy, book.date()).canSurrender()
            && (policy.tariff().terms().timing().monthly() || policy.tariff().buysInTranches());
    Legs projected = paths.value(experience, rule);
    Leg.ALL.forEach(
        leg -> assertThat(fast.of(leg)).as("%s", leg).isCloseTo(projected.of(leg), within(1e-5)));
  }

  /**
   * The gap is 2% − 4%, half way to 20%. Nothing is paid but 100,000 in three years, or on leaving.
   */
  @Test
  void theExtraRateJoinsTheOrdinaryOne() {
    Tariff tariff =
        Offer.tariff(
            Product.PURE_ENDOWMENT,
            PremiumType.SINGLE,
            t -> {
              t.certain().surrender = Surrender.level(0.05, 0);
              t.expense = 0;
              t.dynamic =
                  new DynamicSurrenders(
                      List.of(
                          new DynamicSurrenders.Point(-0.04, 0.2),
                          new DynamicSurrenders.Point(0, 0)),
                      5);
            });
    Policy policy =
        Cover.policy(
            tariff,
            c -> {
              c.months = 0;
              c.term = 3;
              c.sum = 100_000;
            });
    double stay = 0.95 * 0.9;
    double expected =
        100_000
            * ((1 - stay) / 1.04
                + stay * (1 - stay) / (1.04 * 1.04)
                + stay * stay / Math.pow(1.04, 3));

    assertThat(Books.value(Books.flat(0.04, 0), 128, policy, Experience.BEST_ESTIMATE, Rule.FULL))
        .isCloseTo(expected, within(0.05));
  }

  @Test
  void aShockMovesTheExtraRateByAtMostItsLimitAndToOneAtMost() {
    assertThat(new DynamicSurrenders.Shock(0.5, 0.2).apply(0.6)).isCloseTo(0.4, within(1e-15));
    assertThat(new DynamicSurrenders.Shock(0.5, 0.2).apply(-0.04)).isCloseTo(-0.02, within(1e-15));
    assertThat(new DynamicSurrenders.Shock(1.5, 1).apply(0.8)).isEqualTo(1);
  }
}
