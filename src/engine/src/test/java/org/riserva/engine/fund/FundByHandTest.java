package org.riserva.engine.fund;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.Bond;
import org.riserva.engine.asset.CurrencyForward;
import org.riserva.engine.asset.LookThrough;
import org.riserva.engine.contract.ClaimTiming;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.explain.Explainer;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.Management;
import org.riserva.engine.market.Market;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.profit.AnnualProfitAnalysis;
import org.riserva.engine.projection.RandomContracts;
import org.riserva.engine.reserve.FundResults;
import org.riserva.engine.reserve.ReserveAnalysis;
import org.riserva.engine.run.Inputs;
import org.riserva.engine.run.Results;
import org.riserva.engine.solvency.SolvencyInputs;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Offer;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.PolicyOutput;
import org.riserva.engine.valuation.Totals;

/** Small funds in a market without volatility, and identities that hold in any. */
class FundByHandTest {
  private static final Market FLAT = Books.flat(0.03, 0);
  private static final Management PASSIVE =
      new Management(new Management.Mix(0, 0, 0), 5, 0, 5, null, 0, null, Set.of());

  /**
   * Nobody leaves, and the fund's one bond pays the benefit. Its return is that bond's yield in the
   * books.
   */
  @Test
  void aBondHeldToMaturityEarnsItsBookYieldAndNotTheMarkets() {
    double benefit = 100_000;
    Asset bond =
        Funds.asset(
            "zero",
            AssetType.GOVERNMENT_BOND,
            benefit / Math.pow(1.03, 6),
            benefit / Math.pow(1.01, 6),
            new Bond(benefit, 0, Cover.DATE.plusYears(6)));
    Tariff tariff =
        saving(
            t -> {
              t.technicalRate = 0.01;
              t.participation = null;
            });

    List<BookYear> years = years(List.of(bond), policy(tariff, 6));

    assertThat(years.subList(0, 5))
        .allSatisfy(
            year -> {
              assertThat(year.fundReturn()).isCloseTo(0.01, within(1e-8));
              assertThat(year.toShareholders()).isCloseTo(0, within(0.001));
            });
  }

  @Test
  void eachAnniversaryCreditsTheReturnOfTheYearBefore() {
    Tariff tariff = saving(t -> t.participation = new Participation(0.8, null));
    Book book =
        book(
            FLAT,
            new Management(new Management.Mix(0, 0, 1), 5, 0, 5, null, 0, null, Set.of()),
            List.of(Funds.asset("bank", AssetType.CASH, 90_000, 90_000, null)),
            policy(tariff, 3));

    double expected =
        100_000 * (1 + 0.8 * Funds.SEGREGATED.recentReturn()) * 1.024 * 1.024 / Math.pow(1.03, 3);
    assertThat(Books.close(book, Workers.SINGLE).standardFormula().bestEstimate())
        .isCloseTo(expected, within(0.01));
  }

  @Test
  void aCollectiveFundIsCarriedAsItsHoldings() {
    List<Asset> held =
        Funds.assets(100_000).stream()
            .map(asset -> asset.withBookValue(0.9 * asset.marketValue()))
            .toList();
    Asset line =
        Funds.asset("units", AssetType.COLLECTIVE_FUND, 100_000, 90_000, new LookThrough(held));
    Policy policy = policy(saving(t -> {}), 8);

    assertThat(years(List.of(line), policy))
        .usingRecursiveComparison()
        .withEqualsForType((Double a, Double b) -> Math.abs(a - b) < 1e-6, Double.class)
        .isEqualTo(years(held, policy));
  }

