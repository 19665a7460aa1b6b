package org.riserva.engine.contract;

import java.util.Arrays;

/**
 * The part of a death benefit that the reserve does not cover, and its first-order cost. For term
 * cover it is the whole benefit. Months are counted from issue. Not thread-safe.
 */
public final class SumAtRisk {
  private final Contract contract;
  private final Standing standing;

  /** By month ahead, and by policy year from the running one; NaN until asked for. */
  private final double[] shares;

  private final double[] rates;

  SumAtRisk(Contract contract) {
    this.contract = contract;
    standing = contract.standing();
    shares = new double[standing.monthsLeft() + 1];
    rates = new double[standing.years() + 1];
    Arrays.fill(shares, Double.NaN);
    Arrays.fill(rates, Double.NaN);
  }

  /** Its share of the benefit on a death in a month, for a policy that keeps today's amounts. */
  public double share(int month) {
    if (standing.tariff().product().paysOnDeathOnly()) {
      return 1;
    }
    int ahead = month - standing.today();
    if (Double.isNaN(shares[ahead])) {
      double benefit = today(contract.onDeath(month));
      double reserve = today(contract.exits().interimReserve(month, DayStage.CLAIMS, true));
      shares[ahead] = benefit <= 0 ? 0 : Math.max(0, Math.min(1, 1 - reserve / benefit));
    }
    return shares[ahead];
  }

  /** The first-order probability of a death claim in a policy year. */
  public double rate(int policyYear) {
    int ahead = policyYear - standing.duration();
    if (Double.isNaN(rates[ahead])) {
      rates[ahead] = contract.firstOrder().claimRate(policyYear);
    }
    return rates[ahead];
  }

  private double today(Formula formula) {
    return formula.at(contract.insuredToday(), 1, contract.deathAmountToday());
  }
}
