package org.riserva.engine.pricing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.market.Cir;
import org.riserva.engine.market.Equity;
import org.riserva.engine.market.Fund;
import org.riserva.engine.simulation.PathBlock;
import org.riserva.engine.simulation.Statistics;
import org.riserva.engine.simulation.UnderlyingPaths;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * One {@link StrikeGrid} for each future anniversary of a cohort: of the fund's growth then, or of
 * its mean growth over the anniversaries so far.
 */
final class StrikeSums extends CohortStatistic {
  private final Fund fund;
  private final int month;
  private final StrikeGrid[] grids;

  /** For a mean, the fund's forward level by anniversary; otherwise absent. */
  private final double @Nullable [] averaged;

  private StrikeSums(Cohort cohort, double rateStart, double @Nullable [] averaged) {
    super(rateStart, cohort.monthsTo(cohort.years()));
    this.fund = cohort.fund();
    this.month = cohort.month();
    this.averaged = averaged;
    grids = new StrikeGrid[cohort.years() + 1];
    Cir cir = requireNonNull(cohort.market().rates(), "a linked tariff needs a rate model");
    Equity equity = cohort.market().equity();
    double equityDeviation = equity == null ? 0 : fund.equityShare() * equity.volatility();
    double rateDeviation = cir.volatility() * Math.sqrt(Math.max(cir.mean(), rateStart));
    double held = (1 - fund.equityShare()) * cir.sensitivity(fund.bondDuration());
    // The fund moves against the bond that matures at τ by its equity and its gap in duration.
    double gap = 0;
    for (int m = 1; m < grids.length; m++) {
      for (int step = Math.max(0, cohort.monthsTo(m - 1)); step < cohort.monthsTo(m); step++) {
        double exposure = cir.sensitivity((step + 0.5) / 12) - held;
        gap += exposure * exposure / 12;
      }
      double years = cohort.monthsTo(m) / 12.0;
      grids[m] =
          new StrikeGrid(equityDeviation * Math.sqrt(years) + rateDeviation * Math.sqrt(gap));
    }
  }

  /** Grids of G(τ), which serve every curve and jump. */
  static StrikeSums ofGrowth(Cohort cohort, View view, Statistics statistics) {
    return request(cohort, view, null, statistics);
  }

  /** Grids of Σ forward × G over Σ forward, both summed over the anniversaries so far. */
  static StrikeSums ofMean(Cohort cohort, View view, double[] forward, Statistics statistics) {
    return request(cohort, view, forward, statistics);
  }

  private static StrikeSums request(
      Cohort cohort, View view, double @Nullable [] averaged, Statistics statistics) {
    double start = view.scenario().rateStart();
    Object curve = averaged == null ? "any curve" : view.scenario().discounts();
    StrikeSums sums =
        statistics.shared(
            StrikeSums.class,
            List.of(cohort.fund(), cohort.month(), cohort.years(), start, curve),
            () -> new StrikeSums(cohort, start, averaged));
    sums.serve(view);
    return sums;
  }

  double put(double[] means, int m, double strike) {
    return grids[m].put(means, m * StrikeGrid.SIZE, strike);
  }

  double mean(double[] means, int m) {
    return grids[m].mean(means, m * StrikeGrid.SIZE);
  }

  @Override
  public double[] sum(PathBlock block) {
    UnderlyingPaths paths = block.of(fund);
    double[] sums = new double[grids.length * StrikeGrid.SIZE];
    double[] gathered = new double[paths.paths()];
    double forwards = 0;
    for (int m = 1; m < grids.length; m++) {
      double[] growth = paths.growth(12 * m - month);
      double[] weights = paths.weight(12 * m - month);
      if (averaged == null) {
        grids[m].add(weights, 1, growth, sums, m * StrikeGrid.SIZE);
      } else {
        Vectors.combine(1, gathered, averaged[m], growth, 0, gathered);
        forwards += averaged[m];
        grids[m].add(weights, 1 / forwards, gathered, sums, m * StrikeGrid.SIZE);
      }
    }
    return sums;
  }
}
