package org.riserva.engine.fund;

/** The fund's book value covers its reserves and its profit reserve. Shareholders have the rest. */
final class CoverRule implements ManagementRule {
  @Override
  public void apply(FundAccounts books, RunningYear year) {
    double cover = Math.max(0, year.reserves) + books.profitReserve.total();
    double held = books.securitiesBook();
    if (held > cover) {
      for (AssetClass securities : books.securities) {
        books.sell(securities, 1 - cover / held);
      }
    }
    year.toShareholders = books.book() - cover;
    books.cash -= year.toShareholders;
  }
}
