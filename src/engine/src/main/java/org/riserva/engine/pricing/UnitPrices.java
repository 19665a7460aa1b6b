package org.riserva.engine.pricing;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.BenefitTerms.DeathCover;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.DayStage;
import org.riserva.engine.contract.Formula;
import org.riserva.engine.contract.LinkTerms;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.UnitCharge;
import org.riserva.engine.mortality.LifeFunctions;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.payment.Stopping;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.PathSample;
import org.riserva.engine.simulation.Statistics;
import org.riserva.engine.simulation.kernel.Arena;

/**
 * A benefit that moves one for one with a fund or an index. The deflated fund is a martingale, so
 * the units' price changes only by premiums, fees and charges, and only a floor needs the paths.
 */
final class UnitPrices extends LinkedPrices {
  private final LinkTerms link = cohort.terms().link();
  private final Rule rule = basis.rule();
  private final double jump = cohort.jump(basis);
  private final UnitGroups groups = new UnitGroups(this::newArray);
  private final @Nullable Floors floors;
  private final @Nullable Ratchet ratchet;
  private final @Nullable RolledUnits rolled;

  /** By months: the share of the units that the management fee leaves. */
  private final double[] kept = new double[13];

  private UnitPrices(
      Cohort cohort,
      PriceBasis basis,
      Arena arena,
      @Nullable Floors floors,
      @Nullable Factors ratcheted,
      @Nullable PathSample sample) {
    super(cohort, basis, arena);
    this.floors = floors;
    Arrays.setAll(kept, months -> 1 - LifeFunctions.overMonths(link.managementFee(), months));
    ratchet = ratcheted == null ? null : new Ratchet(this, ratcheted, kept);
    rolled = sample == null ? null : new RolledUnits(this, sample, kept, arena.scratch());
  }

  static Pricer request(Cohort cohort, PriceBasis basis, Statistics statistics) {
    Rule rule = basis.rule();
    Function<Means, Floors> floors =
        readsFloors(cohort, rule) && cohort.rolling() != Rolling.ALWAYS && !dynamic(cohort, basis)
            ? Floors.request(cohort, basis, statistics)
            : null;
    Function<Means, Factors> ratcheted =
        cohort.terms().link().annualGuarantee() && (rule == Rule.FULL || rule == Rule.GUARANTEED)
            ? FactorSums.request(cohort, basis, Growth.ratchet(cohort, rule), statistics)
            : null;
    PathSample sample =
        mayRoll(cohort, basis)
            ? statistics.sample(
                cohort.fund(), basis.scenario().rateStart(), cohort.demand().months())
            : null;
    return new Pricer() {
      @Override
      public Prices open(Means means, Arena arena) {
        return new UnitPrices(
            cohort,
            basis,
            arena,
            floors == null ? null : floors.apply(means),
            ratcheted == null ? null : ratcheted.apply(means),
            sample);
      }

      @Override
      public double rolled(Stopping stopping) {
        double share =
            dynamic(cohort, basis)
                ? cohort.demand().floored()
                : cohort.rolling().appliesTo(stopping) ? 1 : 0;
        return sample == null
            ? 0
            : share * sample.paths(basis.batch()) * RolledUnits.holdings(stopping, cohort.years());
      }
    };
  }

  /** The traditional reserve does not discount units: it is today's fund value. */
  @Override
  double technicalRate() {
    return cohort.tariff().product().follows() == Product.Follows.UNITS ? 0 : super.technicalRate();
  }

  @Override
  void project() {
    Contract contract = payments().contract();
    int steps = payments().steps();
    maturityFloor = 0;
    Arrays.fill(deathFloor, 0, steps + 1, 0);
    if (rule == Rule.TRADITIONAL) {
      double[] discounts = discounts(Moment.END);
      for (int step = 0; step <= steps; step++) {
        atEnd[step] = contract.insuredToday() * (step == 0 ? 1 : discounts[step]);
        onClaim[step] = atEnd[step];
        int month = contract.standing().today() + timeline.month(step);
        deathFloor[step] =
            step == 0
                ? 0
                : atEnd[step]
                    * (contract.reservedOnDeath(month).insured()
                        - contract.onDeath(month).insured());
      }
      return;
    }
    boolean answersFloor = staying != null && Contract.hasFloor(contract.standing());
    if (rolled != null && (answersFloor || cohort.rolling().appliesTo(payments().stopping()))) {
      rolled.roll(unitsToday(contract));
      return;
    }
    roll(contract, steps);
    if (ratchet != null) {
      ratchet.apply();
    }
    if (staying != null) {
      staying.applyWithoutFloor();
    }
    if (rule == Rule.GUARANTEED) {
      Arrays.fill(atEnd, 0, steps + 1, 0);
      Arrays.fill(bought, 0, steps + 1, 0);
      Arrays.fill(onClaim, 0, steps + 1, 0);
    }
  }

