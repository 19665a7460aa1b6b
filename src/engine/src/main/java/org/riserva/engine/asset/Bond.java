package org.riserva.engine.asset;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * Fixed cash flows: a coupon on each anniversary of the maturity date, and then the nominal.
 *
 * @param coupon a yearly rate on the nominal
 */
public record Bond(double nominal, double coupon, LocalDate maturity) {

  /** A payment some years ahead. */
  public record CashFlow(double years, double amount) {}

  /** The payments after a date, earliest first. Each month counts as a twelfth of a year. */
  public List<CashFlow> cashFlowsAfter(LocalDate date) {
    if (!maturity.isAfter(date)) {
      throw new IllegalArgumentException("the bond matured on " + maturity);
    }
    List<CashFlow> flows = new ArrayList<>();
    for (int back = maturity.getYear() - date.getYear(); back >= 0; back--) {
      LocalDate due = maturity.minusYears(back);
      double amount = nominal * (back == 0 ? 1 + coupon : coupon);
      if (due.isAfter(date) && amount != 0) {
        flows.add(new CashFlow((months(due) - months(date)) / 12, amount));
      }
    }
    return List.copyOf(flows);
  }

  private static double months(LocalDate date) {
    return 12.0 * date.getYear()
        + date.getMonthValue()
        + (double) date.getDayOfMonth() / date.lengthOfMonth();
  }
}
