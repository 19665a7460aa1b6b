package org.riserva.engine.valuation;

import java.util.List;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.Market;

/**
 * The best estimate in one market, of which only the totals are wanted. For a fund at book value
 * they come straight from its projection, and its policies need no factors.
 */
public final class Total {
  final Measure measure;
  final List<FundRun> funds;

  Total(Measure measure, List<FundRun> funds) {
    this.measure = measure;
    this.funds = funds;
  }

  /**
   * Its measure, on which a policy of a fund at book value has a price only if the plan is asked
   * for it too.
   */
  public Measure measure() {
    return measure;
  }

  /** An annuity option falls outside the fund, so such a tariff is valued policy by policy. */
  static boolean projected(Tariff tariff, Market market) {
    return market.bookFund(tariff.terms().fund()) != null
        && tariff.terms().benefits().conversionRate() == 0;
  }
}