  private void roll(Contract contract, int steps) {
    Standing standing = contract.standing();
    Stopping stopping = payments().stopping();
    double stopRate = LifeFunctions.overMonths(stopping.yearlyRate(), standing.gap());
    boolean paidFloors = Contract.hasFloor(standing) && rule != Rule.BASE;
    double[] ends = discounts(Moment.END);
    double[] claims = discounts(Moment.CLAIM);
    groups.start(unitsToday(contract), contract.deathAmountToday());
    if (stopping.atOnce() && standing.premiumsDue()) {
      stop(1, standing.today(), DayStage.SETTLED);
    }
    atEnd[0] = groups.mean();

    int from = 0;
    for (int step = 1; step <= steps; step++) {
      int to = timeline.month(step);
      int month = standing.today() + to;
      if (link.hasCharges()) {
        charge(step, from, to);
      }
      groups.grow(to - from, kept[to - from]);
      atEnd[step] = groups.mean();
      // A claim at the month's start has the amounts of its end, a month's interest earlier.
      double earlier = claims[step] / ends[step];
      onClaim[step] = earlier * atEnd[step];
      if (paidFloors) {
        deathFloor[step] = earlier * deathTopUps(step, to);
        maturityFloor = step == steps ? maturityTopUps(step, to) : 0;
      }

      if (contract.premiumDue(month) > 0 && groups.share[0] > 0) {
        if (stopRate > 0) {
          stop(stopRate, month, DayStage.BEFORE_PREMIUM);
          join(to);
        }
        double premium = contract.bought(month) * ends[step];
        groups.units[0] += premium;
        bought[step] = groups.share[0] * premium;
      }
      from = to;
    }
  }

  /** What is owed on a backing security's default shows as the put. */
  private double unitsToday(Contract contract) {
    return contract.insuredToday() * jump * (rule == Rule.FULL ? contract.overIssuersPrice() : 1);
  }

  /** Takes the policy fee and the risk charge at a step's start, as far as the units go. */
  private void charge(int step, int from, int to) {
    Contract contract = payments().contract();
    int month = contract.standing().today() + to;
    double discount = discounts(Moment.START)[step];
    UnitCharge charge = unitCharge(step);
    double rate = charge.riskRate();
    double multiple = contract.onDeath(month).insured();
    double guaranteed = rate == 0 ? 0 : guaranteed(Moment.START, step);
    Formula least = contract.leastOnDeath(month);
    for (int group = 0; group < groups.count; group++) {
      double units = groups.units[group];
      double onDeath = 0;
      if (rate != 0) {
        double floor = discount * Math.max(guaranteed, least(least, group));
        double topUp = topUp(from, multiple * units, floor, group);
        onDeath = multiple * units + topUp;
        // The charge falls as the units rise, and so widens their spread.
        double bumped = topUp(from, 1.01 * multiple * units, floor, group);
        double falling = units == 0 ? 0 : (topUp - bumped) / (0.01 * units);
        double slope = multiple - 1 - Math.max(0, Math.min(multiple, falling));
        groups.widen(group, Math.max(0, 1 - rate * slope));
      }
      groups.units[group] -= charge.taken(units, onDeath);
      if (groups.units[group] == 0) {
        groups.widen(group, 0);
      }
    }
  }

  private double deathTopUps(int step, int to) {
    Contract contract = payments().contract();
    int month = contract.standing().today() + to;
    double multiple = contract.onDeath(month).insured();
    double guaranteed = guaranteed(Moment.CLAIM, step);
    Formula least = contract.leastOnDeath(month);
    double discount = discounts(Moment.END)[step];
    double sum = 0;
    for (int group = 0; group < groups.count; group++) {
      double floor = discount * Math.max(guaranteed, least(least, group));
      sum += groups.share[group] * paid(to, multiple * groups.units[group], floor, group);
    }
    return sum;
  }

  private double maturityTopUps(int step, int to) {
    double floor = discounts(Moment.END)[step] * guaranteed(Moment.END, step);
    double sum = 0;
    for (int group = 0; group < groups.count; group++) {
      sum += groups.share[group] * paid(to, groups.units[group], floor, group);
    }
    return sum;
  }

  private double least(Formula least, int group) {
    return least.at(0, group == 0 ? 1 : 0, groups.deathAmount[group]);
  }

  /** What a floor pays beside the units, or in their place under the guaranteed rule. */
  private double paid(int month, double units, double floor, int group) {
    return rule == Rule.GUARANTEED ? floor : topUp(month, units, floor, group);
  }

  private double topUp(int month, double units, double floor, int group) {
    return floors == null || groups.share[group] == 0
        ? Math.max(0, floor - units)
        : floors.topUp(month, units, floor, groups.profile(group, month));
  }

  private void stop(double rate, int month, DayStage stage) {
    Formula onDeath = payments().contract().exits().paidUpDeathAmount(month, stage);
    groups.stop(rate, onDeath.at(0, 1, groups.deathAmount[0]));
  }

  /** Without a floor, groups differ only in whether the policy fee can use up their units. */
  private void join(int month) {
    Standing standing = payments().contract().standing();
    if (Contract.hasFloor(standing) && rule == Rule.GUARANTEED) {
      // Only the floors count, and they differ only where they refund the premiums.
      boolean alike = standing.terms().benefits().deathCover() != DeathCover.PREMIUMS;
      groups.join(0, alike ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    } else if (Contract.hasFloor(standing) && floors != null) {
      groups.join(floors.monthlyVariance(month), Double.POSITIVE_INFINITY);
    } else {
      // Ten times the fees to come leaves room for the management fee and for negative rates.
      groups.join(0, 10 * link.policyFee() * (standing.monthsLeft() - month) / 12);
    }
  }
}
