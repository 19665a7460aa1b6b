package org.riserva.engine.fund;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.SecondOrder;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.contract.TariffAssumptions;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.Market;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.projection.ExpectedPayment;
import org.riserva.engine.projection.MarketPath;
import org.riserva.engine.projection.Projection;
import org.riserva.engine.projection.RandomContracts;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.scr.Scenario;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.FundRun;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.PolicyOutput;
import org.riserva.engine.valuation.Total;
import org.riserva.engine.valuation.Totals;

/** The pools and the factors against the readable projection of every policy along every path. */
class PoolingTest {
  private static final double CENTS = 1e-4;

  /** One scenario, as the fund's own years tell it. */
  private record BookPath(List<BookYear> years, Curve curve) implements MarketPath {
    @Override
    public double level(int month) {
      return 1;
    }

    @Override
    public double atLastAnniversary() {
      return 1;
    }

    @Override
    public boolean atBookValue() {
      return true;
    }

    @Override
    public double earned(int month) {
      int year = Contract.yearOf(month);
      return 1 + (year == 1 ? Funds.SEGREGATED.recentReturn() : years.get(year - 2).fundReturn());
    }

    @Override
    public double bondYield(int year, int term) {
      return year == 0 ? curve.spotRate(term) : years.get(year - 1).benchmark();
    }

    /** A payment at a month's start belongs to that month. */
    static int yearOf(ExpectedPayment paid) {
      return Contract.yearOf(paid.kind().moment() == Moment.START ? paid.month() + 1 : paid.step());
    }

    double value(ExpectedPayment paid) {
      int year = yearOf(paid);
      double opening = year == 1 ? 1 : years.get(year - 2).deflator();
      return signed(paid)
          * opening
          * Math.pow(1 + years.get(year - 1).cashReturn(), year - 1 - paid.month() / 12.0);
    }

    static double signed(ExpectedPayment paid) {
      return paid.kind().leg().sign() * paid.probability() * paid.amount();
    }
  }

