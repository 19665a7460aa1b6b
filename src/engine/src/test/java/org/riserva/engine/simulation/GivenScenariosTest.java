package org.riserva.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.Market;
import org.riserva.engine.parallel.Progress;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.simulation.ScenarioLayout.Index;
import org.riserva.engine.simulation.kernel.InverseNormal;
import org.riserva.engine.simulation.kernel.RandomStream;
import org.riserva.engine.simulation.kernel.Vectors;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Offer;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.PolicyOutput;
import org.riserva.engine.valuation.Portfolio;

/** Yearly scenarios of a sure 3% and a lognormal index, against Black and Scholes. */
class GivenScenariosTest {
  private static final double RATE = Math.log(1.03);
  private static final Market MARKET =
      new Market(Curve.flat(0.03), null, null, List.of(Offer.SHARES, Offer.MIXED));

  /** Equity of 20% volatility, whose drift is too high by a bias in one year. */
  private record Lognormal(ScenarioLayout layout, int biasedYear) implements ScenarioSet {
    @Override
    public double[] logs(int scenario) {
      RandomStream random = new RandomStream(11, scenario);
      double[] logs = new double[layout.dates() * 3];
      for (int year = 0; year < layout.dates(); year++) {
        logs[3 * year] = -RATE * year;
        double move = RATE - 0.02 + 0.2 * InverseNormal.of(random.nextUniform());
        double bias = year == biasedYear ? 0.2 : year == biasedYear + 1 ? -0.2 : 0;
        logs[3 * year + 1] = year == 0 ? 0 : logs[3 * year - 2] + move + bias;
        logs[3 * year + 2] = -5 * RATE;
      }
      return logs;
    }
  }

  private static GivenScenarios given(int count, int biasedYear) {
    var layout = new ScenarioLayout(count, 12, 120, List.of(Index.EQUITY), List.of(5.0));
    return new GivenScenarios(new Lognormal(layout, biasedYear), MARKET.curve(), null, 0);
  }

  private static Book book(int count, Policy policy) {
    return new Book(
        Cover.DATE,
        MARKET,
        List.of(policy.tariff()),
        Portfolio.of(List.of(policy)),
        Simulation.of(given(count, 99)),
        0);
  }

  private static Policy ratchet(int months) {
    Tariff tariff =
        Offer.tariff(
            Product.PURE_ENDOWMENT,
            PremiumType.SINGLE,
            t -> {
              t.certain().technicalRate = 0;
              t.participation = new Participation(1, null);
              t.fund = Offer.SHARES;
            });
    return Cover.policy(tariff, c -> c.months = months);
  }

  /** The price of max(1, an index that stands at a level today) some years ahead. */
  private static double floored(double level, double years) {
    double spread = 0.2 * Math.sqrt(years);
    double d = (Math.log(level) + RATE * years) / spread + spread / 2;
    NormalDistribution normal = new NormalDistribution();
    return level * normal.cumulativeProbability(d)
        + Math.exp(-RATE * years) * normal.cumulativeProbability(spread - d);
  }

  /** A straight line between the dates would miss the half-way case by over 10%. */
  @ParameterizedTest
  @ValueSource(ints = {0, 3, 6})
  void aYearlyGuaranteeCostsTheSameWhicheverMonthItsYearStartsIn(int monthsRun) {
    Plan plan = new Plan(book(8001, ratchet(168 + monthsRun)), Workers.SINGLE);
    Measure measure = plan.measure(Experience.FIRST_ORDER, plan.central(), Rule.FULL);
    double first = floored(Math.pow(1.07, monthsRun / 12.0), 1 - monthsRun / 12.0);

    assertThat(plan.run(PolicyOutput.NONE).value(measure))
        .isCloseTo(100_000 * first * Math.pow(floored(1, 1), 5), withinPercentage(0.7));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 41, 300})
  void anyNumberOfScenariosRepricesTheCurveAndTheFundInEveryMonth(int count) {
    Simulation simulation = Simulation.of(given(count, 99));
    ScenarioSource source = ScenarioSource.of(MARKET, simulation);
    double[] sums = new double[3 * 25];
    for (int block = 0; block < simulation.blocks(); block++) {
      try (ScenarioSource.Draw draw = source.draw(block, 24)) {
        Paths paths = draw.startingAt(0);
        for (int month = 0; month <= 24; month++) {
          double[] weight = paths.of(Offer.MIXED).weight(month);
          sums[3 * month] += Vectors.sum(weight) / count;
          sums[3 * month + 1] += Vectors.dot(weight, paths.equity(month)) / count;
          sums[3 * month + 2] += Vectors.dot(weight, paths.of(Offer.MIXED).growth(month)) / count;
        }
      }
    }
    assertThat(sums).containsExactly(Vectors.filled(sums.length, 1), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1.5, 4, 5, 6, 8.5})
  void aFundsBondKeepsItsSensitivityBetweenTheTerms(double years) {
    double[] terms = {1, 2, 3, 5, 7, 10, 15};

    double[] found =
        new BondTerms(terms)
            .curvedLogBond(years, term -> new double[] {Books.RATES.sensitivity(terms[term])});

    assertThat(found[0]).isCloseTo(Books.RATES.sensitivity(years), withinPercentage(0.5));
  }

  @Test
  void theThreadsChangeNoBit() {
    assertThat(Books.close(book(301, ratchet(173)), new Workers(3, Progress.NONE)))
        .isEqualTo(Books.close(book(301, ratchet(173)), Workers.SINGLE));
  }

  @Test
  void aFaultInAYearThatIsNotListedIsFound() {
    assertThat(given(2000, 99).checks().martingaleTests())
        .hasSize(9)
        .allMatch(MartingaleTest::passed);
    assertThat(given(2000, 7).checks().martingaleTests())
        .filteredOn(test -> !test.passed())
        .extracting(test -> test.asset() + " " + test.years())
        .containsExactly("equity 7");
  }

  @Test
  void noPathGoesBeyondTheScenarios() {
    assertThatThrownBy(() -> Books.close(book(3, ratchet(108)), Workers.SINGLE))
        .hasMessage("the scenarios cover 10 years, and 11 are needed");
  }
}
