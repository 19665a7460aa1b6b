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
}
