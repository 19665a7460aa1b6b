package org.riserva.engine.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.contract.IndexLink;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Surrender;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.Cir;
import org.riserva.engine.market.ConsumerPrices;
import org.riserva.engine.market.Market;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.ItalianTables;
import org.riserva.engine.mortality.Sex;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.run.Results;
import org.riserva.engine.simulation.PathBlock;
import org.riserva.engine.simulation.Shocks;
import org.riserva.engine.simulation.Simulation;

/** Contracts and options whose values are known without simulation. */
class ClosedFormTest {
  private static final NormalDistribution NORMAL = new NormalDistribution();

  @ParameterizedTest
  @CsvSource({"70000", "100000", "160000"})
  void aMaturityGuaranteeIsABlackScholesPut(double floor) {
    Tariff tariff = linked(Product.UNIT_LINKED, t -> t.fee = 0.01);
    Policy policy = Cover.policy(tariff, c -> c.floor = floor);
    double years = 175 / 12.0;
    double units = 100_000 * Math.pow(0.99, years);

    assertThat(firstOrder(Books.flat(0.03, 0.2), policy))
        .isCloseTo(
            units + put(units, floor / Math.pow(1.03, years), 0.2 * Math.sqrt(years)),
            within(50.0));
  }

  @Test
  void anAnnualGuaranteeIsAProductOfOneYearPuts() {
    Policy policy =
        Cover.policy(
            linked(Product.UNIT_LINKED, t -> t.annualGuarantee = true), c -> c.months = 180);

    assertThat(firstOrder(Books.flat(0.03, 0.2), policy))
        .isCloseTo(100_000 * Math.pow(1 + put(1, 1 / 1.03, 0.2), 5), withinPercentage(0.1));
  }

  @Test
  void anInsurerThatBearsTheIssuersDefaultOwesTheRisklessSecurity() {
    Consumer<Offer> backed = t -> t.index = IndexLink.SECURITY;
    Consumer<Cover> fiveYearsLeft = c -> c.months = 180;
    Policy passedOn = Cover.policy(linked(Product.INDEX_LINKED, backed), fiveYearsLeft);
    Policy borne =
        Cover.policy(
            linked(Product.INDEX_LINKED, backed.andThen(t -> t.issuerSpread = 0.02)),
            fiveYearsLeft);

    assertThat(firstOrder(Books.MARKET, passedOn)).isCloseTo(100_000, within(1e-6));
    assertThat(firstOrder(Books.MARKET, borne)).isCloseTo(110_408.08, within(0.01));
  }

  @Test
  void aBenefitThatFollowsPricesIsARealBond() {
    Policy policy = Cover.policy(inflation(-1), c -> c.months = 60);

    assertThat(firstOrder(Books.MARKET, policy))
        .isCloseTo(100_000 / Math.pow(1.008, 15), within(0.01));
  }

  @Test
  void theDeflatedPriceIndexHasTheVarianceOfTheGaussianModel() {
    Simulation simulation = new Simulation(20_000, 3);
    double mean = 0;
    double squares = 0;
    for (int block = 0; block < simulation.blocks(); block++) {
      PathBlock paths = new PathBlock(Books.RATES, null, new Shocks(simulation, block, 240));
      for (int i = 0; i < paths.paths(); i++) {
        double deflated = paths.deflator(240)[i] * paths.of(Books.MARKET.prices()).growth(240)[i];
        mean += deflated / simulation.paths();
        squares += deflated * deflated / simulation.paths();
      }
    }
    double real = 0.007 * 0.007 / 0.01 * (20 - 20 * (1 - Math.exp(-2)) + 5 * (1 - Math.exp(-4)));

    assertThat(mean).isCloseTo(1, within(1e-3));
    assertThat(Math.log(squares / (mean * mean)))
        .isCloseTo(real + 0.012 * 0.012 * 20, withinPercentage(4));
  }

  @Test
  void aYearlyFloorOnInflationIsAProductOfPuts() {
    Market market =
        Books.flat(0.03, 0).withPrices(new ConsumerPrices(Curve.flat(0.01), 0.1, 0, 0, 0.02, 0));
    Policy policy = Cover.policy(inflation(0.015), c -> c.months = 120);

    assertThat(firstOrder(market, policy))
        .isCloseTo(
            100_000 * Math.pow(1 / 1.01 + put(1 / 1.01, 1.015 / 1.03, 0.02), 10),
            withinPercentage(0.05));
  }

