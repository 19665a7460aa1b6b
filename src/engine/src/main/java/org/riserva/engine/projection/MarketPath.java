package org.riserva.engine.projection;

/** One future of the fund, index or consumer prices that a contract follows. */
public interface MarketPath {
  /** Nothing moves. */
  MarketPath STILL =
      new MarketPath() {
        @Override
        public double level(int month) {
          return 1;
        }

        @Override
        public double atLastAnniversary() {
          return 1;
        }
      };

  /** The level so many months ahead, over today's. A jump is in it from month 0. */
  double level(int month);

  /** The same on the policy's last anniversary. */
  double atLastAnniversary();

  /** The return, plus 1, by which an anniversary so many months ahead readjusts. */
  default double earned(int month) {
    return level(month) / (month > 12 ? level(month - 12) : atLastAnniversary());
  }

  /**
   * The last such figure that is known when a year ahead begins. At book value it is the one that
   * this year's anniversary will credit.
   */
  default double lastKnown(int year) {
    throw new IllegalStateException("the path has no past returns");
  }

  /** Whether it is of a fund at book value. */
  default boolean atBookValue() {
    return false;
  }

  /** The yield of a bond of some term, a whole number of years ahead. */
  default double bondYield(int year, int term) {
    throw new IllegalStateException("the path has no yields");
  }
}
