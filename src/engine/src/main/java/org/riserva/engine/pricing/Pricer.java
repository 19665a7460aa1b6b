package org.riserva.engine.pricing;

/** Prices policy after policy in one view. Implementations are immutable. */
public interface Pricer {

  void price(Schedule schedule, Prices prices);

  /** Today's value of pooled payments. Only a {@link Pricing#pools pooling} cohort is asked. */
  default TechnicalMeans.Values values(TechnicalMeans means) {
    throw new IllegalStateException("these policies are not linear in their factors");
  }

  /**
   * The price of the option to turn the maturity benefit into an annuity.
   *
   * @param survival the probability of living k = 1, 2, … further years from maturity
   */
  default double conversionOption(Schedule schedule, double[] survival) {
    return 0;
  }
}
