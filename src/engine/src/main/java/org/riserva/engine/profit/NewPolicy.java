package org.riserva.engine.profit;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.BenefitTerms.DeathCover;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.Flaw;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PolicyFeatures;
import org.riserva.engine.contract.PolicyRules;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.mortality.Sex;

/**
 * A policy to be issued on the valuation date. A premium is yearly, or the single premium.
 *
 * @param netPremium absent to take the one that pays for the benefits on the first-order basis
 * @param grossPremium absent to take the net premium
 * @param initialExpense paid at issue
 */
public record NewPolicy(
    String id,
    Tariff tariff,
    Sex sex,
    int age,
    @Nullable Integer term,
    @Nullable Integer premiumTerm,
    int deferment,
    double sumInsured,
    @Nullable Double deathBenefit,
    @Nullable Double guaranteedAmount,
    @Nullable Double netPremium,
    @Nullable Double grossPremium,
    double initialExpense) {

  /** Why the policy cannot be issued on a date; empty if it can. */
  public List<Flaw> flaws(LocalDate date) {
    if (tariff.product().linked() && !single() && grossPremium == null) {
      return List.of(new Flaw("gross_premium", "no sum insured sets a savings plan's premium"));
    }
    return PolicyRules.flaws(issued(date, 1, 1), date);
  }

  /** Where a policy without {@link #flaws} stands when it is issued. */
  public Standing standing(LocalDate date) {
    return Standing.of(issued(date, 1, 1), date);
  }

  /**
   * The policy just after its first premium. Its tariff is renamed after it, which gives it totals
   * of its own.
   */
  Policy issued(LocalDate date, double net, double gross) {
    boolean single = single();
    boolean refunded = tariff.terms().benefits().deathCover() == DeathCover.PREMIUMS;
    return new Policy(
        id,
        tariff.onModel(id),
        sex,
        date.minusYears(age),
        date,
        term,
        premiumTerm,
        deferment,
        sumInsured,
        sumInsured,
        deathBenefit,
        single ? null : net,
        single ? null : gross,
        guaranteedAmount,
        1,
        single && refunded ? PolicyFeatures.refunding(gross) : PolicyFeatures.NONE);
  }

  /** The share of the premium that is paid at issue. */
  double firstInstalment() {
    return single() ? 1 : 1.0 / tariff.terms().premiums().frequency();
  }

  /** What an immediate annuity in advance pays on the day of issue. */
  double firstAnnuity(LocalDate date) {
    return sumInsured * new Contract(Standing.of(issued(date, 0, 0), date)).annuityDue(0);
  }

  boolean single() {
    return tariff.terms().premiumType() == PremiumType.SINGLE;
  }
}
