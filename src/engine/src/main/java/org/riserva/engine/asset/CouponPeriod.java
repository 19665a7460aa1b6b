package org.riserva.engine.asset;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.riserva.engine.curve.Curve;

/**
 * The time for which one payment of interest accrues, in years from the valuation date. A month
 * counts as a twelfth, and a day as its share of its month.
 *
 * @param start zero or less for the period that is running
 * @param length the share of a yearly rate that it pays
 */
record CouponPeriod(double start, double end, double length) {

  /** The periods that end after a date, earliest first. They are counted back from maturity. */
  static List<CouponPeriod> after(LocalDate date, LocalDate maturity, int frequency) {
    if (!maturity.isAfter(date)) {
      throw new IllegalArgumentException("the instrument matured on " + maturity);
    }
    List<CouponPeriod> periods = new ArrayList<>();
    // Yearly coupons keep their day, as an anniversary does.
    boolean monthEnds = frequency > 1 && maturity.getDayOfMonth() == maturity.lengthOfMonth();
    double end = years(date, maturity);
    for (long back = 1; end > 0; back++) {
      LocalDate before = maturity.minusMonths(back * 12 / frequency);
      if (monthEnds) {
        before = before.withDayOfMonth(before.lengthOfMonth());
      }
      double start = years(date, before);
      periods.add(new CouponPeriod(start, end, 1.0 / frequency));
      end = start;
    }
    Collections.reverse(periods);
    return periods;
  }

  static double years(LocalDate from, LocalDate to) {
    return (months(to) - months(from)) / 12;
  }

  /** What 1 earns at a floating rate: as fixed if the period is running, or else the forward. */
  double floating(double fixing, double margin, Curve curve) {
    return start <= 0
        ? fixing * length
        : curve.discount(start) / curve.discount(end) - 1 + margin * length;
  }

  private static double months(LocalDate date) {
    return 12.0 * date.getYear()
        + date.getMonthValue()
        + (double) date.getDayOfMonth() / date.lengthOfMonth();
  }
}