  /** Jamshidian (1989): an option on the annuity is a sum of options on its zero-coupon bonds. */
  @Test
  void annuityConversionIsAPortfolioOfBondCalls() {
    Cir cir = Books.RATES;
    Tariff tariff =
        Offer.tariff(Product.PURE_ENDOWMENT, PremiumType.SINGLE, t -> t.conversionRate = 0.085);
    Policy policy = Cover.policy(tariff, c -> c.months = 120);
    AgeRates table = ItalianTables.SI81.rates(Sex.MALE);
    double[] payments = new double[45];
    double alive = 1;
    for (int age = 50; age < 104; age++) {
      alive *= 1 - table.at(age);
      payments[Math.max(0, age - 59)] = alive;
    }
    DoubleUnaryOperator annuity =
        x -> IntStream.range(1, 45).mapToDouble(k -> 0.085 * payments[k] * cir.bond(x, k)).sum();
    double critical =
        new BrentSolver(1e-12).solve(100, x -> annuity.applyAsDouble(x) - payments[0], 0, 1);
    double option =
        IntStream.range(1, 45)
            .mapToDouble(k -> 0.085 * payments[k] * cir.bondCall(10, 10 + k, cir.bond(critical, k)))
            .sum();

    Results results =
        Books.close(
            Books.book(Books.MARKET.withCurve(cir), 20_000, List.of(policy)), Workers.SINGLE);

    assertThat(results.options().conversion()).isCloseTo(100_000 * option, withinPercentage(0.5));
    assertThat(results.reserves().firstOrder() - results.options().conversion())
        .isCloseTo(100_000 * payments[0] * cir.discount(10), within(1e-6));
  }

  @Test
  void wangsTransformShiftsTheNormalQuantileOfSurvival() {
    Tariff tariff =
        Offer.tariff(
            Product.PURE_ENDOWMENT,
            PremiumType.SINGLE,
            t -> {
              t.riskLoading = 0.25;
              t.second = ItalianTables.SI81;
              t.scale = 1;
              t.surrender = Surrender.NONE;
              t.expense = 0;
            });
    Policy policy = Cover.policy(tariff, c -> c.months = 12);
    Market market = Books.flat(0, 0);
    double survival = firstOrder(market, policy) / 100_000;

    assertThat(Books.value(market, 128, policy, Experience.SECOND_ORDER, Rule.FULL))
        .isCloseTo(
            100_000
                * NORMAL.cumulativeProbability(
                    NORMAL.inverseCumulativeProbability(survival) + 0.25),
            within(1e-5));
    assertThat(Books.value(market, 128, policy, Experience.BEST_ESTIMATE, Rule.FULL))
        .isCloseTo(100_000 * survival, within(1e-6));
  }

  /** Under uniform deaths ä(12) = α ä − β; at 5%, α = 1.000197 and β = 0.466508 (Bowers et al.). */
  @Test
  void aMonthlyAnnuityFollowsTheUniformDeathsFormula() {
    double[] values = new double[2];
    for (int i = 0; i < 2; i++) {
      int frequency = i == 0 ? 1 : 12;
      Tariff tariff =
          Offer.tariff(
              Product.ANNUITY,
              PremiumType.SINGLE,
              t -> {
                t.technicalRate = 0.05;
                t.frequency = frequency;
              });
      values[i] =
          Books.traditional(
              Cover.policy(
                  tariff,
                  c -> {
                    c.term = null;
                    c.months = 240;
                    c.sum = 1;
                  }));
    }
    assertThat(values[1] + 1.0 / 12).isCloseTo(1.000197 * (values[0] + 1) - 0.466508, within(1e-5));
  }

  private static Tariff inflation(double minimum) {
    return Offer.tariff(
        Product.PURE_ENDOWMENT,
        PremiumType.SINGLE,
        t -> {
          t.certain().inflationLinked = true;
          t.participation = new Participation(1, null);
          t.technicalRate = 0;
          t.minimumRate = minimum;
        });
  }

  private static Tariff linked(Product product, Consumer<Offer> changes) {
    return Offer.tariff(
        product,
        PremiumType.SINGLE,
        t -> {
          t.certain().fund = Offer.SHARES;
          t.technicalRate = 0;
          changes.accept(t);
        });
  }

  private static double firstOrder(Market market, Policy policy) {
    return Books.value(market, 20_000, policy, Experience.FIRST_ORDER, Rule.FULL);
  }

  /** Black and Scholes, from today's prices of the asset and of the strike. */
  private static double put(double asset, double strike, double deviation) {
    double d = Math.log(strike / asset) / deviation;
    return strike * NORMAL.cumulativeProbability(d + deviation / 2)
        - asset * NORMAL.cumulativeProbability(d - deviation / 2);
  }
}
