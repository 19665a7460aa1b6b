package org.riserva.engine.pricing;

import java.util.Arrays;
import java.util.Objects;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;

/**
 * Unrolls each kind of premium's readjustment (De Felice and Moriconi 2002, chapters 7 and 8) into
 * the terms of a {@link Schedule}.
 */
final class SumInsuredRules {
  private SumInsuredRules() {}

  static void unroll(Schedule schedule) {
    Standing standing = schedule.standing();
    Tariff tariff = standing.tariff();
    schedule.leading = standing.policy().sumInsured();
    schedule.levelTranche = 0;
    schedule.trancheYears = 0;
    schedule.unevenTranches = false;
    Arrays.fill(schedule.fixed, 0, standing.years() + 1, 0);
    if (tariff.premium() == PremiumType.RECURRING) {
      recurring(schedule);
    } else if (tariff.premium() == PremiumType.CONSTANT && tariff.participation() != null) {
      if (tariff.features().exactRule()) {
        exact(schedule);
      } else {
        approximate(schedule);
      }
    }
  }

  /** The largest p for which a cohort's factors need a row, or −1 if they need none. */
  static int depth(Cohort cohort) {
    Tariff tariff = cohort.tariff();
    boolean constant = tariff.premium() == PremiumType.CONSTANT && tariff.participation() != null;
    if (tariff.premium() == PremiumType.RECURRING || (constant && tariff.features().exactRule())) {
      return cohort.years();
    }
    return constant ? cohort.demand().limitedPremiumYears() : -1;
  }

  static double initialSumInsured(Policy policy) {
    return Objects.requireNonNullElse(policy.initialSumInsured(), policy.sumInsured());
  }

  /**
   * C(k) = C(k−1) (1 + ρ) − C₀ a(k) ρ, with a the unpaid share: each premium moves C₀ / h from the
   * fixed part to the readjusted one.
   */
  private static void approximate(Schedule schedule) {
    Standing standing = schedule.standing();
    double initial = initialSumInsured(standing.policy());
    for (int m = 1; m <= standing.years(); m++) {
      schedule.fixed[m] = initial * standing.unpaidShare(m);
    }
    schedule.leading -= schedule.fixed[1];
    schedule.levelTranche = initial / standing.premiumTerm();
    schedule.trancheYears = Math.max(0, standing.premiumTerm() - standing.duration());
  }

  /** The same with P ä / A, the part that future premiums will pay for, in place of C₀ a(k). */
  private static void exact(Schedule schedule) {
    Standing standing = schedule.standing();
    double premium = Objects.requireNonNullElse(standing.policy().netPremium(), 0.0);
    double[] fixed = schedule.fixed;
    SinglePremiums.benefits(schedule, schedule.singlePremium);
    SinglePremiums.premiumAnnuity(standing, fixed);
    for (int m = 1; m <= standing.years(); m++) {
      fixed[m] = bought(premium * fixed[m], schedule.singlePremium[m]);
    }
    for (int j = 1; j < standing.years(); j++) {
      schedule.tranches[j] = fixed[j] - fixed[j + 1];
    }
    schedule.leading -= fixed[1];
    schedule.unevenTranches = true;
    schedule.trancheYears = standing.premiumsLeft() + 1;
  }

  /** The premium at j, if it is still renewed, buys P / A at the first-order single premium. */
  private static void recurring(Schedule schedule) {
    Standing standing = schedule.standing();
    double premium = Objects.requireNonNullElse(standing.policy().netPremium(), 0.0);
    SinglePremiums.benefits(schedule, schedule.singlePremium);
    for (int j = 1; j < standing.years(); j++) {
      schedule.tranches[j] = bought(premium * schedule.premiumShare[j], schedule.singlePremium[j]);
    }
    schedule.unevenTranches = true;
    schedule.trancheYears = standing.premiumsLeft() + 1;
  }

  private static double bought(double money, double singlePremium) {
    return singlePremium == 0 ? 0 : money / singlePremium;
  }
}
