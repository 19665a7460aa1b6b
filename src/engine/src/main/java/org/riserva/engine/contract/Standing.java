package org.riserva.engine.contract;

import java.time.LocalDate;
import java.util.Objects;
import org.riserva.engine.mortality.Life;

/**
 * Where a policy stands at a valuation date. An anniversary counts as the last day of its month, so
 * the policy is 12t + s whole months old, and its future anniversary m = 1, 2, … lies 12m − s
 * months ahead.
 *
 * @param duration t, the completed policy years
 * @param month s, the months run of the current policy year
 * @param term n; for a policy without one, through the last age of the longer table
 * @param premiumTerm h
 * @param years the future anniversaries at which anything can still be paid
 */
public record Standing(
    Policy policy, Life life, int duration, int month, int term, int premiumTerm, int years) {

  public static Standing of(Policy policy, LocalDate date) {
    TariffMortality mortality = policy.tariff().mortality();
    LocalDate birth = policy.birthDate();
    LocalDate issue = policy.issueDate();
    Life life = new Life(policy.sex(), birth.getYear(), mortality.ageBasis().age(birth, issue));
    int months =
        12 * (date.getYear() - issue.getYear()) + date.getMonthValue() - issue.getMonthValue();
    int lastAge =
        Math.max(mortality.firstOrder().lastAge(life), mortality.secondOrder().lastAge(life));
    int lifetime = lastAge - life.entryAge() + 1;
    int term = Objects.requireNonNullElse(policy.term(), lifetime);
    int premiumTerm = Objects.requireNonNullElse(policy.premiumTerm(), term);
    int duration = months / 12;
    return new Standing(
        policy,
        life,
        duration,
        months % 12,
        term,
        premiumTerm,
        Math.min(term, lifetime) - duration);
  }

  public Tariff tariff() {
    return policy.tariff();
  }

  /** The age of the running policy year. */
  public int age() {
    return life.entryAge() + duration;
  }

  /** Months from the valuation date to future anniversary m. */
  public int monthsTo(int m) {
    return 12 * m - month;
  }

  /** The share of the death benefit that is covered in the year ending at future anniversary m. */
  public double cover(int m) {
    return tariff().product().cover(duration + m, term);
  }

  /** What death would pay today, before any floor. */
  public double dueOnDeath() {
    return policy.deathBenefitToday() * cover(1);
  }

  /** Whether those in force at future anniversary m get the annuity or the maturity benefit. */
  public boolean survivalDue(int m) {
    int k = duration + m;
    Product product = tariff().product();
    return product.paysAnnuity() ? k > policy.deferment() : k == term && product.paysAtMaturity();
  }

  /** How many future anniversaries have a premium due. */
  public int premiumsLeft() {
    return tariff().premium() == PremiumType.SINGLE ? 0 : Math.max(0, premiumTerm - duration - 1);
  }

  /** The unpaid share a = max(0, 1 − k/h) at future anniversary m, or at the last one for m = 0. */
  public double unpaidShare(int m) {
    return Math.max(0, 1 - (double) (duration + m) / premiumTerm);
  }
}
