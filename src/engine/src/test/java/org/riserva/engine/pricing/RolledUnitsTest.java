package org.riserva.engine.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.riserva.engine.contract.BenefitTerms.DeathCover;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Surrender;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.ItalianTables;
import org.riserva.engine.mortality.Sex;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.PathSample;
import org.riserva.engine.simulation.ScenarioSource;
import org.riserva.engine.simulation.Simulation;
import org.riserva.engine.simulation.Statistics;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Offer;
import org.riserva.engine.valuation.Plan;

class RolledUnitsTest {
  private static final double COVER = 100_000;

  /**
   * Backward induction over the units, on a grid of their logarithm, from the last age of the
   * tables. Many of those who live to a great age have no units left, and still get their cover.
   */
  @Test
  void coverForLifeAgreesWithBackwardInduction() {
    int nodes = 1600;
    double spacing = 0.01;
    double[] values = new double[nodes];
    double[] later = new double[nodes];
    for (int age = 110; age >= 50; age--) {
      double charged = rate(ItalianTables.SI81.rates(Sex.MALE), age);
      double q = rate(ItalianTables.SI92.rates(Sex.MALE), age);
      for (int node = 0; node < nodes; node++) {
        later[node] = q * Math.max(COVER, units(node, spacing)) + (1 - q) * values[node];
      }
      for (int node = 0; node < nodes; node++) {
        double units = units(node, spacing);
        double left = Math.max(1e-9, units - charged * Math.max(0, COVER - units));
        double mean = 800 + (Math.log(left * 0.99 * 1.03 / 60_000) - 0.18 * 0.18 / 2) / spacing;
        double sum = 0;
        double mass = 0;
        for (int to = (int) mean - 100; to <= (int) mean + 100; to++) {
          double z = (to - mean) * spacing / 0.18;
          double density = Math.exp(-z * z / 2);
          mass += density;
          sum += density * later[Math.max(0, Math.min(nodes - 1, to))];
        }
        values[node] = sum / mass / 1.03;
      }
    }

    assertThat(
            Books.value(
                Books.flat(0.03, 0.18), 32_768, policy(60_000), Experience.OFFICE, Rule.FULL))
        .isCloseTo(values[800], within(0.0005 * COVER));
  }

  @Test
  void theEstimateCountsThePathsOnlyWhereAPolicyIsRolled() {
    // Two numbers of four bytes, for each of 20,000 more paths and over 50 years of months.
    long sample = 8L * 20_000 * 600;

    assertThat(heap(30_000, 60_000) - heap(10_000, 60_000)).isGreaterThan(sample);
    assertThat(heap(30_000, 1e13) - heap(10_000, 1e13)).isLessThan(sample / 2);
  }

  @Test
  void aSampleHasEveryPathInItsBatchUpToALimit() {
    Simulation simulation = new Simulation(10_000, 1);
    PathSample sample = sample(simulation);
    int first = 0;
    for (int batch = 0; batch < simulation.batches(); batch++) {
      assertThat(sample.first(batch)).isEqualTo(first);
      assertThat(sample.paths(batch)).isEqualTo(simulation.pathsIn(batch));
      first += sample.paths(batch);
    }

    assertThat(sample.paths(Means.ALL)).isEqualTo(10_000);
    assertThat(sample(new Simulation(10_000_000, 1)).paths(Means.ALL)).isEqualTo(32_768);
  }

  private static double rate(AgeRates rates, int age) {
    return age >= rates.lastAge() ? 1 : rates.at(age);
  }

  private static double units(int node, double spacing) {
    return 60_000 * Math.exp((node - 800) * spacing);
  }

  private static PathSample sample(Simulation simulation) {
    return new Statistics(ScenarioSource.of(Books.MARKET, simulation))
        .sample(Offer.SHARES, 0.024, 12);
  }

  private static long heap(int paths, double units) {
    Plan plan = new Plan(Books.book(Books.MARKET, paths, List.of(policy(units))), Workers.SINGLE);
    plan.measure(Experience.OFFICE, plan.central(), Rule.FULL);
    return plan.effort().leastHeapBytes();
  }

  private static Policy policy(double units) {
    Tariff tariff =
        Offer.tariff(
            Product.UNIT_LINKED,
            PremiumType.SINGLE,
            t -> {
              t.fund = Offer.SHARES;
              t.surrender = Surrender.NONE;
              t.scale = 1;
              t.deathCover = DeathCover.FIXED;
              t.fee = 0.01;
              t.riskCharge = 1;
            });
    return Cover.policy(
        tariff,
        c -> {
          c.age = 50;
          c.months = 0;
          c.term = null;
          c.sum = units;
          c.deathBenefit = COVER;
        });
  }
}
