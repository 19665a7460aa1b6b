package org.riserva.engine.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.DayStage;
import org.riserva.engine.contract.Formula;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.UnitCharge;
import org.riserva.engine.mortality.LifeFunctions;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.payment.Payments;
import org.riserva.engine.payment.Stopping;
import org.riserva.engine.payment.Timeline;
import org.riserva.engine.pricing.RolledHolding.Benefit;
import org.riserva.engine.simulation.PathSample;
import org.riserva.engine.simulation.kernel.Arena;

/**
 * Rolls units along the paths, where what happens to them depends on the whole path: a risk charge
 * rises as the units fall, no charge can be taken from units that are gone, and dynamic surrenders
 * answer the units over the floor. No shared sum will do.
 *
 * <p>Only the charges, the floors and the shares that surrender, which are bounded, are averaged
 * over the paths. The units' price follows from them.
 *
 * <p>A holding for each date on which premiums may stop would cost too much. So the policyholders
 * are cut into equal strata by that date, and a stratum stops on one of its dates on each path, in
 * the expected proportions.
 */
final class RolledUnits {
  private static final int STRATA = 8;

  private final LinkedPrices prices;
  private final Timeline timeline;
  private final PathSample sample;
  private final double[] kept;
  private final int first;
  private final int paths;
  private final Arena arena;

  /** Those who all still pay, and then the strata that have begun to stop. */
  private final List<RolledHolding> holdings = new ArrayList<>();

  // By path: the weights of the month reached, and the growth in the step up to it.
  private double[] weights = {};
  private double[] growth = {};

  /** Takes the share of the units that the management fee leaves, by months. */
  RolledUnits(LinkedPrices prices, PathSample sample, double[] kept, Arena arena) {
    this.prices = prices;
    this.sample = sample;
    this.kept = kept;
    this.arena = arena;
    timeline = prices.timeline;
    first = sample.first(prices.basis.batch());
    paths = sample.paths(prices.basis.batch());
  }

  /** About how many holdings there are, halfway through so many years. */
  static double holdings(Stopping stopping, int years) {
    return 1 + Math.ceil(STRATA * (1 - StrictMath.pow(1 - stopping.yearlyRate(), years / 2.0)));
  }

  /** Sets the prices, from the units' price today. */
  void roll(double today) {
    Payments payments = prices.payments();
    Contract contract = payments.contract();
    Standing standing = contract.standing();
    weights = arena.reset().take(paths);
    growth = arena.take(paths);
    holdings.clear();
    holdings.add(new RolledHolding(arena, paths, today, contract.deathAmountToday()));
    double stopRate = LifeFunctions.overMonths(payments.stopping().yearlyRate(), standing.gap());
    double paying = payments.stopping().atOnce() && standing.premiumsDue() ? 0 : 1;
    if (paying == 0) {
      holdings
          .get(0)
          .stop(1, 0, contract.exits().paidUpDeathAmount(standing.today(), DayStage.SETTLED));
    }
    double[] ends = prices.discounts(Moment.END);
    Staying staying = prices.staying;
    prices.atEnd[0] = today;
    for (int step = 1; step <= payments.steps(); step++) {
      int month = standing.today() + timeline.month(step);
      open(step);
      claims(step);
      if (staying != null) {
        surrender(staying, step);
      }
      if (prices.basis.rule() == Rule.FULL && step == payments.steps()) {
        double guaranteed = ends[step] * prices.guaranteed(Moment.END, step);
        prices.maturityFloor = topUps(new Benefit(1, guaranteed, Formula.NOTHING));
      }
      if (contract.premiumDue(month) > 0 && paying > 0) {
        if (stopRate > 0) {
          stop(1 - paying, 1 - paying * (1 - stopRate), month);
          paying *= 1 - stopRate;
        }
        double premium = contract.bought(month) * ends[step];
        holdings.forEach(holding -> holding.buy(premium));
        prices.bought[step] = paying * premium * (staying == null ? 1 : staying.ofPayers[step]);
      }
    }
  }

  /** A policy year that begins fixes its d. The units then pay their charges, and grow. */
  private void open(int step) {
    int start = timeline.month(step - 1);
    int end = timeline.month(step);
    Benefit onDeath = onDeath(Moment.START, step);
    Staying staying = prices.staying;
    if (staying != null && (step == 1 || (start + timeline.monthsRun()) % 12 == 0)) {
      holdings.forEach(holding -> holding.openYear(onDeath, staying::rate));
    }
    double left = prices.atEnd[step - 1] + prices.bought[step - 1];
    if (prices.cohort.terms().link().hasCharges()) {
      UnitCharge charge = prices.unitCharge(step);
      left -= sum(holding -> holding.charge(charge, onDeath));
    }
    grow(start, end);
    prices.atEnd[step] = Math.max(0, left) * kept[end - start];
  }

  /** A claim at the month's start has the amounts of its end, a month's interest earlier. */
  private void claims(int step) {
    double earlier = prices.discounts(Moment.CLAIM)[step] / prices.discounts(Moment.END)[step];
    prices.onClaim[step] = earlier * prices.atEnd[step];
    if (prices.basis.rule() == Rule.FULL) {
      prices.deathFloor[step] = earlier * topUps(onDeath(Moment.CLAIM, step));
    }
  }

  private void surrender(Staying staying, int step) {
    int months = staying.months(step);
    staying.before[step] = sum(RolledHolding::staying);
    staying.after[step] = staying.before[step];
    if (months > 0) {
      double held = sum(RolledHolding::units);
      holdings.forEach(holding -> holding.surrender(months));
      prices.atEnd[step] *= held == 0 ? 0 : sum(RolledHolding::units) / held;
      staying.after[step] = sum(RolledHolding::staying);
    }
    staying.ofPayers[step] = holdings.size() == 1 ? staying.after[step] : holdings.get(0).staying();
  }

  /** A step's death benefit, as it stands at the step's start or for its claims. */
  private Benefit onDeath(Moment moment, int step) {
    Contract contract = prices.payments().contract();
    int month = contract.standing().today() + timeline.month(step);
    double discount = prices.discounts(moment == Moment.START ? moment : Moment.END)[step];
    return new Benefit(
        contract.onDeath(month).insured(),
        discount * prices.guaranteed(moment, step),
        contract.leastOnDeath(month).times(discount));
  }

  private void grow(int start, int end) {
    float[] before = sample.growth(start);
    float[] after = sample.growth(end);
    float[] weight = sample.weight(end);
    double left = kept[end - start];
    for (int i = 0; i < paths; i++) {
      growth[i] = left * after[first + i] / before[first + i];
      weights[i] = weight[first + i];
    }
    holdings.forEach(holding -> holding.grow(growth, weights));
  }

  private double topUps(Benefit benefit) {
    return sum(holding -> holding.topUp(benefit));
  }

  /** The share of all who have stopped paying rises from one value to another. */
  private void stop(double before, double after, int month) {
    Formula keptOnDeath =
        prices.payments().contract().exits().paidUpDeathAmount(month, DayStage.BEFORE_PREMIUM);
    for (int stratum = (int) (before * STRATA); stratum < after * STRATA; stratum++) {
      if (holdings.size() == stratum + 1) {
        holdings.add(holdings.get(0).split(1.0 / STRATA, arena));
      }
      holdings
          .get(stratum + 1)
          .stop(after * STRATA - stratum, stratum * paths + first, keptOnDeath);
    }
  }

  private double sum(ToDoubleFunction<RolledHolding> price) {
    return holdings.stream()
        .mapToDouble(holding -> holding.share * price.applyAsDouble(holding))
        .reduce(0, Double::sum);
  }
}
