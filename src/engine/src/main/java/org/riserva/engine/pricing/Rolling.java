package org.riserva.engine.pricing;

import java.util.function.Supplier;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.UnitCharge;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.payment.Stopping;

/**
 * When a policy's charges depend so much on the path, beside a floor, that its units must be {@link
 * RolledUnits rolled along the paths}. Today's market and the tariff's own paid-up rate decide, so
 * that a shock to either never changes the method.
 */
public enum Rolling {
  NEVER,
  /** Only if its premiums stop today. */
  ONCE_STOPPED,
  ALWAYS;

  /** Rolling is left out where it would move less than about this share of the death benefit. */
  private static final double MATERIAL = 0.0003;

  /** {@link Floors} were seen to miss up to this share of the charges' time value. */
  private static final double MISSED = 0.1;

  /**
   * That of one policy.
   *
   * @param deviations by month: about the standard deviation of its fund's log growth
   */
  public static Rolling of(
      Standing standing, MonthlyDiscounts curve, Supplier<double[]> deviations) {
    if (!standing.terms().link().hasCharges() || !Contract.hasFloor(standing)) {
      return NEVER;
    }
    Contract contract = new Contract(standing);
    if (atRisk(contract, standing.regular(), curve, deviations.get())) {
      return ALWAYS;
    }
    return standing.canStop() && atRisk(contract, false, curve, deviations.get())
        ? ONCE_STOPPED
        : NEVER;
  }

  public boolean appliesTo(Stopping stopping) {
    return this == ALWAYS || (this == ONCE_STOPPED && stopping.atOnce());
  }

  /**
   * Two things are at stake in each year. The charges so far may have used up the units, which is
   * an option struck at the most that they come to. And they deepen the floor's shortfall on just
   * those paths where there is one, which counts as far as the floor is ever paid.
   */
  private static boolean atRisk(
      Contract contract, boolean pays, MonthlyDiscounts curve, double[] deviations) {
    Standing standing = contract.standing();
    Policy policy = standing.policy();
    double paidUpRate = standing.tariff().assumptions().behaviour().paidUpRate();
    double few = pays && standing.canStop() ? Math.min(1, 4 * paidUpRate) : 0;
    double material = MATERIAL * Math.max(policy.floor(), contract.dueOnDeath());
    double paying = policy.sumInsured();
    double stopped = paying;
    double floorGrowth = 1;
    double fees = 0;
    double mostCharged = 0;
    double riskCharges = 0;
    double alive = 1;
    for (int m = 1; m <= standing.years(); m++) {
      int month = standing.monthsTo(m);
      int policyMonth = standing.today() + month;
      double discount = curve.at(month);
      double premium = pays && policyMonth <= standing.premiumMonths() ? policy.net() : 0;
      paying += premium * discount;
      // Those who stop in the next few years stand for all who are left with few units.
      stopped += m <= 2 ? premium * discount : 0;
      double guaranteed = contract.floor(policyMonth, floorGrowth);
      double least = contract.leastOnDeath(policyMonth).at(0, 1, contract.deathAmountToday());
      double floor = discount * Math.max(least, guaranteed);
      UnitCharge charge = contract.unitCharge(policyMonth, 12).discounted(discount);
      fees += charge.fee();
      mostCharged += charge.fee() + charge.riskRate() * floor;
      double deviation = deviations[month];
      double usedUp =
          timeValue(paying, mostCharged, deviation)
              + few * timeValue(stopped, mostCharged, deviation);
      double ofFloor = timeValue(paying, floor, deviation);
      riskCharges += charge.riskRate() * ofFloor;
      alive *= 1 - contract.firstOrder().claimRate(standing.duration() + m);
      double deepened = riskCharges + (floor == 0 ? 0 : fees * ofFloor / floor);
      if (Math.max(usedUp, MISSED * deepened * (guaranteed > 0 ? 1 : 1 - alive)) > material) {
        return true;
      }
      floorGrowth *= 1 + standing.terms().interest().minimumRate();
    }
    return false;
  }

  /** Roughly that of an option on one amount struck at another, under a lognormal law. */
  private static double timeValue(double amount, double strike, double deviation) {
    if (amount <= 0 || strike <= 0 || deviation == 0) {
      return 0;
    }
    double distance = StrictMath.log(amount / strike) / deviation;
    return 0.4 * deviation * Math.min(amount, strike) * StrictMath.exp(-distance * distance / 2);
  }
}
