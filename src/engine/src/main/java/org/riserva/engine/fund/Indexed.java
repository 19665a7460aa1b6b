package org.riserva.engine.fund;

/** Equity or property, which follows a total-return index. */
final class Indexed implements AssetClass {
  private double market;
  private double book;

  Indexed(double market, double book) {
    this.market = market;
    this.book = book;
  }

  /** Follows the index for a year, and then pays out a share of its new value, which it returns. */
  double earn(double growth, double yield) {
    double paid = market * growth * yield;
    market = market * growth - paid;
    return paid;
  }

  @Override
  public double market() {
    return market;
  }

  @Override
  public double book() {
    return book;
  }

  @Override
  public void reduce(double share) {
    market *= 1 - share;
    book *= 1 - share;
  }

  @Override
  public void add(double amount) {
    market += amount;
    book += amount;
  }

  @Override
  public void revalue(double share) {
    book += share * gain();
  }
}
