package org.riserva.engine.profit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.riserva.engine.contract.PremiumType.CONSTANT;
import static org.riserva.engine.contract.PremiumType.INDEXED;
import static org.riserva.engine.contract.PremiumType.RECURRING;
import static org.riserva.engine.contract.PremiumType.SINGLE;
import static org.riserva.engine.contract.Product.ANNUITY;
import static org.riserva.engine.contract.Product.ENDOWMENT;
import static org.riserva.engine.contract.Product.INDEX_LINKED;
import static org.riserva.engine.contract.Product.PURE_ENDOWMENT;
import static org.riserva.engine.contract.Product.TERM;
import static org.riserva.engine.contract.Product.UNIT_LINKED;
import static org.riserva.engine.contract.Product.WHOLE_LIFE;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.riserva.engine.contract.IndexLink;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Surrender;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.fairprice.ContractTerms;
import org.riserva.engine.market.ConsumerPrices;
import org.riserva.engine.market.Market;
import org.riserva.engine.mortality.ItalianTables;
import org.riserva.engine.mortality.Sex;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.reserve.ReserveAnalysis;
import org.riserva.engine.reserve.Reserves;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Offer;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.PolicyOutput;
import org.riserva.engine.valuation.Totals;

class AnnualProfitsTest {

  /** The profits, beside the reserves of the same pass. */
  private record Closed(AnnualProfits profits, Reserves reserves) {
    static Closed of(Market market, int paths, List<Policy> policies) {
      Plan plan = new Plan(Books.book(market, paths, policies), Workers.SINGLE);
      AnnualProfitAnalysis profits = new AnnualProfitAnalysis(plan);
      ReserveAnalysis reserves = new ReserveAnalysis(plan);
      Totals totals = plan.run(PolicyOutput.NONE);
      return new Closed(profits.results(totals), reserves.reserves(totals));
    }
  }

  /**
   * Rolls the course's reserve along lognormal paths and earns the fund's return on it year by
   * year, so it does not rest on the reinvestment theorem as the engine does.
   */
  @Test
  void eachYearAgreesWithProfitsRolledAlongPaths() {
    int n = 5;
    double i = 0.02;
    double beta = 0.8;
    double w = 0.04;
    double[] q1 = new double[n + 1];
    double[] q2 = new double[n + 1];
    double[] reserve = new double[n + 1];
    for (int k = n; k >= 1; k--) {
      q1[k] = ItalianTables.SI81.rates(Sex.MALE).at(59 + k);
      q2[k] = 0.75 * ItalianTables.SI92.rates(Sex.MALE).at(59 + k);
      double due = k == n ? 100_000 : reserve[k] - 18_000;
      reserve[k - 1] = (q1[k] * 100_000 + (1 - q1[k]) * due) / (1 + i);
    }
    int paths = 100_000;
    double[][] sums = new double[n + 2][5];
    double[][] squares = new double[n + 2][5];
    Random random = new Random(3);
    for (int path = 0; path < paths; path++) {
      double grown = 1;
      double grownBase = 1;
      double inForce = 1;
      double total = 0;
      for (int k = 1; k <= n; k++) {
        double earned = 1.04 * Math.exp(0.1 * random.nextGaussian() - 0.005) - 1;
        double credited = Math.max(beta * earned, i);
        double investment = grown * reserve[k - 1] * (earned - credited);
        double base = grownBase * reserve[k - 1] * (1 - beta) * earned;
        grown *= (1 + credited) / (1 + i);
        grownBase *= (1 + beta * earned) / (1 + i);
        double held = k == n ? 100_000 : reserve[k] - 18_000;
        double surrendered = 100_000.0 * k / n * Math.pow(1.015, k - n);
        double[] gains = {
          investment,
          grown * (100_000 - held) * (q1[k] - q2[k]),
          grown * (1 - q2[k]) * w * (held - surrendered),
          k < n ? grown * (1 - q2[k]) * (1 - w) * 1800 : 0,
          base
        };
        for (int source = 0; source < 5; source++) {
          double value = inForce * gains[source] * Math.pow(1.04, -k);
          sums[k][source] += value / paths;
          squares[k][source] += value * value / paths;
          total += source < 4 ? value : 0;
        }
        inForce *= (1 - q2[k]) * (1 - w);
      }
      sums[0][0] += total / paths;
      squares[0][0] += total * total / paths;
    }

    Tariff tariff =
        Offer.tariff(
            ENDOWMENT,
            INDEXED,
            t -> {
              t.participation = new Participation(beta, null);
              t.fund = Offer.SHARES;
            });
    Policy policy =
        Cover.policy(
            tariff,
            c -> {
              c.age = 60;
              c.months = 0;
              c.term = n;
              c.netPremium = 18_000.0;
            });
    Closed closed = Closed.of(Books.flat(0.04, 0.1), 16_384, List.of(policy));
    for (int k = 1; k <= n; k++) {
      AnnualProfits.Profit value = closed.profits().years().get(k - 1).value();
      Gains gains = value.gains();
      double[] found = {
        gains.investment(),
        gains.mortality(),
        gains.surrender(),
        gains.loading(),
        value.investmentBase()
      };
      for (int source = 0; source < 5; source++) {
        assertThat(found[source])
            .as("year %s, source %s", k, source)
            .isCloseTo(
                sums[k][source],
                within(1e-6 + 4 * error(sums[k][source], squares[k][source], paths)));
      }
    }
    assertThat(closed.reserves().traditional() - closed.reserves().thirdOrderOffice())
        .isCloseTo(sums[0][0], within(3 * error(sums[0][0], squares[0][0], paths)));
  }

