package org.riserva.engine.pricing;

/**
 * What some {@link Peers} follow on a block of paths. Arrays are by path, and callers must not
 * write to them.
 */
public interface Drivers {
  /**
   * What an option on bonds at one date is priced from.
   *
   * @param logBonds by the source's term and path, each over its forward price
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record BondMarket(double[] deflator, double[][] logBonds) {}

  int paths();

  /** The return, plus 1, that the anniversary in a year ahead credits. Year 0 is the last one. */
  double[] earned(int year);

  /** The benchmark yield when a year ahead begins. */
  double[] benchmark(int year);

  /** Today's value of 1 that is paid when 0 to 12 months of a year ahead have passed. */
  double[] deflator(int year, int month);

  BondMarket bondMarket(int year, int month);
}
