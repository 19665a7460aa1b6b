package org.riserva.engine.contract;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.mortality.Sex;

/**
 * One row of the portfolio. Amounts are today's and for one policy, and absent where the row leaves
 * them empty. {@link PolicyRules} says which rows can be valued.
 *
 * @param term in years from issue; absent for life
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
    Sex sex,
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

  /** Today's death benefit in full; {@link Standing#dueOnDeath} is what is covered of it. */
  public double deathBenefitToday() {
    if (deathBenefit != null) {
      return deathBenefit;
    }
    return tariff.product().paysOnDeath() ? sumInsured : 0;
  }

  /** Premiums or annuity payments a year. */
  public int frequency() {
    Integer own = features.frequency();
    return own == null ? tariff.features().frequency() : own;
  }

  /** The guaranteed amount, or zero. */
  public double floor() {
    return guaranteedAmount == null ? 0 : guaranteedAmount;
  }

  /** Whether it has a guarantee on linked benefits, a conversion option or a surrender value. */
  public boolean hasOptions() {
    if (tariff.features().conversionRate() > 0 || tariff.features().annualGuarantee()) {
      return true;
    }
    if (tariff.product().linked()) {
      return floor() > 0;
    }
    return tariff.product().onSurrender() != Product.PaidUp.FORFEITED
        && tariff.surrender().occurs();
  }
}