  @Test
  void theProfitsOfEveryKindOfContractAreWorthTheValueInForce() {
    List<Policy> policies = new ArrayList<>(readjusted(Offer::participating, 65));
    policies.addAll(instalments(Offer::participating));
    policies.add(
        policy(
            "approximate",
            WHOLE_LIFE,
            CONSTANT,
            Offer::participating,
            c -> {
              c.term = null;
              c.premiumTerm = 15;
            }));
    policies.add(
        policy(
            "conversion",
            PURE_ENDOWMENT,
            SINGLE,
            t -> t.participating().conversionRate = 0.08,
            c -> {}));
    policies.add(
        policy(
            "prices",
            ENDOWMENT,
            INDEXED,
            t -> {
              t.participation = new Participation(1, null);
              t.inflationLinked = true;
              t.riskLoading = 0.1;
            },
            c -> {}));
    policies.add(
        policy(
            "units",
            UNIT_LINKED,
            SINGLE,
            t -> {
              t.fund = Offer.MIXED;
              t.fee = 0.01;
            },
            c -> c.floor = 95_000.0));
    policies.add(
        policy(
            "ratchet",
            UNIT_LINKED,
            SINGLE,
            t -> {
              t.fund = Offer.MIXED;
              t.annualGuarantee = true;
            },
            c -> {}));
    policies.add(
        policy(
            "average",
            INDEX_LINKED,
            SINGLE,
            t -> {
              t.fund = Offer.SHARES;
              t.index = IndexLink.AVERAGE;
            },
            c -> c.average = 90_000.0));
    Closed closed = Closed.of(Books.MARKET, 256, policies);

    assertThat(closed.profits().tariffs()).hasSameSizeAs(policies);
    assertThat(closed.profits().value().gains().total())
        .isCloseTo(
            closed.reserves().traditional() - closed.reserves().thirdOrderOffice(), within(1e-6));
    assertThat(closed.profits().value().gains().loading())
        .isCloseTo(
            closed.reserves().thirdOrder() - closed.reserves().thirdOrderOffice(), within(1e-6));
  }

  /**
   * Chapter 8: on the first-order basis every year's profit is zero. It pins each year's reserve.
   */
  @Test
  void nothingIsEarnedOnTheFirstOrderBasis() {
    List<Policy> policies = new ArrayList<>(readjusted(AnnualProfitsTest::firstOrder, 65));
    policies.addAll(instalments(AnnualProfitsTest::firstOrder));
    policies.add(policy("term", TERM, CONSTANT, AnnualProfitsTest::firstOrder, c -> {}));
    policies.add(
        policy(
            "units",
            UNIT_LINKED,
            SINGLE,
            t -> firstOrder(t).fund = Offer.MIXED,
            c -> c.deathBenefit = 150_000.0));
    assertOnlyLoadings(Closed.of(Books.flat(0.02, 0), 128, policies));
  }

  @Test
  void nothingIsEarnedWhereTheWholeReturnIsCredited() {
    Consumer<Offer> whole =
        t -> firstOrder(t).participating().participation = new Participation(1, null);
    assertOnlyLoadings(Closed.of(Books.flat(0.05, 0), 128, readjusted(whole, 60)));
  }

  @Test
  void oneScenarioEarnsTheRetainedReturnAndMissesTheGuarantee() {
    RiskAdjusted.Comparison both = riskAdjusted(0.05);
    double expected = 0;
    for (int k = 1; k <= 10; k++) {
      expected +=
          100_000 * Math.pow(1.02, -10) * Math.pow(1.04, k - 1) * 0.01 * Math.pow(1.075, -k);
    }
    assertThat(both.gains().total()).isCloseTo(expected, within(1e-6));
    assertThat(both.guaranteesInScenario()).isCloseTo(0, within(1e-6));

    double with = new ContractTerms(Math.log(1.04), 0.02, 0.8, 0.1).valuationFactor();
    double without = (1 + 0.8 * 0.04) / 1.04 / 1.02;
    assertThat(both.guaranteesLeftOut())
        .isCloseTo(100_000 * (Math.pow(with, 10) - Math.pow(without, 10)), withinPercentage(0.5));
  }

