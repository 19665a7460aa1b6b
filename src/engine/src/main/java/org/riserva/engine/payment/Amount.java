package org.riserva.engine.payment;

/** So much of each {@link Quantity}. */
record Amount(double money, double growth, double account, double payersAccount) {
  static final Amount NOTHING = new Amount(0, 0, 0, 0);
  static final Amount MONEY = new Amount(1, 0, 0, 0);
  static final Amount GROWTH = new Amount(0, 1, 0, 0);

  Amount times(double factor) {
    return new Amount(money * factor, growth * factor, account * factor, payersAccount * factor);
  }

  /** This and a multiple of another. */
  Amount plus(double factor, Amount other) {
    return new Amount(
        money + factor * other.money,
        growth + factor * other.growth,
        account + factor * other.account,
        payersAccount + factor * other.payersAccount);
  }
}
