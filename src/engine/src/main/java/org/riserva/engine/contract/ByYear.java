package org.riserva.engine.contract;

import java.util.List;

/**
 * A rate for each policy year.
 *
 * @param rates for years 1, 2, …; the last holds for all later years. Empty for none
 */
public record ByYear(List<Double> rates) {
  public static final ByYear NONE = new ByYear(List.of());

  public ByYear {
    rates = List.copyOf(rates);
  }

  public static ByYear level(double rate) {
    return new ByYear(List.of(rate));
  }

  public double in(int policyYear) {
    return rates.isEmpty() ? 0 : rates.get(Math.min(policyYear, rates.size()) - 1);
  }

  double lowest() {
    double lowest = in(1);
    for (int year = 1; year < rates.size(); year++) {
      lowest = Math.min(lowest, rates.get(year));
    }
    return lowest;
  }

  /** Whether any year's rate is other than zero. */
  public boolean any() {
    for (double rate : rates) {
      if (rate != 0) {
        return true;
      }
    }
    return false;
  }
}