  @Test
  void aScenarioBelowTheGuaranteeSeesIt() {
    double expected = 0;
    for (int k = 1; k <= 10; k++) {
      double gap = Math.pow(1.008, k - 1) * 0.002 + Math.pow(1.02, k - 1) * 0.01;
      expected += 100_000 * Math.pow(1.02, -10) * gap * Math.pow(1.075, -k);
    }
    RiskAdjusted.Comparison both = riskAdjusted(0.01);
    double cost = both.riskNeutralWithoutGuarantees() - both.riskNeutral();

    assertThat(both.guaranteesInScenario()).isCloseTo(expected, within(1e-6));
    assertThat(both.guarantees()).isCloseTo(cost, within(1e-6));
    assertThat(both.guaranteesLeftOut()).isCloseTo(cost - expected, within(1e-6));
  }

  @Test
  void inAScenarioPricesRiseAsTodaysCurvesImply() {
    Market market =
        Books.flat(0.04, 0).withPrices(new ConsumerPrices(Curve.flat(0.01), 0.1, 0, 0, 0, 0));
    Policy policy =
        policy(
            "T",
            PURE_ENDOWMENT,
            SINGLE,
            t -> {
              t.certain().inflationLinked = true;
              t.participation = new Participation(1, null);
            },
            c -> c.months = 228);
    Plan plan = new Plan(Books.book(market, 128, List.of(policy)), Workers.SINGLE);
    var analysis = new RiskAdjustedAnalysis(plan, new RiskAdjusted.Scenario(0.05, 0.075));

    assertThat(analysis.results(plan.run(PolicyOutput.NONE)).portfolio().gains().total())
        .isCloseTo(100_000 / 1.02 * (1.05 - 1.04 / 1.01) / 1.075, within(1e-6));
  }

  private static RiskAdjusted.Comparison riskAdjusted(double fundReturn) {
    Policy policy =
        policy(
            "T",
            PURE_ENDOWMENT,
            SINGLE,
            t -> {
              t.certain().fund = Offer.SHARES;
              t.participation = new Participation(0.8, null);
            },
            c -> {
              c.months = 0;
              c.term = 10;
            });
    Plan plan = new Plan(Books.book(Books.flat(0.04, 0.1), 8192, List.of(policy)), Workers.SINGLE);
    RiskAdjustedAnalysis analysis =
        new RiskAdjustedAnalysis(plan, new RiskAdjusted.Scenario(fundReturn, 0.075));
    return analysis.results(plan.run(PolicyOutput.NONE)).portfolio();
  }

  private static void assertOnlyLoadings(Closed closed) {
    assertThat(closed.profits().years())
        .hasSizeGreaterThan(10)
        .allSatisfy(
            year -> {
              Gains gains = year.value().gains();
              assertThat(List.of(gains.investment(), gains.mortality(), gains.surrender()))
                  .allSatisfy(
                      gain ->
                          assertThat(gain).as("year %s", year.year()).isCloseTo(0, within(1e-6)));
            });
  }

  private static Offer firstOrder(Offer terms) {
    terms.second = terms.first;
    terms.scale = 1;
    terms.surrender = Surrender.NONE;
    return terms;
  }

  private static List<Policy> readjusted(Consumer<Offer> terms, int months) {
    Consumer<Cover> cover = c -> c.months = months;
    return List.of(
        policy("single", ENDOWMENT, SINGLE, terms, cover.andThen(c -> c.count = 3)),
        policy(
            "indexed",
            PURE_ENDOWMENT,
            INDEXED,
            terms,
            cover.andThen(c -> c.deathBenefit = 40_000.0)),
        policy("exact", PURE_ENDOWMENT, CONSTANT, terms.andThen(t -> t.exactRule = true), cover),
        policy("recurring", ENDOWMENT, RECURRING, terms.andThen(t -> t.renewalRate = 0.9), cover),
        policy(
            "deferred",
            ANNUITY,
            INDEXED,
            terms,
            cover.andThen(
                c -> {
                  c.term = null;
                  c.premiumTerm = 12;
                  c.deferment = 12;
                  c.sum = 5000;
                })));
  }

  private static List<Policy> instalments(Consumer<Offer> terms) {
    return List.of(
        policy(
            "monthly",
            ENDOWMENT,
            INDEXED,
            terms.andThen(t -> t.frequency = 12),
            c -> c.premiumTerm = 10),
        policy(
            "quarterly", ANNUITY, SINGLE, terms.andThen(t -> t.frequency = 4), c -> c.sum = 5000));
  }

  private static Policy policy(
      String name,
      Product product,
      PremiumType premium,
      Consumer<Offer> terms,
      Consumer<Cover> cover) {
    return Cover.policy(Offer.tariff(product, premium, terms.andThen(t -> t.name = name)), cover);
  }

  private static double error(double mean, double meanSquare, int paths) {
    return Math.sqrt(Math.max(0, meanSquare - mean * mean) / paths);
  }
}
