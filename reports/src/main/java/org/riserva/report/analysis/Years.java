package org.riserva.report.analysis;

/** Which years a long yearly table shows. The results hold them all. */
final class Years {
  private static final int YEARLY = 15;
  private static final int STRIDE = 5;

  private Years() {}

  /** Every year at first, then every fifth, and the last. */
  static boolean shown(int year, int last) {
    return year <= YEARLY || year % STRIDE == 0 || year == last;
  }
}
