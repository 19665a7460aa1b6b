package org.riserva.engine.profit;

/**
 * Profit by source.
 *
 * @param investment what the reserve earns beyond what is credited to it
 * @param mortality the sum at risk times the first-order death rate less the realistic one
 * @param surrender the reserve that surrenders release, less what they are paid
 * @param loading gross less net premiums
 */
public record Gains(
    double investment, double mortality, double surrender, double loading, double total) {
  static final Gains NONE = of(0, 0, 0, 0);

  static Gains of(double investment, double mortality, double surrender, double loading) {
    return new Gains(
        investment, mortality, surrender, loading, investment + mortality + surrender + loading);
  }

  Gains plus(Gains other) {
    return of(
        investment + other.investment,
        mortality + other.mortality,
        surrender + other.surrender,
        loading + other.loading);
  }
}
