package org.riserva.engine.contract;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.market.Fund;

/**
 * The terms and assumptions that a group of policies shares. {@link TariffRules} says which
 * combinations can be valued.
 *
 * @param technicalRate i
 * @param participation absent for a tariff that is never readjusted by a fund's return
 * @param minimumRate g, which a bundle defaults to i
 * @param managementFee the yearly share of a unit-linked fund that the insurer takes
 * @param annualExpense per policy, in today's money
 */
public record Tariff(
    String name,
    Product product,
    PremiumType premium,
    double technicalRate,
    @Nullable Participation participation,
    double minimumRate,
    @Nullable Fund fund,
    TariffMortality mortality,
    Surrender surrender,
    double managementFee,
    double annualExpense,
    @Nullable SuppliedFactors factors,
    Features features) {

  /** The fund whose returns the benefits follow, if they follow one. */
  public @Nullable Fund referenceFund() {
    return participation != null || product.linked() ? fund : null;
  }

  /** The rate credited for a policy year in which the fund returns I: max(share, g). */
  public double credited(double fundReturn) {
    return participation == null
        ? technicalRate
        : Math.max(participation.share(fundReturn), minimumRate);
  }

  /** That year's ρ = (credited − i) / (1 + i) (De Felice and Moriconi 2004, equation 3). */
  public double readjustment(double fundReturn) {
    return (credited(fundReturn) - technicalRate) / (1 + technicalRate);
  }

  /** Whether valuing the tariff needs simulated paths, and so a rate model. */
  public boolean simulated() {
    return participation != null || product.linked() || features.conversionRate() > 0;
  }

  /** Whether what is paid above the guaranteed rule is a share of profits, not a formula's due. */
  public boolean discretionary() {
    return participation != null && !features.inflationLinked();
  }
}
