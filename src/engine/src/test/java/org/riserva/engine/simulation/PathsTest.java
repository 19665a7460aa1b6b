package org.riserva.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.market.Cir;
import org.riserva.engine.market.Equity;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.Market;
import org.riserva.engine.market.Property;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.simulation.kernel.InverseNormal;
import org.riserva.engine.simulation.kernel.Vectors;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Estimate;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Offer;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.PolicyOutput;
import org.riserva.engine.valuation.Portfolio;
import org.riserva.engine.valuation.Totals;

class PathsTest {

  @ParameterizedTest
  @CsvSource({
    "0.2, 0.035, 0.06, 0.024",
    "0.1, 0.1, 0.5, 0.05",
    "0.3, 0.04, 0, 0.01",
    "0.3, 0.04, 1e-9, 0"
  })
  void deflatedBondsEquityAndFundsAreMartingales(
      double speed, double mean, double volatility, double start) {
    Cir cir = new Cir(speed, mean, volatility, start);
    Simulation simulation = new Simulation(10_000, 5);

    List<Fund> funds = List.of(Offer.MIXED, new Fund("LONG", 0, 10, 0), new Fund("CASH", 0, 0, 0));
    Market market = new Market(cir, cir, new Equity(0.2, -0.4), funds);
    Statistics statistics = new Statistics(ScenarioSource.of(market, simulation));
    MartingaleSums sums =
        statistics.shared(
            MartingaleSums.class,
            simulation,
            () -> new MartingaleSums(start, funds, List.of(), 240));

    Means means = statistics.simulate(Workers.SINGLE);

    assertThat(sums.tests(means, simulation))
        .hasSize(20)
        .allSatisfy(test -> assertThat(test.passed()).as("%s", test).isTrue())
        .allSatisfy(test -> assertThat(test.mean()).isCloseTo(1, within(0.03)));
  }

  @Test
  void pathsStaySoundWhereTheRateReachesZero() {
    Cir cir = new Cir(0.1, 0.1, 0.5, 0.05);
    Simulation simulation = new Simulation(60_000, 1);
    double bond = 0;
    for (int block = 0; block < simulation.blocks(); block++) {
      PathBlock paths = new PathBlock(cir, null, new Shocks(simulation, block, 120));
      assertThat(Arrays.stream(paths.rate(120)).min().orElseThrow()).isNotNegative();
      bond += cir.discount(10) * Vectors.sum(paths.deflator(120)) / simulation.paths();
    }
    assertThat(bond).isCloseTo(0.7237, within(0.003));
  }

  @Test
  void equityHasItsVolatilityAndItsCorrelationWithTheRate() {
    Simulation simulation = new Simulation(8192, 2);
    double variance = 0;
    double covariance = 0;
    for (int block = 0; block < simulation.blocks(); block++) {
      Shocks shocks = new Shocks(simulation, block, 24);
      PathBlock paths = new PathBlock(Books.RATES, new Equity(0.2, -0.6), shocks);
      for (int month = 1; month <= 24; month++) {
        for (int i = 0; i < paths.paths(); i++) {
          double move =
              Math.log(
                  paths.of(Offer.SHARES).growth(month)[i]
                      / paths.of(Offer.SHARES).growth(month - 1)[i]);
          variance += move * move / 2 / simulation.paths();
          covariance += move * shocks.of(Shocks.Motion.RATE, month)[i] / 24 / simulation.paths();
        }
      }
    }
    assertThat(Math.sqrt(variance)).isCloseTo(0.2, within(0.002));
    assertThat(covariance / (0.2 / Math.sqrt(12))).isCloseTo(-0.6, within(0.01));
  }

  @Test
  void propertyHasItsVolatilityAndCorrelationsAndEveryAssetIsAMartingale() {
    Simulation simulation = new Simulation(8192, 2);
    Market market =
        new Market(
            Books.RATES,
            Books.RATES,
            new Equity(0.2, -0.6),
            List.of(),
            null,
            new Property(0.1, 0.3, 0.4));
    ScenarioSource source = ScenarioSource.of(market, simulation);
    double[] moments = new double[3];
    double[] prices = new double[3];
    for (int block = 0; block < simulation.blocks(); block++) {
      Shocks shocks = new Shocks(simulation, block, 24);
      try (ScenarioSource.Draw draw = source.draw(block, 24)) {
        Paths paths = draw.startingAt(Books.RATES.start());
        double[] bond = paths.logBond(24, 5);
        for (int i = 0; i < paths.paths(); i++) {
          for (int month = 1; month <= 24; month++) {
            double move = Math.log(paths.property(month)[i] / paths.property(month - 1)[i]);
            moments[0] += move * move;
            moments[1] += move * shocks.of(Shocks.Motion.RATE, month)[i] / Math.sqrt(12);
            moments[2] += move * Math.log(paths.equity(month)[i] / paths.equity(month - 1)[i]);
          }
          prices[0] += paths.deflator(24)[i] * paths.equity(24)[i];
          prices[1] += paths.deflator(24)[i] * paths.property(24)[i];
          prices[2] += paths.deflator(24)[i] * Math.exp(bond[i]);
        }
      }
    }
    double years = 2.0 * simulation.paths();
    assertThat(Math.sqrt(moments[0] / years)).isCloseTo(0.1, within(0.001));
    assertThat(moments[1] / years / 0.1).isCloseTo(0.3, within(0.01));
    assertThat(moments[2] / years / 0.1 / 0.2).isCloseTo(0.4, within(0.01));
    for (double price : prices) {
      assertThat(price / simulation.paths()).isCloseTo(1, within(0.002));
    }
  }

  @Test
  void theStatedErrorIsTheSpreadOverSeeds() {
    Policy policy =
        Cover.policy(
            Offer.tariff(Product.ENDOWMENT, PremiumType.SINGLE, Offer::participating), c -> {});
    int seeds = 60;
    double[] values = new double[seeds];
    double stated = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Simulation simulation = new Simulation(1024, seed);
      Plan plan =
          new Plan(
              new Book(
                  Cover.DATE,
                  Books.MARKET,
                  List.of(policy.tariff()),
                  Portfolio.of(List.of(policy)),
                  simulation,
                  0),
              Workers.SINGLE);
      Measure reserve = plan.measure(Experience.FIRST_ORDER, plan.central(), Rule.FULL);
      Estimate estimate = plan.estimate(reserve);
      Totals totals = plan.run(PolicyOutput.NONE);
      values[seed] = totals.value(reserve);
      stated += Math.pow(totals.standardError(estimate), 2) / seeds;
    }
    double mean = Arrays.stream(values).average().orElseThrow();
    double spread =
        Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum() / (seeds - 1);

    // Three standard errors of a standard deviation from 60 draws.
    assertThat(Math.sqrt(spread / stated)).isCloseTo(1, within(0.28));
  }

  @Test
  void theKernelsAgreeWithTheLibraryFunctions() {
    NormalDistribution normal = new NormalDistribution();
    for (double p : new double[] {1e-9, 1e-4, 0.02, 0.025, 0.3, 0.6, 0.97, 0.98, 0.9999}) {
      assertThat(InverseNormal.of(p))
          .isCloseTo(normal.inverseCumulativeProbability(p), withinPercentage(2e-6));
    }
    double[] x = IntStream.rangeClosed(-20, 20).mapToDouble(i -> i / 10.0).toArray();
    double[] values = x.clone();
    Vectors.exp(values, new double[x.length]);
    for (int i = 0; i < x.length; i++) {
      assertThat(values[i]).isCloseTo(Math.exp(x[i]), withinPercentage(1e-11));
    }
  }
}
