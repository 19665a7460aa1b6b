package org.riserva.engine.contract;

/**
 * An amount in terms of a policy's three state variables. Every amount of a contract has this form,
 * which is why a policy needs no paths of its own.
 *
 * @param insured times the sum insured, or the units
 * @param premium times the level of the premium: 1 today, more once an indexed one is readjusted,
 *     and 0 once premiums have stopped
 * @param deathAmount times the part of the death benefit that is an amount of its own
 */
public record Formula(double insured, double premium, double deathAmount) {
  public static final Formula NOTHING = new Formula(0, 0, 0);

  public static Formula ofInsured(double share) {
    return new Formula(share, 0, 0);
  }

  public Formula times(double factor) {
    return new Formula(insured * factor, premium * factor, deathAmount * factor);
  }

  public Formula plus(Formula other) {
    return new Formula(
        insured + other.insured, premium + other.premium, deathAmount + other.deathAmount);
  }

  /** The amount in a given state. */
  public double at(double sumInsured, double premiumLevel, double ownDeathAmount) {
    return insured * sumInsured + premium * premiumLevel + deathAmount * ownDeathAmount;
  }
}
