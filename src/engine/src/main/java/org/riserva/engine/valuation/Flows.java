package org.riserva.engine.valuation;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.pricing.Prices;

/**
 * One policy's workings on one measure, by future anniversary m from 1 to {@link #years}. They hold
 * only until the next policy is valued.
 */
public final class Flows {
  final Standing standing;
  final Probabilities chance;
  final Prices prices;
  private final double[] discounts;
  final double[] expenses;
  final double premium;
  final double conversion;
  private final @Nullable LegFlow[] legs = new LegFlow[Leg.COUNT];

  Flows(
      Standing standing,
      Probabilities chance,
      Prices prices,
      double[] discounts,
      double[] expenses,
      double premium,
      double conversion) {
    this.standing = standing;
    this.chance = chance;
    this.prices = prices;
    this.discounts = discounts;
    this.expenses = expenses;
    this.premium = premium;
    this.conversion = conversion;
  }

  static boolean hasInstalments(Standing standing) {
    return standing.policy().frequency() > 1 && !standing.tariff().product().linked();
  }

  public int years() {
    return standing.years();
  }

  /** Months from the valuation date. */
  public int month(int m) {
    return standing.monthsTo(m);
  }

  public double discount(int m) {
    return discounts[m];
  }

  /** The year's death rate q; in the running year, for what is left of it. */
  public double deathRate(int m) {
    return chance.deathRate[m];
  }

  /** The year's surrender rate w among its survivors. */
  public double surrenderRate(int m) {
    return chance.surrenderRate[m];
  }

  /** The probability of being in force after the day's deaths and surrenders; 1 for m = 0. */
  public double inForce(int m) {
    return chance.inForce[m];
  }

  /** One leg, for a loop over many years. */
  public LegFlow of(Leg leg) {
    LegFlow flow = legs[leg.slot];
    if (flow == null) {
      flow = new LegFlow(leg, this);
      legs[leg.slot] = flow;
    }
    return flow;
  }

  /** The probability, seen from today, that the leg's payment is made on the anniversary. */
  public double probability(Leg leg, int m) {
    return of(leg).probability(m);
  }

  /** Today's price of the leg's payment on the anniversary, for one policy, if it is made. */
  public double price(Leg leg, int m) {
    return of(leg).price(m);
  }

  /** Today's price of one policy's sum insured as it stands on the anniversary, paid or not. */
  public double insuredPrice(int m) {
    return prices.insured[m];
  }

  /** The value, for one policy, of the leg's instalments before the anniversary. */
  public double instalments(Leg leg, int m) {
    return of(leg).instalments(m);
  }

  /**
   * The year's part of the leg, times the row's count. Divided by the discount factor, it is the
   * expected cash flow that discounts back to the reserve.
   */
  public double value(Leg leg, int m) {
    return of(leg).value(m);
  }
}
