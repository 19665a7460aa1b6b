package org.riserva.engine.fund;

/** What is known of a fund's running year on one path. It is filled again for each. */
final class RunningYear {
  int number;

  // The market: what cash grows by, what the indices do, and the closing prices.
  double cashGrowth;
  double equityGrowth;
  double propertyGrowth;
  double[] bondPrices = {};
  double benchmark;

  /** The policies' benefits and expenses less their premiums, at face value. */
  double payments;

  /** The same, carried to the year's end. */
  double carried;

  /** The same, each times the share of the year that is left after it. */
  double absent;

  double reserves;

  // The accounts.
  double averageBalance;
  double income;
  double toShareholders;

  /** What the return must come to for its target; minus infinity without one. */
  double need;

  /** The change in market value that the year's returns alone have made. */
  double investmentGain;

  double fundReturn;
}
