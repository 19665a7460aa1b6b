package org.riserva.engine.contract;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.BenefitTerms.Cover;
import org.riserva.engine.contract.BenefitTerms.DeathCover;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.mortality.MortalityTable;
import org.riserva.engine.mortality.Sex;

/** What a policy must satisfy to be valued at a date. No policy is ever left out silently. */
public final class PolicyRules {
  private final Policy policy;
  private final PolicyFeatures features;
  private final Tariff tariff;
  private final Terms terms;
  private final MortalityTable first;
  private final MortalityTable second;
  private final List<Flaw> flaws = new ArrayList<>();

  private PolicyRules(Policy policy) {
    this.policy = policy;
    features = policy.features();
    tariff = Standing.tariffOf(policy);
    terms = tariff.terms();
    first = terms.firstOrder();
    second = tariff.assumptions().mortality().table();
  }

  public static List<Flaw> flaws(Policy policy, LocalDate date) {
    PolicyRules rules = new PolicyRules(policy);
    rules.checkLives(date);
    rules.checkFrequency();
    if (rules.flaws.isEmpty()) {
      Standing standing = Standing.of(policy, date);
      rules.checkCover(standing);
      if (rules.flaws.isEmpty()) {
        rules.checkPremiums(standing);
        rules.checkFactors(standing);
        rules.checkLink(standing);
      }
    }
    rules.checkBenefits();
    return rules.flaws;
  }

  private void checkLives(LocalDate date) {
    checkLife("", policy.sex(), policy.birthDate());
    PolicyFeatures.SecondLife other = features.secondLife();
    if (other != null) {
      checkLife("second_", other.sex(), other.birthDate());
    }
    if (policy.issueDate().isAfter(date)) {
      refuse("issue_date", "the policy was issued after the valuation date " + date);
    }
    if (policy.termMonths() == null && !terms.product().mayRunForLife()) {
      refuse("term", "only whole-life, annuity and unit-linked policies may have no term");
    } else if (policy.termMonths() == null && terms.benefits().cover() != Cover.LEVEL) {
      refuse("term", "cover that runs down needs a term to run down over");
    }
  }

  private void checkLife(String prefix, @Nullable Sex sex, LocalDate birth) {
    if (birth.isAfter(policy.issueDate())) {
      refuse(prefix + "birth_date", "the birth is after the issue date " + policy.issueDate());
    }
    if (sex != null) {
      checkTables(prefix, sex);
    } else if (tariff.assumptions().maleShare() == null) {
      refuse(prefix + "sex", "a unisex policy needs the male_share of its tariff");
    } else {
      checkTables(prefix, Sex.MALE);
      checkTables(prefix, Sex.FEMALE);
    }
  }

  private void checkTables(String prefix, Sex sex) {
    MortalityTable lacking = first.covers(sex) ? second : first;
    if (!lacking.covers(sex)) {
      refuse(prefix + "sex", "table " + lacking.name() + " has no rates for this sex");
    }
    MortalityTable selected = first.selectsAtFirstPayment(sex) ? first : second;
    boolean deferred = policy.deferment() > 0;
    if ((deferred || terms.benefits().conversionRate() > 0)
        && selected.selectsAtFirstPayment(sex)) {
      refuse(
          deferred ? "deferment" : "tariff",
          "the selection factors of table "
              + selected.name()
              + " hold only for an annuity that is paid from issue; use a table without them");
    }
  }

  private void checkFrequency() {
    if (policy.frequency() == 1) {
      return;
    }
    if (!TariffRules.FREQUENCIES.contains(policy.frequency())) {
      refuse("frequency", TariffRules.FREQUENCY);
    } else if (terms.premiumType() == PremiumType.RECURRING) {
      refuse("frequency", "recurring single premiums can only be valued yearly");
    } else if (tariff.assumptions().factors() != null) {
      refuse("frequency", "supplied factors price yearly payments only");
    }
  }

  private void checkCover(Standing standing) {
    int term = standing.termMonths();
    if (policy.termMonths() != null && term <= standing.today()) {
      YearMonth end = YearMonth.from(policy.issueDate()).plusMonths(term);
      refuse(termColumn(), "the policy has already matured, on " + end.atEndOfMonth());
      return;
    }
    checkAge("birth_date", standing.first(), standing);
    if (standing.second() != null) {
      checkAge("second_birth_date", standing.second(), standing);
    }
    String premiumColumn =
        features.premiumMonths() == null ? "premium_term" : "premium_term_months";
    if (!flaws.isEmpty()) {
      return;
    }
    if (standing.years() > MonthlyDiscounts.MAX_YEARS) {
      refuse(termColumn(), "cover for more than " + MonthlyDiscounts.MAX_YEARS + " further years");
    } else if (standing.premiumMonths() < 1 && terms.premiumType() != PremiumType.SINGLE) {
      refuse(premiumColumn, "yearly premiums need a premium term of at least 1");
    } else if (policy.termMonths() != null && standing.premiumMonths() > term) {
      refuse(
          premiumColumn,
          "premiums run for longer than the term of "
              + (term % 12 == 0 ? String.valueOf(term / 12) : term + " months"));
    } else if (12 * policy.deferment() >= term) {
      refuse("deferment", "the deferment leaves no year in which the annuity is paid");
    } else if (12 * (policy.deferment() + features.guaranteeYears()) > term) {
      refuse("guarantee_years", "the guarantee runs for longer than the annuity");
    }
  }

