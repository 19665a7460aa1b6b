package org.riserva.engine.pricing;

import java.util.Arrays;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.DayStage;
import org.riserva.engine.contract.Formula;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.mortality.LifeFunctions;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.payment.Payments;
import org.riserva.engine.payment.Stopping;
import org.riserva.engine.payment.Timeline;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.PathSample;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * Rolls units along a sample of paths, where a risk charge may use them up. Whether it does depends
 * on the whole path, and a charge cannot be taken from units that are gone, so no shared sum will
 * do. Each path stops its premiums on a date of its own, in the expected proportions.
 *
 * <p>Only the charges and the floors, which are bounded, are averaged over the paths. The units'
 * price follows from them. Amounts are forward ones times the discount factor.
 */
final class RolledUnits {
  /** Rolling is left out where it would move less than about this share of the death benefit. */
  private static final double MATERIAL = 0.0003;

  /** Spreads the dates of stopping evenly over the pairs of paths. */
  private static final double GOLDEN = 0.6180339887498949;

  private final LinkedPrices prices;
  private final Timeline timeline;
  private final PathSample sample;

  /** By month, in today's market: about the standard deviation of the fund's log growth. */
  private final double[] deviations;

  private final double[] kept;

  // The paths that are read, from the one up to the other: a batch has its share of the sample.
  private final int from;
  private final int to;

  // By path: the units, the premium's level, and the death amount.
  private double[] units = {};
  private double[] level = {};
  private double[] deathAmount = {};

  /** Takes the share of the units that the management fee leaves, by months. */
  RolledUnits(
      LinkedPrices prices, PathSample sample, double[] deviations, double[] kept, int batches) {
    this.prices = prices;
    this.sample = sample;
    this.deviations = deviations;
    this.kept = kept;
    timeline = prices.timeline;
    int batch = prices.basis.batch();
    from = batch == Means.ALL ? 0 : batch * sample.paths() / batches;
    to = batch == Means.ALL ? sample.paths() : (batch + 1) * sample.paths() / batches;
  }

  /**
   * Whether the policy must be rolled. At each year it takes the time value of an option on the
   * units, struck at the most that the charges come to by then. It reads today's market alone, so
   * that a shock never changes the method.
   */
  boolean needed() {
    Contract contract = prices.payments().contract();
    Standing standing = contract.standing();
    Stopping stopping = prices.payments().stopping();
    MonthlyDiscounts curve = prices.cohort.central().discounts();
    double cover = Math.max(standing.policy().floor(), contract.dueOnDeath());
    double paying = standing.policy().sumInsured();
    double stopped = paying;
    double charges = 0;
    for (int m = 1; m <= standing.years(); m++) {
      int month = standing.monthsTo(m);
      int policyMonth = standing.today() + month;
      double premium =
          policyMonth <= standing.premiumMonths() && standing.regular()
              ? standing.policy().net()
              : 0;
      paying += stopping.atOnce() ? 0 : premium * curve.at(month);
      // Those who stop in the next few years stand for all who are left with few units.
      stopped += m <= 2 ? premium * curve.at(month) : 0;
      charges +=
          (standing.terms().link().policyFee() + contract.riskChargeRate(policyMonth, 12) * cover)
              * curve.at(month);
      double deviation = deviations[month];
      double few = Math.min(1, 4 * stopping.yearlyRate());
      double atStake =
          timeValue(paying, charges, deviation) + few * timeValue(stopped, charges, deviation);
      if (atStake > MATERIAL * cover) {
        return true;
      }
    }
    return false;
  }

