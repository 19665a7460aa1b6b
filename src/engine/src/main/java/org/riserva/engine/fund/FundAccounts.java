package org.riserva.engine.fund;

import java.util.List;
import org.riserva.engine.market.BookFund;

/** A fund's accounts on one path. Every trade is at market value, and is paid for in cash. */
final class FundAccounts {
  final Indexed equity;
  final Indexed property;
  final Bonds bonds;
  final ProfitReserve profitReserve;

  /** In the order in which the rules take them. */
  final List<AssetClass> securities;

  double cash;

  /** The gains less the losses that this year's sales have realised. */
  double realised;

  FundAccounts(BookFund fund, OpeningAssets opening, int years) {
    equity = new Indexed(opening.equity().market, opening.equity().book);
    property = new Indexed(opening.property().market, opening.property().book);
    bonds = new Bonds(opening, years, fund.management().reinvestmentTerm());
    profitReserve = new ProfitReserve(fund, years);
    securities = List.of(equity, property, bonds);
    cash = opening.cash().market;
  }

  double market() {
    return cash + equity.market() + property.market() + bonds.market();
  }

  double book() {
    return cash + securitiesBook();
  }

  double securitiesBook() {
    return equity.book() + property.book() + bonds.book();
  }

  /** Selling a share of a class realises that share of its gain. */
  void sell(AssetClass held, double share) {
    realised += share * held.gain();
    cash += share * held.market();
    held.reduce(share);
  }

  void buy(AssetClass held, double amount) {
    cash -= amount;
    held.add(amount);
  }

  /** Sells a share of a class and buys the same back. */
  void realise(AssetClass held, double share) {
    realised += share * held.gain();
    held.revalue(share);
  }
}
