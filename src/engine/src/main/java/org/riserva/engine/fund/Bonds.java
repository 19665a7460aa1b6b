package org.riserva.engine.fund;

import java.util.Arrays;

/** A fund's bonds, as two schedules by year: what they pay, and their book value at its end. */
final class Bonds implements AssetClass {
  private final double[] pays;
  private final double[] book;
  private final int boughtTerm;

  /** This year's prices of zero-coupon bonds, by term. */
  private double[] prices = {};

  private double market;
  private int year;

  /** The last year in which they pay anything. */
  private int last;

  Bonds(OpeningAssets opening, int years, int boughtTerm) {
    this.boughtTerm = boughtTerm;
    last = opening.lastPayment();
    pays = Arrays.copyOf(opening.bondsPay(), Math.max(last, years + boughtTerm) + 1);
    book = Arrays.copyOf(opening.bondsBook(), pays.length);
    market = opening.bondsMarket();
  }

  /** The longest term whose price next year needs. */
  int longestTerm() {
    return Math.max(boughtTerm, last - year - 1);
  }

  /** Moves on a year, to new prices by term, and returns what the bonds have paid in it. */
  double earn(double[] newPrices) {
    year++;
    prices = newPrices;
    market = 0;
    for (int later = year + 1; later <= last; later++) {
      market += pays[later] * prices[later - year];
    }
    return pays[year];
  }

  @Override
  public double market() {
    return market;
  }

  @Override
  public double book() {
    return book[year];
  }

  @Override
  public void reduce(double share) {
    market *= 1 - share;
    for (int later = year; later <= last; later++) {
      pays[later] *= 1 - share;
      book[later] *= 1 - share;
    }
  }

  /** A risk-free bond at par. */
  @Override
  public void add(double amount) {
    double annuity = 0;
    for (int term = 1; term <= boughtTerm; term++) {
      annuity += prices[term];
    }
    double coupon = amount * (1 - prices[boughtTerm]) / annuity;
    for (int term = 1; term <= boughtTerm; term++) {
      pays[year + term] += coupon;
      book[year + term - 1] += amount;
    }
    pays[year + boughtTerm] += amount;
    market += amount;
    last = Math.max(last, year + boughtTerm);
  }

  /** The payments stay, and that share of the book schedule becomes their forward value. */
  @Override
  public void revalue(double share) {
    double later = 0;
    for (int then = last - 1; then >= year; then--) {
      later += pays[then + 1] * prices[then + 1 - year];
      book[then] += share * (later / prices[then - year] - book[then]);
    }
  }
}
