package org.riserva.engine.valuation;

import org.riserva.engine.contract.Policy;

/**
 * The assumptions of a valuation other than the market. A stress turns one into another.
 *
 * @param mortalityFactor multiplies every death rate, on top of the tariff's own scale
 * @param catastrophe added to the probability of dying in the next twelve months
 * @param expenseFactor multiplies the tariff's yearly expense; zero leaves expenses out
 * @param extraInflation added to the expense inflation
 */
public record Experience(
    Mortality mortality,
    double mortalityFactor,
    double catastrophe,
    SurrenderShock surrenders,
    Premium premium,
    double expenseFactor,
    double extraInflation) {

  /** Which death rates apply. */
  public enum Mortality {
    FIRST_ORDER,
    /** The second-order table times its scale, with the tariff's risk loading if it has one. */
    SECOND_ORDER,
    /** The same without any risk loading. */
    BEST_ESTIMATE
  }

  /** Which of a policy's premiums is counted. */
  public enum Premium {
    NET,
    GROSS
  }

  public static final Experience FIRST_ORDER =
      new Experience(Mortality.FIRST_ORDER, 1, 0, SurrenderShock.NO_SURRENDERS, Premium.NET, 0, 0);
  public static final Experience SECOND_ORDER =
      new Experience(Mortality.SECOND_ORDER, 1, 0, SurrenderShock.NO_SURRENDERS, Premium.NET, 0, 0);
  public static final Experience THIRD_ORDER =
      SECOND_ORDER.withSurrenders(SurrenderShock.UNCHANGED);
  public static final Experience OFFICE =
      new Experience(Mortality.SECOND_ORDER, 1, 0, SurrenderShock.UNCHANGED, Premium.GROSS, 0, 0);
  public static final Experience BEST_ESTIMATE =
      new Experience(Mortality.BEST_ESTIMATE, 1, 0, SurrenderShock.UNCHANGED, Premium.GROSS, 1, 0);

  public Experience withMortalityFactor(double factor) {
    return new Experience(
        mortality, factor, catastrophe, surrenders, premium, expenseFactor, extraInflation);
  }

  public Experience withCatastrophe(double added) {
    return new Experience(
        mortality, mortalityFactor, added, surrenders, premium, expenseFactor, extraInflation);
  }

  public Experience withSurrenders(SurrenderShock shock) {
    return new Experience(
        mortality, mortalityFactor, catastrophe, shock, premium, expenseFactor, extraInflation);
  }

  public Experience withExpenses(double factor, double inflation) {
    return new Experience(
        mortality, mortalityFactor, catastrophe, surrenders, premium, factor, inflation);
  }

  /** Today's yearly premium of one policy. */
  public double premiumOf(Policy policy) {
    Double amount = premium == Premium.NET ? policy.netPremium() : policy.grossPremium();
    return amount == null ? 0 : amount;
  }
}
