package org.riserva.engine.fund;

import org.riserva.engine.market.Management;

/**
 * Realises gains where the return would fall short of its target, and losses where it would exceed
 * it.
 */
final class TargetRule implements ManagementRule {
  private final Management.Target target;

  TargetRule(Management.Target target) {
    this.target = target;
  }

  @Override
  public void apply(FundAccounts books, RunningYear year) {
    year.need = year.averageBalance * Math.max(year.benchmark + target.spread(), target.minimum());
    for (AssetClass held : books.securities) {
      double result = year.income + books.realised;
      double gain = held.gain();
      double wanted =
          gain > 0 ? year.need - result - books.profitReserve.total() : result - year.need;
      if (wanted > 0 && gain != 0) {
        books.realise(held, Math.min(target.realisableShare(), wanted / Math.abs(gain)));
      }
    }
  }
}
