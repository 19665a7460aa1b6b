package org.riserva.engine.valuation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.pricing.PathPool;
import org.riserva.engine.pricing.Peers;
import org.riserva.engine.pricing.PriceBasis;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.ScenarioSource;
import org.riserva.engine.simulation.Statistics;

/** The policies whose payments the funds at book value make, pooled when that is first needed. */
final class Backing {
  private final Book book;
  private final Census census;
  private final Workers workers;
  private @Nullable FundPools pools;

  Backing(Book book, Census census, Workers workers) {
    this.book = book;
    this.census = census;
    this.workers = workers;
  }

  /** The years until the last policy of a fund has ended; zero if it has none. */
  int years(BookFund fund) {
    return census.peers().stream()
        .filter(peers -> fund.name().equals(peers.tariff().terms().fund()))
        .mapToInt(Peers::years)
        .max()
        .orElse(0);
  }

  /** A fund's pools on the best estimate's assumptions. */
  List<PathPool> pools(BookFund fund) {
    if (pools == null) {
      // No price is read, so any rule and market will do that asks for no paths.
      Statistics none = new Statistics(ScenarioSource.of(book.market(), book.simulation()));
      Measure expected =
          new Measure(
              0,
              Experience.BEST_ESTIMATE,
              new PriceBasis(book.market().central(), Rule.GUARANTEED, Means.ALL));
      expected.inBookFunds = true;
      List<CohortPlan> plans =
          census.cohorts().stream()
              .map(
                  cohort ->
                      new CohortPlan(cohort, book.expenseInflation(), List.of(expected), none))
              .toList();
      PolicyBlocks blocks = new PolicyBlocks(book, census, plans, none.restore(new double[0][][]));
      pools = FundPools.of(List.of((row, changes) -> changes.add(expected, 1)), blocks, workers);
    }
    return pools.of(0, fund, List.of());
  }
}
