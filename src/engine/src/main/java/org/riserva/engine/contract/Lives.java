package org.riserva.engine.contract;

/**
 * Who is alive of a policy's lives, as probabilities that are moved on through time. The lives are
 * independent. Not thread-safe.
 */
public final class Lives {
  private final boolean joint;
  private final boolean reversionary;
  private final double reversion;

  // The instalments after the one month from issue, and up to the other, are guaranteed.
  private final int vesting;
  private final int lastGuaranteed;

  private double first = 1;
  private double second = 1;

  /** The first life, but for the guarantee period, in which it counts as it was at its start. */
  private double annuitant = 1;

  public Lives(Standing standing) {
    Policy policy = standing.policy();
    PolicyFeatures.SecondLife other = policy.features().secondLife();
    boolean annuity = standing.tariff().product().paysAnnuity();
    joint = other != null && !annuity;
    reversionary = other != null && annuity;
    reversion = other != null && annuity ? other.reversion() : 0;
    vesting = 12 * policy.deferment();
    boolean advance =
        standing.terms().benefits().annuityPayment() == BenefitTerms.AnnuityPayment.ADVANCE;
    lastGuaranteed = vesting + 12 * policy.features().guaranteeYears() - (advance ? 1 : 0);
  }

  /** Sets each life's probability of being alive so many months from issue. */
  public void moveTo(int policyMonth, double firstAlive, double secondAlive) {
    first = firstAlive;
    second = secondAlive;
    if (!guaranteed(policyMonth)) {
      annuitant = firstAlive;
    }
  }

  /** Whether an instalment so many months from issue is in the guarantee period. */
  public boolean guaranteed(int policyMonth) {
    return policyMonth > vesting && policyMonth <= lastGuaranteed;
  }

  /** Whether the benefits can be owed in more than one state of the lives. */
  public boolean hasStates() {
    return reversionary || lastGuaranteed > vesting;
  }

  public double reversion() {
    return reversion;
  }

  public double annuitant() {
    return annuitant;
  }

  /**
   * Lets all live again if nothing is left to pay, for a value given that the policy is in force.
   */
  public void reviveIfGone() {
    if (entitled() == 0) {
      first = 1;
      second = 1;
      annuitant = 1;
    }
  }

  public double first() {
    return first;
  }

  public double second() {
    return second;
  }

  /** The status that pays premiums and whose failure is a death claim. */
  public double insured() {
    return joint ? first * second : first;
  }

  /** The expected share of the benefits that is still owed: a reversion counts by its size. */
  public double entitled() {
    return joint ? first * second : annuitant + reversion * (1 - annuitant) * second;
  }

  /** The status that bears expenses. */
  public double served() {
    return reversionary ? first + second - first * second : insured();
  }
}