  private void checkAge(String column, Insured insured, Standing standing) {
    int age = insured.entryAge() + standing.duration();
    MortalityTable later = insured.firstAge(first) >= insured.firstAge(second) ? first : second;
    if (!later.coversGeneration(insured.life())) {
      refuse(column, "this year of birth has no rates in table " + later.name());
    } else if (Standing.lifetime(insured, tariff) <= standing.duration()) {
      refuse(column, "at " + age + " the insured is older than the tariff's tables");
    } else if (age < insured.firstAge(later)) {
      refuse(
          column,
          "at %s the insured is younger than table %s, which starts at %s"
              .formatted(age, later.name(), insured.firstAge(later)));
    }
  }

  private void checkPremiums(Standing standing) {
    boolean single = terms.premiumType() == PremiumType.SINGLE;
    boolean refund = terms.benefits().deathCover() == DeathCover.PREMIUMS;
    // With a premium term of one year the amount can only be the premium that was paid at issue.
    if (single && !refund && (standing.premiumTerm() > 1 || policy.premiumMonths() == null)) {
      refuseYearly("net_premium", policy.netPremium());
      refuseYearly("gross_premium", policy.grossPremium());
    } else if (standing.premiumsDue()) {
      if (!terms.product().linked()) {
        requireDue("net_premium", policy.netPremium());
      }
      requireDue("gross_premium", policy.grossPremium());
    }
    if (terms.premiumType() == PremiumType.CONSTANT
        && terms.participating()
        && !features.paidUp()
        && policy.initialSumInsured() == null) {
      refuse("initial_sum_insured", "a participating policy with constant premiums needs it");
    }
    boolean covered = policy.deferment() == 0 || standing.duration() < policy.deferment();
    boolean derivable = policy.grossPremium() != null && (single || !features.paidUp());
    if (refund && covered && features.premiumsPaid() == null && !derivable) {
      refuse("premiums_paid", "death refunds the premiums, and the row does not tell their sum");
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
    SuppliedFactors factors = tariff.assumptions().factors();
    if (factors == null) {
      return;
    }
    if (standing.month() != 0) {
      refuse("issue_date", "supplied factors apply only on the policy's anniversary");
    } else if (standing.termMonths() % 12 != 0 || terms.timing().monthly()) {
      refuse(termColumn(), "supplied factors price payments on anniversaries only");
    } else if (!features.rates().equals(OwnRates.NONE)) {
      refuse("tariff", "supplied factors hold for the tariff's rates, not for a policy's own");
    } else if (factors.full().size() < standing.years()) {
      refuse(
          "term",
          "the policy needs factors for %s years, and its tariff has %s"
              .formatted(standing.years(), factors.full().size()));
    }
  }

  private void checkLink(Standing standing) {
    LinkTerms link = terms.link();
    if (policy.floor() != 0 && link.annualGuarantee()) {
      refuse(
          "guaranteed_amount",
          "an annual and a maturity guarantee cannot be valued together on one policy");
    }
    if (policy.floor() != 0 && link.index() == IndexLink.SECURITY) {
      refuse("guaranteed_amount", "a backing security's own floor is part of its price");
    }
    boolean averaged = link.index() == IndexLink.AVERAGE;
    if (features.indexAverage() == null) {
      if (averaged && standing.duration() > 0) {
        refuse("index_average", "an averaged policy past its first year needs it");
      }
    } else if (!averaged) {
      refuse("index_average", "only an averaged index-linked policy has one");
    }
    boolean onAnniversaries =
        averaged || link.annualGuarantee() || terms.benefits().conversionRate() > 0;
    if (onAnniversaries && standing.termMonths() % 12 != 0) {
      refuse(
          termColumn(),
          "an averaged index, an annual guarantee and annuity conversion need whole years");
    }
  }

  private void checkBenefits() {
    boolean annuity = terms.product().paysAnnuity();
    if (policy.deferment() != 0 && !annuity) {
      refuse("deferment", "only an annuity has a deferment");
    }
    if (features.guaranteeYears() != 0 && !annuity) {
      refuse("guarantee_years", "only an annuity has a guarantee period");
    }
    PolicyFeatures.SecondLife other = features.secondLife();
    if (other != null && other.reversion() != 0 && !annuity) {
      refuse("reversion", "only an annuity goes on to a second life");
    }
    if (other != null && terms.benefits().conversionRate() > 0) {
      refuse("second_birth_date", "annuity conversion can only be valued on one life");
    }
    if (policy.floor() != 0 && !terms.product().linked()) {
      refuse("guaranteed_amount", "only a linked policy has a guaranteed amount");
    }
    DeathCover death = terms.benefits().deathCover();
    if (death == DeathCover.MULTIPLE
        && policy.sumInsured() == 0
        && policy.deathBenefitToday() != 0) {
      refuse("death_benefit", "it keeps its ratio to the sum insured, which is zero");
    } else if (death == DeathCover.PREMIUMS && policy.deathBenefit() != null) {
      refuse("death_benefit", "death refunds the premiums; give their sum as premiums_paid");
    }
    if (death != DeathCover.PREMIUMS && features.premiumsPaid() != null) {
      refuse("premiums_paid", "the tariff does not refund premiums on death");
    }
  }

  private String termColumn() {
    return features.termMonths() == null ? "term" : "term_months";
  }

  private void refuse(String column, String reason) {
    flaws.add(new Flaw(column, reason));
  }
}
