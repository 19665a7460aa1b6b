package org.riserva.engine.fund;

import java.util.List;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.pricing.PathPool;

/**
 * One projection of a fund.
 *
 * @param pools all that it backs
 * @param paidToday what a mass lapse takes out at once
 */
public record FundCase(
    BookFund fund, MarketScenario scenario, List<PathPool> pools, double paidToday) {
  /** The years until its last policy has ended. */
  public int years() {
    return pools.stream().mapToInt(pool -> pool.peers().years()).max().orElse(0);
  }
}
