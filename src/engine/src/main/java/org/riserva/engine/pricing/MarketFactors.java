package org.riserva.engine.pricing;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.simulation.BondTerms;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.Paths;
import org.riserva.engine.simulation.ScenarioSource;
import org.riserva.engine.simulation.Statistic;
import org.riserva.engine.simulation.Statistics;
import org.riserva.engine.simulation.UnderlyingPaths;
import org.riserva.engine.simulation.kernel.Vectors;

/** Factors under dynamic surrenders, outside funds at book value. */
final class MarketFactors extends PathFactors implements Statistic {
  private final Crediting crediting;
  private final double jump;
  private final MarketScenario scenario;
  private final BondTerms bonds;

  private record Key(Peers peers, PriceKey prices) {}

  private MarketFactors(Peers peers, PriceBasis basis, ScenarioSource source) {
    super(peers, basis, source);
    Cohort cohort = peers.any();
    crediting = cohort.crediting(basis, Growth.of(cohort, basis.rule()));
    jump = cohort.jump(basis);
    scenario = basis.scenario();
    bonds = new BondTerms(source.terms());
  }

  static MarketFactors request(Peers peers, PriceBasis basis, Statistics statistics) {
    Key key = new Key(peers, PathPrices.key(peers, basis.inBatch(Means.ALL)));
    return statistics.shared(
        MarketFactors.class, key, () -> new MarketFactors(peers, basis, statistics.source()));
  }

  @Override
  public double rateStart() {
    return scenario.rateStart();
  }

  @Override
  public int months() {
    return 12 * years();
  }

  @Override
  public double[] sum(Paths block) {
    UnderlyingPaths paths = block.of(crediting.underlying());
    MonthlyDiscounts curve = scenario.discounts();
    int term = requireNonNull(peers.tariff().assumptions().behaviour().dynamic()).benchmarkTerm();
    double[] deflator = new double[paths.paths()];
    Drivers drivers =
        new Drivers() {
          @Override
          public int paths() {
            return paths.paths();
          }

          @Override
          public double[] earned(int year) {
            return crediting.earned(paths, year, jump);
          }

          @Override
          public double[] benchmark(int year) {
            double forward =
                scenario.curve().discount(year - 1.0 + term) / curve.at(12 * (year - 1));
            double logForward = StrictMath.log(forward);
            double[] yields = block.logBondOfTerm(12 * (year - 1), term).clone();
            Arrays.setAll(yields, i -> StrictMath.expm1(-(yields[i] + logForward) / term));
            return yields;
          }

          @Override
          public double[] deflator(int year, int month) {
            int ahead = 12 * (year - 1) + month;
            double[] weight = ahead == 0 ? block.deflator(0) : paths.weight(ahead);
            Vectors.combine(curve.at(ahead), weight, 0, weight, 0, deflator);
            return deflator;
          }

          @Override
          public BondMarket bondMarket(int year, int month) {
            return new BondMarket(
                deflator(year, month), bonds.logBonds(block, 12 * (year - 1) + month));
          }
        };
    return sum(drivers, paths.scratch());
  }
}