  /** Sets the prices, from the units' price today. */
  void roll(double today) {
    Payments payments = prices.payments();
    Contract contract = payments.contract();
    Standing standing = contract.standing();
    if (units.length == 0) {
      units = new double[sample.paths()];
      level = new double[units.length];
      deathAmount = new double[units.length];
    }
    Arrays.fill(units, today);
    Arrays.fill(level, 1);
    Arrays.fill(deathAmount, contract.deathAmountToday());
    double stopRate = LifeFunctions.overMonths(payments.stopping().yearlyRate(), standing.gap());
    double paying = payments.stopping().atOnce() && standing.premiumsDue() ? 0 : 1;
    if (paying == 0) {
      stop(0, standing.today(), DayStage.SETTLED);
    }
    double[] ends = prices.discounts(Moment.END);
    double[] claims = prices.discounts(Moment.CLAIM);
    prices.atEnd[0] = today;
    for (int step = 1; step <= payments.steps(); step++) {
      int start = timeline.month(step - 1);
      int end = timeline.month(step);
      int month = standing.today() + end;
      double left = prices.atEnd[step - 1] + prices.bought[step - 1] - charge(step, start, end);
      for (int next = start + 1; next <= end; next++) {
        double[] growth = sample.step(next);
        for (int i = from; i < to; i++) {
          units[i] *= growth[i] * kept[1];
        }
      }
      prices.atEnd[step] = Math.max(0, left) * kept[end - start];
      double earlier = claims[step] / ends[step];
      prices.onClaim[step] = earlier * prices.atEnd[step];
      if (prices.basis.rule() == Rule.FULL) {
        double multiple = contract.onDeath(month).insured();
        prices.deathFloor[step] =
            earlier
                * topUps(
                    step,
                    multiple,
                    prices.guaranteed(Moment.CLAIM, step),
                    contract.leastOnDeath(month));
        if (step == payments.steps()) {
          prices.maturityFloor =
              topUps(step, 1, prices.guaranteed(Moment.END, step), Formula.NOTHING);
        }
      }
      if (contract.premiumDue(month) > 0 && paying > 0) {
        paying *= 1 - stopRate;
        if (stopRate > 0) {
          stop(paying, month, DayStage.BEFORE_PREMIUM);
        }
        double premium = contract.bought(month) * ends[step];
        Vectors.combine(1, units, premium, level, 0, units);
        prices.bought[step] = paying * premium;
      }
    }
  }

  /** Takes a step's charges as far as each path's units go, and returns their price. */
  private double charge(int step, int start, int end) {
    Contract contract = prices.payments().contract();
    int month = contract.standing().today() + end;
    double discount = prices.discounts(Moment.START)[step];
    double fee = contract.standing().terms().link().policyFee() * (end - start) / 12 * discount;
    double rate = contract.riskChargeRate(month, end - start);
    double multiple = contract.onDeath(month).insured();
    double guaranteed = prices.guaranteed(Moment.START, step);
    Formula least = contract.leastOnDeath(month);
    double[] weight = sample.weight(start);
    double sum = 0;
    for (int i = from; i < to; i++) {
      double floor = discount * larger(guaranteed, least.at(0, level[i], deathAmount[i]));
      double due = fee + rate * larger(0, larger(floor, multiple * units[i]) - units[i]);
      double taken = due < units[i] ? due : units[i];
      units[i] -= taken;
      sum += weight[i] * taken;
    }
    return sum / (to - from);
  }

  private double topUps(int step, double multiple, double guaranteed, Formula least) {
    double discount = prices.discounts(Moment.END)[step];
    double[] weight = sample.weight(timeline.month(step));
    double sum = 0;
    for (int i = from; i < to; i++) {
      double floor = discount * larger(guaranteed, least.at(0, level[i], deathAmount[i]));
      sum += weight[i] * larger(0, floor - multiple * units[i]);
    }
    return sum / (to - from);
  }

  /** Stops the premiums of paths until only a share of them still pays. */
  private void stop(double paying, int month, DayStage stage) {
    Formula onDeath = prices.payments().contract().exits().paidUpDeathAmount(month, stage);
    for (int i = from; i < to; i++) {
      int pair = i / 2;
      double place = (pair + 1) * GOLDEN;
      if (level[i] > 0 && place - (int) place >= paying) {
        deathAmount[i] = onDeath.at(0, 1, deathAmount[i]);
        level[i] = 0;
      }
    }
  }

  private static double larger(double one, double other) {
    return one > other ? one : other;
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