  @Property(tries = 12, seed = "16", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void theFundsFlowsAndEachPolicysValueAreExact(@ForAll long seed) {
    RandomContracts random = new RandomContracts(seed);
    Book book = book(random);
    Market market = book.market();
    MarketScenario scenario =
        random.oneOf(market.central(), market.rateStartingAt(0.05), market.equityTimes(0.6));
    Experience experience = random.experience();
    Rule rule = random.oneOf(Rule.FULL, Rule.BASE);
    Plan plan = new Plan(book, Workers.SINGLE);
    Measure expected = plan.measure(Experience.BEST_ESTIMATE, scenario, Rule.FULL);
    Map<Policy, Double> values = values(plan, plan.measure(experience, scenario, rule));
    List<BookPath> paths = paths(plan, scenario);
    Total total = plan.total(scenario);
    Totals totals = plan.run(PolicyOutput.NONE);

    paths.forEach(path -> assertFlows(book, path));
    values.forEach(
        (policy, value) ->
            assertThat(value)
                .isCloseTo(value(book, policy, experience, rule, paths), within(CENTS)));
    assertThat(values).hasSize(book.portfolio().size());
    assertThat(totals.value(expected)).isCloseTo(totals.value(total), within(CENTS));
  }

  /**
   * A net charge is the shocked book's own projection; a gross one is that of the guaranteed rule.
   */
  @Property(tries = 4, seed = "24", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void aLifeShockProjectsTheFundAgain(@ForAll long seed) {
    Book book = book(new RandomContracts(seed));
    Plan plan = new Plan(book, Workers.SINGLE);
    List<BookPath> paths = paths(plan, plan.central());
    Total before = plan.total(plan.central());
    double bestEstimate = plan.run(PolicyOutput.NONE).value(before);
    Experience base = Experience.BEST_ESTIMATE;
    Experience shocked = base.withMortalityFactor(0.8);

    double gross = 0;
    Map<String, Tariff> tariffs = new HashMap<>();
    List<Policy> after = new ArrayList<>();
    for (Policy policy : book.portfolio().block(0)) {
      boolean counts =
          value(book, policy, shocked, Rule.FULL, paths)
              > value(book, policy, base, Rule.FULL, paths);
      if (counts && policy.tariff().terms().participating()) {
        gross += guaranteed(book, policy, shocked) - guaranteed(book, policy, base);
      } else if (counts) {
        gross +=
            value(book, policy, shocked, Rule.FULL, paths)
                - value(book, policy, base, Rule.FULL, paths);
      }
      after.add(
          counts
              ? policy.under(
                  tariff -> tariffs.computeIfAbsent(tariff.name(), name -> longerLived(tariff)))
              : policy);
    }
    Plan again = new Plan(Books.book(book.market(), 128, after), Workers.SINGLE);
    Total total = again.total(again.central());
    double net = again.run(PolicyOutput.NONE).value(total) - bestEstimate;

    Scenario longevity =
        Books.close(book, Workers.SINGLE).standardFormula().scenarios().stream()
            .filter(s -> s.risk() == Risk.LONGEVITY)
            .findFirst()
            .orElseThrow();
    assertThat(longevity.liabilitiesAfterNet() - longevity.liabilitiesBefore())
        .isCloseTo(net, within(CENTS));
    assertThat(longevity.liabilitiesAfterGross() - longevity.liabilitiesBefore())
        .isCloseTo(gross, within(CENTS));
  }

  private static Tariff longerLived(Tariff tariff) {
    TariffAssumptions assumed = tariff.assumptions();
    SecondOrder table = assumed.mortality();
    return new Tariff(
        tariff.name() + " shocked",
        tariff.terms(),
        new TariffAssumptions(
            new SecondOrder(table.table(), 0.8 * table.scale(), table.riskLoading()),
            assumed.maleShare(),
            assumed.behaviour(),
            assumed.expenses(),
            null,
            assumed.solvency()));
  }

  private static Book book(RandomContracts random) {
    List<Policy> policies = new ArrayList<>();
    for (String name : List.of("A", "B", "C")) {
      policies.addAll(
          random.alike(
              2,
              t -> {
                t.name = name;
                t.fund = Funds.SEGREGATED;
                t.inflationLinked = false;
                t.dynamic = random.oneOf(Funds.CORRIDOR, Funds.CORRIDOR, null);
              }));
    }
    return Books.book(
        Funds.market(Books.MARKET, Funds.MANAGED, 5000, Funds.assets(700_000)), 128, policies);
  }

  private static Map<Policy, Double> values(Plan plan, Measure measure) {
    Map<Policy, Double> values = new IdentityHashMap<>();
    plan.series(0, (row, sums) -> values.put(row.policy(), row.value(measure)));
    return values;
  }

  private static List<BookPath> paths(Plan plan, MarketScenario scenario) {
    List<BookPath> paths = new ArrayList<>();
    plan.project(plan.bookFunds().get(0), scenario, FundRun.Kind.AS_EXPECTED)
        .tell(years -> paths.add(new BookPath(years, scenario.curve())));
    return paths;
  }

  private static void assertFlows(Book book, BookPath path) {
    double[] payments = new double[path.years().size() + 1];
    double[] reserves = new double[payments.length];
    for (Policy policy : book.portfolio().block(0)) {
      Standing standing = Standing.of(policy, book.date());
      for (ExpectedPayment paid :
          Projection.of(
              standing, Experience.BEST_ESTIMATE, Rule.FULL, book.expenseInflation(), path)) {
        payments[BookPath.yearOf(paid)] += policy.count() * BookPath.signed(paid);
      }
      double[] covered = Projection.covered(standing, Experience.BEST_ESTIMATE, path);
      IntStream.range(0, covered.length)
          .forEach(year -> reserves[year] += policy.count() * covered[year]);
    }
    for (BookYear year : path.years()) {
      assertThat(year.payments())
          .as("payments of year %s", year.year())
          .isCloseTo(payments[year.year()], within(CENTS));
      assertThat(year.reserves())
          .as("reserves of year %s", year.year())
          .isCloseTo(reserves[year.year()], within(CENTS));
    }
  }

  private static double value(
      Book book, Policy policy, Experience experience, Rule rule, List<BookPath> paths) {
    Standing standing = Standing.of(policy, book.date());
    double sum = 0;
    for (BookPath path : paths) {
      sum +=
          Projection.of(standing, experience, rule, book.expenseInflation(), path).stream()
              .mapToDouble(path::value)
              .sum();
    }
    return policy.count() * sum / paths.size();
  }

  private static double guaranteed(Book book, Policy policy, Experience experience) {
    return policy.count()
        * Projection.of(
                Standing.of(policy, book.date()),
                experience,
                Rule.GUARANTEED,
                book.expenseInflation(),
                MarketPath.STILL)
            .stream()
            .mapToDouble(
                paid -> BookPath.signed(paid) * book.market().curve().discount(paid.month() / 12.0))
            .sum();
  }
}
