package org.riserva.engine.contract;

import java.util.List;

/**
 * How often policies are surrendered, and what is kept back, as the results repeat it.
 *
 * @param rates w for policy years 1, 2, …; the last holds for all later years. Empty for none
 * @param discount d: yearly to maturity or once, as in {@link SurrenderTerms}
 */
public record Surrender(List<Double> rates, double discount) {
  public static final Surrender NONE = new Surrender(List.of(), 0);

  public Surrender {
    rates = List.copyOf(rates);
  }

  public static Surrender level(double rate, double discount) {
    return new Surrender(List.of(rate), discount);
  }

  public double rate(int policyYear) {
    return rates.isEmpty() ? 0 : rates.get(Math.min(policyYear, rates.size()) - 1);
  }

  /** Whether any year has a rate above zero. */
  public boolean occurs() {
    for (double rate : rates) {
      if (rate > 0) {
        return true;
      }
    }
    return false;
  }
}
