package org.riserva.engine.contract;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.mortality.AgeBasis;
import org.riserva.engine.mortality.MortalityTable;

/**
 * What a tariff's contracts say. Nothing here is an assumption about the future or a market price.
 *
 * @param fund the name of a fund of the market
 * @param firstOrder the prudent table of the premiums and the traditional reserve
 */
public record Terms(
    Product product,
    PremiumTerms premiums,
    InterestTerms interest,
    BenefitTerms benefits,
    SurrenderTerms surrender,
    LinkTerms link,
    ClaimTiming timing,
    @Nullable String fund,
    MortalityTable firstOrder,
    AgeBasis ageBasis) {

  public PremiumType premiumType() {
    return premiums.type();
  }

  /** Whether a fund or consumer prices readjust the benefits each year. */
  public boolean participating() {
    return interest.participation() != null;
  }

  /** The fund whose returns the benefits follow, if they follow one. */
  public @Nullable String referenceFund() {
    return participating() || product.linked() ? fund : null;
  }

  /** Whether valuing the contracts needs simulated paths, and so a rate model. */
  public boolean simulated() {
    return participating() || product.linked() || benefits.conversionRate() > 0;
  }

  /** Whether what is paid above the guaranteed rule is a share of profits, not a formula's due. */
  public boolean discretionary() {
    return participating() && !interest.inflationLinked();
  }

  /** Whether it is cover on death alone, for an amount that no fund or index readjusts. */
  public boolean plainCover() {
    return product.paysOnDeathOnly() && !participating();
  }

  /** The same terms with other interest, timing and count of age. */
  Terms with(InterestTerms otherInterest, ClaimTiming otherTiming, AgeBasis otherAgeBasis) {
    return new Terms(
        product,
        premiums,
        otherInterest,
        benefits,
        surrender,
        link,
        otherTiming,
        fund,
        firstOrder,
        otherAgeBasis);
  }
}
