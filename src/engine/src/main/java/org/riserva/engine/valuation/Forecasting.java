package org.riserva.engine.valuation;

import org.riserva.engine.payment.Stopping;
import org.riserva.engine.pricing.Cohort;
import org.riserva.engine.pricing.Peers;
import org.riserva.engine.simulation.Statistics;

/**
 * Estimates a plan's {@link Effort}. The constants are fitted to runs of the benchmark's insurer.
 */
final class Forecasting {
  /** The program, the bundle's other tables and the report. */
  private static final long BASE_BYTES = 110L << 20;

  private static final long REPORT_BYTES_PER_TARIFF = 60_000;

  /** For each distinct piece of a cohort's work. */
  private static final long PLAN_BYTES = 90;

  /** A collector needs room beside what is held. */
  private static final double HEADROOM = 1.15;

  private static final double START_SECONDS = 3;
  private static final double SECONDS_PER_ROW = 8e-6;
  private static final double SECONDS_PER_STEP_AND_PRODUCT = 8e-9;
  private static final double SECONDS_PER_SUM_AND_PATH = 1.2e-9;

  /** For each holding of units on each path. */
  private static final double SECONDS_PER_STEP_ROLLED = 6e-9;

  private static final double SECONDS_PER_POOLED_AND_PATH = 5e-10;

  /** About how many pools of each set of peers the life shocks hold at once. */
  private static final int POOLS_HELD = 40;

  private Forecasting() {}

  /** Plans one cohort at a time and keeps none, so that it needs little memory itself. */
  static Effort of(
      Book book,
      Census census,
      Statistics statistics,
      TotalsLayout figures,
      FundPlan funds,
      int threads) {
    long plans = 0;
    double seconds = SECONDS_PER_ROW * book.portfolio().size();
    for (Cohort cohort : census.cohorts()) {
      CohortPlan plan =
          new CohortPlan(cohort, book.expenseInflation(), figures.measures(), statistics);
      plans += PLAN_BYTES * (plan.pricers.size() + plan.prices.size() + plan.products.size());
      // The average policy is taken to run half as long as the longest.
      double steps = cohort.timeline().stepOf(cohort.demand().months()) / 2.0;
      seconds +=
          SECONDS_PER_STEP_AND_PRODUCT * cohort.demand().policies() * steps * plan.products.size();
      for (CohortPlan.Priced priced : plan.prices) {
        Stopping stopping = plan.payments.get(priced.payments()).stopping();
        double rolled = plan.pricers.get(priced.pricer()).rolled(stopping);
        seconds += SECONDS_PER_STEP_ROLLED * cohort.demand().policies() * steps * rolled;
      }
    }
    seconds += SECONDS_PER_SUM_AND_PATH * statistics.numbers() * book.simulation().paths();
    long pooled =
        census.peers().stream().filter(peers -> peers.fund() != null).mapToLong(Peers::size).sum();
    seconds +=
        SECONDS_PER_POOLED_AND_PATH * pooled * funds.projections() * book.simulation().paths();
    long totals =
        book.tariffs().size() * ((long) figures.width() * Double.BYTES + REPORT_BYTES_PER_TARIFF);
    long task = Math.max(statistics.bytesPerTask(), PolicyPass.bytesPerBlock(book, figures));
    long held =
        POOLS_HELD * pooled * Double.BYTES + plans + statistics.bytesOfMeans() + totals + task;
    return new Effort(BASE_BYTES + (long) (HEADROOM * held), START_SECONDS + seconds / threads);
  }
}
