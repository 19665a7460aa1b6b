package org.riserva.engine.fund;

import org.riserva.engine.market.Management;

/**
 * Each class returns to its share of the fund's market value. Equity and property also turn over.
 */
final class MixRule implements ManagementRule {
  private final Management.Mix mix;
  private final boolean rebalances;
  private final double turnover;

  MixRule(Management management) {
    mix = management.mix();
    rebalances = management.takes(Management.Action.TARGET_MIX);
    turnover = management.takes(Management.Action.TURNOVER) ? management.turnover() : 0;
  }

  @Override
  public void apply(FundAccounts books, RunningYear year) {
    double whole = Math.max(0, books.market());
    double equity = rebalances ? mix.equity() * whole : books.equity.market();
    double property = rebalances ? mix.property() * whole : books.property.market();
    double bonds =
        rebalances
            ? mix.bonds() * whole
            : books.bonds.market() + Math.max(0, books.cash - mix.cash() * whole);
    trade(books, books.equity, equity, turnover);
    trade(books, books.property, property, turnover);
    trade(books, books.bonds, bonds, 0);
  }

  private static void trade(FundAccounts books, AssetClass held, double target, double turnover) {
    double excess = held.market() - target;
    if (excess > 0) {
      books.sell(held, excess / held.market());
    }
    if (turnover > 0) {
      books.realise(held, turnover);
    }
    if (excess < 0) {
      books.buy(held, -excess);
    }
  }
}
