package org.riserva.engine.contract;

/**
 * The shape of the benefits.
 *
 * @param loanRate of the loan that a {@link Cover#LOAN} follows
 * @param escalation how much each policy year's annuity is above the one before
 * @param conversionRate the yearly life annuity that 1 of the maturity benefit is guaranteed to
 *     buy; zero for no such option
 */
public record BenefitTerms(
    Cover cover,
    double loanRate,
    DeathCover deathCover,
    AnnuityPayment annuityPayment,
    double escalation,
    double conversionRate) {

  public static final BenefitTerms PLAIN =
      new BenefitTerms(Cover.LEVEL, 0, DeathCover.MULTIPLE, AnnuityPayment.ARREARS, 0, 0);

  /** How the death benefit runs down over the term. */
  public enum Cover {
    LEVEL,
    /** In proportion to the policy years left, the running one included. */
    LINEAR,
    /** In proportion to the annuity certain over them. */
    LOAN
  }

  /** What the death benefit is. */
  public enum DeathCover {
    /** A multiple of the sum insured, or of the units. */
    MULTIPLE,
    /** An amount. A linked policy pays the larger of it and the units. */
    FIXED,
    /** The gross premiums paid so far. A linked policy pays the larger of them and the units. */
    PREMIUMS
  }

  /** When in its period an annuity's instalment is due. */
  public enum AnnuityPayment {
    ARREARS,
    ADVANCE
  }

  /** What the death benefit is in proportion to, with so many years left. */
  double outstanding(double yearsLeft) {
    if (cover == Cover.LEVEL) {
      return 1;
    }
    return cover == Cover.LINEAR || loanRate == 0
        ? yearsLeft
        : (1 - StrictMath.pow(1 + loanRate, -yearsLeft)) / loanRate;
  }
}
