package org.riserva.engine.fund;

import java.util.List;
import org.riserva.engine.market.BookFund;

/** Takes a fund through its years on one path. It is the statement of the fund's model. */
final class Bookkeeping {
  /** Below this average balance there is no return. */
  private static final double HALF_A_CENT = 0.005;

  private final BookFund fund;
  private final List<ManagementRule> rules;
  private final FundAccounts books;
  private double openingBook;

  Bookkeeping(BookFund fund, List<ManagementRule> rules, OpeningAssets opening, int years) {
    this.fund = fund;
    this.rules = rules;
    books = new FundAccounts(fund, opening, years);
    openingBook = opening.book();
  }

  FundAccounts books() {
    return books;
  }

  /** Takes a year whose market and payments are known, and fills in its accounts. */
  void run(RunningYear year) {
    year.averageBalance = Math.max(openingBook - year.absent, openingBook / 2);
    earn(year);
    books.cash -= year.carried;
    year.income = books.book() - openingBook + year.payments;
    year.need = Double.NEGATIVE_INFINITY;
    books.realised = 0;
    for (ManagementRule rule : rules) {
      rule.apply(books, year);
    }
    year.fundReturn =
        certify(
            year.income + books.profitReserve.settle(year, books.realised), year.averageBalance);
    openingBook = books.book();
  }

  private void earn(RunningYear year) {
    double opening = books.market();
    books.cash *= year.cashGrowth;
    books.cash += books.bonds.earn(year.bondPrices);
    books.cash += books.equity.earn(year.equityGrowth, fund.dividendYield());
    books.cash += books.property.earn(year.propertyGrowth, fund.rentalYield());
    year.investmentGain = books.market() - opening;
  }

  private double certify(double result, double averageBalance) {
    double earned = averageBalance < HALF_A_CENT ? 0 : result / averageBalance;
    Double most = fund.management().maximumReturn();
    return most == null ? earned : Math.min(most, earned);
  }
}
