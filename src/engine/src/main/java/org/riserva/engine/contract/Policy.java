package org.riserva.engine.contract;

import java.time.LocalDate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.mortality.Sex;

/**
 * One row of the portfolio. Amounts are today's and for one policy, and absent where the row leaves
 * them empty. {@link PolicyRules} says which rows can be valued.
 *
 * @param sex absent for the tariff's mix of both
 * @param term in years from issue; absent for life, or if the features give it in months
 * @param premiumTerm in years from issue; the term if absent
 * @param deferment whole years from issue in which an annuity pays nothing
 * @param sumInsured an annuity's yearly amount, or a unit-linked policy's fund value
 * @param netPremium yearly
 * @param grossPremium yearly
 * @param guaranteedAmount a linked policy's floor, before the minimum rate of the years to come
 * @param count how many equal policies the row stands for
 */
public record Policy(
    String id,
    Tariff tariff,
    @Nullable Sex sex,
    LocalDate birthDate,
    LocalDate issueDate,
    @Nullable Integer term,
    @Nullable Integer premiumTerm,
    int deferment,
    double sumInsured,
    @Nullable Double initialSumInsured,
    @Nullable Double deathBenefit,
    @Nullable Double netPremium,
    @Nullable Double grossPremium,
    @Nullable Double guaranteedAmount,
    double count,
    PolicyFeatures features) {

  /** The stated death benefit, or else the product's. A refund of premiums is not in it. */
  public double deathBenefitToday() {
    if (deathBenefit != null) {
      return deathBenefit;
    }
    return tariff.product().paysOnDeath() ? sumInsured : 0;
  }

  /** Premiums or annuity payments a year. */
  public int frequency() {
    Integer own = features.frequency();
    return own == null ? tariff.terms().premiums().frequency() : own;
  }

  /** The guaranteed amount, or zero. */
  public double floor() {
    return guaranteedAmount == null ? 0 : guaranteedAmount;
  }

  /** The yearly gross premium, or zero. */
  public double gross() {
    return grossPremium == null ? 0 : grossPremium;
  }

  /** The yearly net premium, or zero. A linked policy's is what buys units. */
  public double net() {
    if (tariff.product().linked()) {
      return tariff.terms().link().allocationRate() * gross();
    }
    return netPremium == null ? 0 : netPremium;
  }

  /** The term in months from issue; absent for life. */
  public @Nullable Integer termMonths() {
    return term == null ? features.termMonths() : Integer.valueOf(12 * term);
  }

  /** The premium term in months from issue; absent if it is the term. */
  public @Nullable Integer premiumMonths() {
    return premiumTerm == null ? features.premiumMonths() : Integer.valueOf(12 * premiumTerm);
  }

  /** Whether it is a further part of the policy in an earlier row. */
  public boolean isPart() {
    return features.partOf() != null;
  }

  /** The policy with each tariff that it names replaced. */
  public Policy under(UnaryOperator<Tariff> change) {
    PolicyFeatures.PartOf lead = features.partOf();
    return copy(
        change.apply(tariff),
        sumInsured,
        deathBenefit,
        count,
        lead == null
            ? features
            : features.asPartOf(
                new PolicyFeatures.PartOf(lead.policy(), change.apply(lead.tariff()))));
  }

  /** The policy with another sum insured, which a multiple on death follows, and count. */
  public Policy with(double otherSum, double otherCount) {
    Double death = deathBenefit;
    if (death != null
        && otherSum != sumInsured
        && tariff.terms().benefits().deathCover() == BenefitTerms.DeathCover.MULTIPLE) {
      death = sumInsured == 0 ? 0 : death * otherSum / sumInsured;
    }
    return copy(tariff, otherSum, death, otherCount, features);
  }

  private Policy copy(
      Tariff otherTariff,
      double otherSum,
      @Nullable Double death,
      double otherCount,
      PolicyFeatures otherFeatures) {
    return new Policy(
        id,
        otherTariff,
        sex,
        birthDate,
        issueDate,
        term,
        premiumTerm,
        deferment,
        otherSum,
        initialSumInsured,
        death,
        netPremium,
        grossPremium,
        guaranteedAmount,
        otherCount,
        otherFeatures);
  }
}
