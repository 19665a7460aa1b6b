package org.riserva.engine.surrender;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.IndexLink;
import org.riserva.engine.contract.InterestTerms;
import org.riserva.engine.contract.LinkTerms;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.UnitCharge;
import org.riserva.engine.market.Underlying;
import org.riserva.engine.mortality.LifeFunctions;
import org.riserva.engine.payment.Payments;
import org.riserva.engine.payment.Quantity;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * Each {@link Quantity} of one policy as it stands on each stored path, while it is rolled forward.
 * Months are counted ahead.
 */
final class PathQuantities {
  private final Payments payments;
  private final Contract contract;
  private final Standing standing;
  private final InterestTerms interest;
  private final LinkTerms link;
  private final StoredPaths paths;
  private final @Nullable Underlying underlying;
  private final boolean holdsUnits;
  private final Map<Quantity, double[]> quantities = new EnumMap<>(Quantity.class);
  private final double[] account;

  /** Under an annual guarantee: the units just after the last anniversary. */
  private final double[] guaranteedUnits;

  private double floorGrowth = 1;

  PathQuantities(Payments payments, StoredPaths paths) {
    this.payments = payments;
    this.paths = paths;
    contract = payments.contract();
    standing = contract.standing();
    interest = standing.terms().interest();
    link = standing.terms().link();
    underlying = paths.followedBy(standing.terms());
    boolean linked = standing.tariff().product().linked();
    holdsUnits = linked && link.index() != IndexLink.AVERAGE;
    for (Quantity quantity : Quantity.ALL) {
      boolean one = quantity == Quantity.MONEY || quantity == Quantity.GROWTH;
      quantities.put(quantity, Vectors.filled(paths.simulation.paths(), one ? 1 : 0));
    }
    account = of(Quantity.ACCOUNT);
    double today = linked ? contract.insuredToday() : 0;
    Arrays.fill(account, today * contract.overIssuersPrice());
    guaranteedUnits =
        Vectors.filled(account.length, today / earnedSoFar() / kept(standing.month()));
  }

  double[] of(Quantity quantity) {
    return requireNonNull(quantities.get(quantity));
  }

  /** Any units pay a period's charges, and follow their fund through it. */
  void move(int from, int to) {
    if (!holdsUnits) {
      return;
    }
    UnitCharge charge = contract.unitCharge(standing.today() + to, to - from);
    double multiple = contract.onDeath(standing.today() + to).insured();
    double floor = floorOnDeath(to);
    double kept = kept(to - from);
    double[] before = level(from);
    double[] after = level(to);
    for (int i = 0; i < account.length; i++) {
      account[i] -= charge.taken(account[i], Math.max(floor, multiple * account[i]));
      account[i] *= kept * after[i] / before[i];
    }
  }

  /** What an anniversary does. */
  void readjust(int month) {
    floorGrowth *= 1 + interest.minimumRate();
    int year = (standing.today() + month) / 12;
    double minimum = interest.minimumIn(year);
    Participation participation = interest.participation();
    if (link.index() == IndexLink.AVERAGE) {
      double reading = standing.policy().sumInsured();
      Vectors.combine(1 - 1.0 / year, account, reading / year, level(month), 0, account);
    } else if (link.annualGuarantee()) {
      double[] earned = earned(month);
      double kept = kept(12);
      for (int i = 0; i < account.length; i++) {
        account[i] += guaranteedUnits[i] * Math.max(0, 1 + minimum - earned[i] * kept);
      }
    } else if (participation != null) {
      double[] growth = earned(month);
      Arrays.setAll(
          growth,
          i -> 1 + interest.readjustment(Math.max(participation.share(growth[i] - 1), minimum)));
      credit(growth, year - standing.duration());
    }
  }

  /** A month's premium buys any units. */
  void buy(int month) {
    int policyMonth = standing.today() + month;
    if (holdsUnits) {
      Vectors.combine(1, account, 0, account, contract.bought(policyMonth), account);
    }
    if (link.annualGuarantee() && policyMonth % 12 == 0) {
      System.arraycopy(account, 0, guaranteedUnits, 0, account.length);
    }
  }

  /** Makes {@link Quantity#FLOOR} that of a death in a month. */
  void floorDeath(int month) {
    setFloor(contract.onDeath(standing.today() + month).insured(), floorOnDeath(month));
  }

  /** The same for a maturity. */
  void floorMaturity(int month) {
    setFloor(1, contract.floor(standing.today() + month, floorGrowth));
  }

  /** What else the value of staying depends on, beside the sum insured and the nominal rates. */
  double @Nullable [] furtherState(int month) {
    if (interest.inflationLinked()) {
      return paths.realRates[month];
    }
    if (link.index() != IndexLink.AVERAGE && !link.annualGuarantee()) {
      return null;
    }
    double[] ahead = link.annualGuarantee() ? guaranteedUnits : level(month);
    double[] ratio = new double[account.length];
    Arrays.setAll(ratio, i -> account[i] == 0 ? 0 : ahead[i] / account[i]);
    return ratio;
  }

  /** Future anniversary m multiplies all that is readjusted by each path's 1 + ρ. */
  private void credit(double[] growth, int m) {
    Vectors.multiply(of(Quantity.GROWTH), growth, of(Quantity.GROWTH));
    for (Quantity tranches : List.of(Quantity.ACCOUNT, Quantity.PAYERS_ACCOUNT)) {
      double tranche = m == 1 ? 0 : payments.tranches(tranches).at(m - 1);
      Vectors.combine(1, of(tranches), 0, growth, tranche, of(tranches));
      Vectors.multiply(of(tranches), growth, of(tranches));
    }
  }

  /** The gross return of the policy year that ends in a month, in a new array. */
  private double[] earned(int month) {
    double[] earned = new double[account.length];
    Vectors.divide(level(month), level(Math.max(0, month - 12)), earned);
    Vectors.combine(month < 12 ? earnedSoFar() : 1, earned, 0, earned, 0, earned);
    return earned;
  }

  private double earnedSoFar() {
    return underlying == null
        ? 1
        : StrictMath.pow(1 + underlying.recentReturn(), standing.month() / 12.0);
  }

  private double[] level(int month) {
    return paths.levels(requireNonNull(underlying))[month];
  }

  private double kept(int months) {
    return 1 - LifeFunctions.overMonths(link.managementFee(), months);
  }

  private double floorOnDeath(int month) {
    int policyMonth = standing.today() + month;
    double least = contract.leastOnDeath(policyMonth).at(0, 1, contract.deathAmountToday());
    return Math.max(least, contract.floor(policyMonth, floorGrowth));
  }

  private void setFloor(double multiple, double floor) {
    if (Contract.hasFloor(standing)) {
      Arrays.setAll(of(Quantity.FLOOR), i -> Math.max(0, floor - multiple * account[i]));
    }
  }
}
