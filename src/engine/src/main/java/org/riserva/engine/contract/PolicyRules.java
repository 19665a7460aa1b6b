package org.riserva.engine.contract;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.mortality.Life;
import org.riserva.engine.mortality.MortalityTable;

/** What a policy must satisfy to be valued at a date. No policy is ever left out silently. */
public final class PolicyRules {
  private final Policy policy;
  private final Tariff tariff;
  private final List<Flaw> flaws = new ArrayList<>();

  private PolicyRules(Policy policy) {
    this.policy = policy;
    this.tariff = policy.tariff();
  }

  public static List<Flaw> flaws(Policy policy, LocalDate date) {
    PolicyRules rules = new PolicyRules(policy);
    rules.checkLife(date);
    rules.checkSelection();
    if (rules.flaws.isEmpty()) {
      Standing standing = Standing.of(policy, date);
      rules.checkCover(standing);
      if (rules.flaws.isEmpty()) {
        rules.checkPremiums(standing);
        rules.checkFactors(standing);
        FeatureRules.check(standing, rules.flaws);
      }
    }
    rules.checkAmounts();
    return rules.flaws;
  }

  private void checkLife(LocalDate date) {
    if (policy.birthDate().isAfter(policy.issueDate())) {
      refuse("birth_date", "the birth is after the issue date " + policy.issueDate());
    }
    if (policy.issueDate().isAfter(date)) {
      refuse("issue_date", "the policy was issued after the valuation date " + date);
    }
    if (policy.term() == null && !tariff.product().mayRunForLife()) {
      refuse("term", "only whole-life, annuity and unit-linked policies may have no term");
    }
    MortalityTable first = tariff.mortality().firstOrder();
    MortalityTable table = first.covers(policy.sex()) ? tariff.mortality().secondOrder() : first;
    if (!table.covers(policy.sex())) {
      refuse("sex", "table " + table.name() + " has no rates for this sex");
    }
  }

  private void checkSelection() {
    MortalityTable first = tariff.mortality().firstOrder();
    MortalityTable table =
        first.selectsAtFirstPayment(policy.sex()) ? first : tariff.mortality().secondOrder();
    boolean deferred = policy.deferment() > 0;
    if ((deferred || tariff.features().conversionRate() > 0)
        && table.selectsAtFirstPayment(policy.sex())) {
      refuse(
          deferred ? "deferment" : "tariff",
          "the selection factors of table "
              + table.name()
              + " hold only for an annuity that is paid from issue; use a table without them");
    }
  }

  private void checkCover(Standing standing) {
    Life life = standing.life();
    MortalityTable first = tariff.mortality().firstOrder();
    MortalityTable second = tariff.mortality().secondOrder();
    MortalityTable later = first.firstAge(life) >= second.firstAge(life) ? first : second;
    if (!later.coversGeneration(life)) {
      refuse("birth_date", "this year of birth has no rates in table " + later.name());
      return;
    }
    int age = standing.age();
    if (policy.term() != null && standing.term() <= standing.duration()) {
      YearMonth end = YearMonth.from(policy.issueDate()).plusYears(standing.term());
      refuse("term", "the policy has already matured, on " + end.atEndOfMonth());
    } else if (standing.years() < 1) {
      refuse("birth_date", "at " + age + " the insured is older than the tariff's tables");
    } else if (standing.years() > MonthlyDiscounts.MAX_YEARS) {
      refuse("term", "cover for more than " + MonthlyDiscounts.MAX_YEARS + " further years");
    } else if (standing.premiumTerm() < 1 && tariff.premium() != PremiumType.SINGLE) {
      refuse("premium_term", "yearly premiums need a premium term of at least 1");
    } else if (policy.term() != null && standing.premiumTerm() > standing.term()) {
      refuse("premium_term", "premiums run for longer than the term of " + standing.term());
    } else if (policy.deferment() >= standing.term()) {
      refuse("deferment", "the deferment leaves no year in which the annuity is paid");
    }
    if (age < later.firstAge(life)) {
      refuse(
          "birth_date",
          "at %s the insured is younger than table %s, which starts at %s"
              .formatted(age, later.name(), later.firstAge(life)));
    }
  }

  private void checkPremiums(Standing standing) {
    if (tariff.premium() == PremiumType.SINGLE) {
      // With a premium term of one year the amount can only be the premium that was paid at issue.
      if (standing.premiumTerm() > 1 || policy.premiumTerm() == null) {
        refuseYearly("net_premium", policy.netPremium());
        refuseYearly("gross_premium", policy.grossPremium());
      }
    } else if (standing.premiumsLeft() > 0) {
      requireDue("net_premium", policy.netPremium());
      requireDue("gross_premium", policy.grossPremium());
    }
    if (tariff.premium() == PremiumType.CONSTANT
        && tariff.participation() != null
        && policy.initialSumInsured() == null) {
      refuse("initial_sum_insured", "a participating policy with constant premiums needs it");
    }
  }

  private void refuseYearly(String column, @Nullable Double premium) {
    if (premium != null && premium != 0) {
      refuse(column, "tariff " + tariff.name() + " has a single premium, so none is due yearly");
    }
  }

  private void requireDue(String column, @Nullable Double premium) {
    if (premium == null) {
      refuse(column, "premiums are still due, so their yearly amount is needed");
    }
  }

  private void checkFactors(Standing standing) {
    SuppliedFactors factors = tariff.factors();
    if (factors == null) {
      return;
    }
    if (standing.month() != 0) {
      refuse("issue_date", "supplied factors apply only on the policy's anniversary");
    } else if (factors.full().size() < standing.years()) {
      refuse(
          "term",
          "the policy needs factors for %s years, and its tariff has %s"
              .formatted(standing.years(), factors.full().size()));
    }
  }

  private void checkAmounts() {
    if (policy.deferment() != 0 && !tariff.product().paysAnnuity()) {
      refuse("deferment", "only an annuity has a deferment");
    }
    if (policy.floor() != 0 && !tariff.product().linked()) {
      refuse("guaranteed_amount", "only a linked policy has a guaranteed amount");
    }
    if (policy.sumInsured() == 0 && policy.deathBenefitToday() != 0) {
      refuse("death_benefit", "it keeps its ratio to the sum insured, which is zero");
    }
  }

  private void refuse(String column, String reason) {
    flaws.add(new Flaw(column, reason));
  }
}
