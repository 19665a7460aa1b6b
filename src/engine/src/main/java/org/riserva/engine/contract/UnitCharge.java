package org.riserva.engine.contract;

/**
 * The policy fee and the risk charge that units pay at the start of a period.
 *
 * @param riskRate the share that is taken of the death benefit's excess over the units
 */
public record UnitCharge(double fee, double riskRate) {

  /** What is taken, as far as the units go. */
  public double taken(double units, double deathBenefit) {
    return Math.min(units, fee + riskRate * Math.max(0, deathBenefit - units));
  }

  /** The same charge on amounts that are all times a discount factor. */
  public UnitCharge discounted(double discount) {
    return new UnitCharge(fee * discount, riskRate);
  }
}