  /**
   * Where nothing is random, the assets are worth exactly what the policies and the shareholders
   * get.
   */
  @Test
  void nothingLeaksWithoutVolatility() {
    Tariff tariff =
        Offer.tariff(
            Product.ENDOWMENT,
            PremiumType.CONSTANT,
            t -> {
              t.participating().fund = Funds.SEGREGATED;
              t.timing = ClaimTiming.MONTH_END;
              t.dynamic = Funds.CORRIDOR;
            });
    List<Asset> assets = new ArrayList<>(Funds.assets(60_000));
    assets.add(
        Funds.asset(
            "floater",
            AssetType.CORPORATE_BOND,
            9_900,
            10_000,
            new Bond(
                10_000,
                0.035,
                Cover.DATE.plusMonths(50),
                4,
                0.005,
                null,
                null,
                Bond.Repayment.BULLET)));
    assets.add(
        Funds.asset(
            "forward",
            AssetType.CURRENCY_FORWARD,
            -400,
            0,
            new CurrencyForward(5000, "USD", Cover.DATE.plusMonths(20))));

    FundResults fund =
        Books.close(
                book(FLAT, Funds.MANAGED, assets, Cover.policy(tariff, c -> {})), Workers.SINGLE)
            .bookFunds()
            .get(0);

    assertThat(fund.marketValue()).isCloseTo(69_500, within(1e-6));
    assertThat(fund.leakage()).isCloseTo(0, within(1e-6));
    assertThat(fund.timeValue()).isCloseTo(0, within(1e-6));
  }

  /**
   * Without participation the option is that of any other policy, so only the scenarios' treatment
   * differs.
   */
  @Test
  void anAnnuityOptionIsValuedOnTheFundsScenariosAndFallsOutsideIt() {
    Function<Fund, Policy> convertible =
        fund ->
            policy(
                Offer.tariff(
                    Product.PURE_ENDOWMENT,
                    PremiumType.SINGLE,
                    t -> {
                      t.fund = fund;
                      t.conversionRate = 0.11;
                    }),
                8);
    Market market = Funds.market(Books.MARKET, PASSIVE, 0, Funds.assets(80_000));

    Results inside =
        Books.close(
            Books.book(market, 2048, List.of(convertible.apply(Funds.SEGREGATED))), Workers.SINGLE);
    Results outside =
        Books.close(Books.book(market, 2048, List.of(convertible.apply(null))), Workers.SINGLE);

    assertThat(outside.options().conversion()).isGreaterThan(1000);
    assertThat(inside.options().conversion())
        .isCloseTo(outside.options().conversion(), withinPercentage(1));
    assertThat(inside.standardFormula().bestEstimate() - inside.bookFunds().get(0).bestEstimate())
        .isGreaterThan(1000);
  }

  @Test
  void theYearsProfitsAddUpToTheValueInForceUnderDynamicSurrenders() {
    RandomContracts random = new RandomContracts(5);
    List<Policy> policies = new ArrayList<>();
    for (int number = 0; number < 6; number++) {
      String name = "T" + number;
      Fund fund = number % 2 == 0 ? Funds.SEGREGATED : Offer.MIXED;
      policies.addAll(
          random.alike(
              2,
              t -> {
                t.name = name;
                t.fund = fund;
                t.inflationLinked = false;
                t.dynamic = Funds.CORRIDOR;
              }));
    }
    Plan plan =
        new Plan(
            Books.book(
                Funds.market(Books.MARKET, Funds.MANAGED, 0, Funds.assets(500_000)), 128, policies),
            Workers.SINGLE);
    ReserveAnalysis reserves = new ReserveAnalysis(plan);
    AnnualProfitAnalysis profits = new AnnualProfitAnalysis(plan);
    Totals totals = plan.run(PolicyOutput.NONE);

    assertThat(profits.results(totals).value().gains().total())
        .isCloseTo(reserves.valueInForce(totals).total(), within(1e-4));
  }

  private static Tariff saving(Consumer<Offer> changes) {
    return Offer.tariff(
        Product.PURE_ENDOWMENT,
        PremiumType.SINGLE,
        t -> {
          t.certain().participating().fund = Funds.SEGREGATED;
          t.technicalRate = 0;
          t.expense = 0;
          changes.accept(t);
        });
  }

  private static Policy policy(Tariff tariff, int term) {
    return Cover.policy(
        tariff,
        c -> {
          c.months = 0;
          c.age = 57;
          c.term = term;
          c.sum = 100_000;
        });
  }

  private static Book book(
      Market market, Management management, List<Asset> assets, Policy policy) {
    return Books.book(Funds.market(market, management, 0, assets), 128, List.of(policy));
  }

  private static List<BookYear> years(List<Asset> assets, Policy policy) {
    Inputs inputs = Books.inputs(book(FLAT, PASSIVE, assets, policy), SolvencyInputs.NONE);
    return Explainer.fund(inputs, Funds.SEGREGATED.name(), 1, Workers.SINGLE).orElseThrow();
  }
}
