package org.riserva.engine.contract;

import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a policy stands at a valuation date. An anniversary counts as the last day of its month, so
 * the policy is 12t + s whole months old, and its future anniversary m = 1, 2, … lies 12m − s
 * months ahead.
 *
 * @param tariff as it applies to this policy, with any rates of the policy's own
 * @param duration t, the completed policy years
 * @param month s, the months run of the current policy year
 * @param termMonths from issue; for a policy without a term, until every life has left both tables
 * @param premiumMonths from issue
 * @param monthsLeft in which anything can still be paid
 */
public record Standing(
    Policy policy,
    Tariff tariff,
    Insured first,
    @Nullable Insured second,
    int duration,
    int month,
    int termMonths,
    int premiumMonths,
    int monthsLeft) {

  public static Standing of(Policy policy, LocalDate date) {
    Tariff tariff = tariffOf(policy);
    PolicyFeatures features = policy.features();
    LocalDate issue = policy.issueDate();
    Insured first =
        Insured.of(policy.sex(), policy.birthDate(), issue, tariff, features.extraMortality());
    PolicyFeatures.SecondLife other = features.secondLife();
    Insured second =
        other == null ? null : Insured.of(other.sex(), other.birthDate(), issue, tariff, 0);
    int years = Math.max(lifetime(first, tariff), second == null ? 0 : lifetime(second, tariff));
    if (features.guaranteeYears() > 0) {
      years = Math.max(years, policy.deferment() + features.guaranteeYears());
    }
    int age =
        12 * (date.getYear() - issue.getYear()) + date.getMonthValue() - issue.getMonthValue();
    int term = Objects.requireNonNullElse(policy.termMonths(), 12 * years);
    return new Standing(
        policy,
        tariff,
        first,
        second,
        age / 12,
        age % 12,
        term,
        Objects.requireNonNullElse(policy.premiumMonths(), term),
        Math.min(term, 12 * years) - age);
  }

  /** The tariff as it applies to a policy. */
  static Tariff tariffOf(Policy policy) {
    PolicyFeatures features = policy.features();
    Tariff tariff = policy.tariff();
    PolicyFeatures.PartOf lead = features.partOf();
    if (lead != null) {
      tariff = tariff.asPartOf(lead.tariff());
    }
    return features.rates().equals(OwnRates.NONE) ? tariff : tariff.with(features.rates());
  }

  /** The policy years until a life has left the longer of the two tables. */
  static int lifetime(Insured insured, Tariff tariff) {
    return Math.max(
        insured.lastYear(tariff.terms().firstOrder()),
        insured.lastYear(tariff.assumptions().mortality().table()));
  }

  public Terms terms() {
    return tariff.terms();
  }

  /** The months from issue to the valuation date. */
  public int today() {
    return 12 * duration + month;
  }

  /** The first life's age in the running policy year. */
  public int age() {
    return first.entryAge() + duration;
  }

  /** The term n in policy years, of which the last may be a part. */
  public int term() {
    return (termMonths + 11) / 12;
  }

  /** The same for the premium term h. */
  public int premiumTerm() {
    return (premiumMonths + 11) / 12;
  }

  /** The policy years, the running one included, in which anything can still be paid. */
  public int years() {
    return (month + monthsLeft + 11) / 12;
  }

  /** Months from the valuation date to the end of the m-th of those years. */
  public int monthsTo(int m) {
    return Math.min(12 * m - month, monthsLeft);
  }

  /** The months from one instalment, of a premium or an annuity, to the next. */
  public int gap() {
    return 12 / policy.frequency();
  }

  /** The months from one date on which anything is paid to the next, under a claim timing. */
  public int period(ClaimTiming timing) {
    return timing.monthly() || termMonths % gap() != 0 ? 1 : gap();
  }

  /** Whether it was written with regular premiums, and they have not been stopped. */
  public boolean regular() {
    return terms().premiumType() != PremiumType.SINGLE && !policy.features().paidUp();
  }

  /** Whether a premium is still to fall due. */
  public boolean premiumsDue() {
    return regular() && (today() / gap() + 1) * gap() < premiumMonths;
  }

  /** Whether the policyholder may stop premiums that are still due. */
  public boolean canStop() {
    return premiumsDue() && terms().surrender().canBePaidUp();
  }

  /**
   * The tariff's basis. With premiums for life there is no share of them that has been paid, so
   * such a policy has its reserve in place of a paid-up sum.
   */
  public SurrenderBasis surrenderBasis() {
    SurrenderBasis basis = terms().surrender().basis();
    return basis == SurrenderBasis.PAID_UP && premiumsForLife() ? SurrenderBasis.RESERVE : basis;
  }

  boolean premiumsForLife() {
    PremiumType type = terms().premiumType();
    return (type == PremiumType.CONSTANT || type == PremiumType.INDEXED)
        && policy.termMonths() == null
        && policy.premiumMonths() == null;
  }

  /** The last month from issue in which it can be surrendered; zero if it never can. */
  public int lastSurrender() {
    if (terms().surrender().basis() == SurrenderBasis.NONE) {
      return 0;
    }
    return tariff.product().paysAnnuity() ? 12 * policy.deferment() : termMonths;
  }

  /**
   * Whether it can be surrendered in a month from issue. Under monthly timing nobody does so in the
   * last month of the term.
   */
  public boolean surrendersIn(int policyMonth, ClaimTiming timing) {
    return policyMonth <= lastSurrender() && !(timing.monthly() && policyMonth == termMonths);
  }

  public boolean canSurrender() {
    return today() < lastSurrender();
  }

  /** Whether the insurer guarantees anything of a linked benefit at maturity or in every year. */
  public boolean guaranteesUnits() {
    InterestTerms interest = terms().interest();
    boolean later = terms().link().annualGuarantee() && interest.laterMinimumRate() > -1;
    return (policy.floor() > 0 || terms().link().annualGuarantee())
        && (interest.guaranteedIn(duration + 1) || later);
  }

  /** Whether it has a guarantee on linked benefits, a conversion option or a surrender value. */
  public boolean hasOptions() {
    if (tariff.product().linked()) {
      return guaranteesUnits();
    }
    return terms().benefits().conversionRate() > 0 || (canSurrender() && surrenderBasis().pays());
  }
}
