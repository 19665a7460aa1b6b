package org.riserva.engine.surrender;

import java.util.Arrays;
import java.util.Objects;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.Fund;
import org.riserva.engine.simulation.kernel.Vectors;
import org.riserva.engine.valuation.Flows;
import org.riserva.engine.valuation.Leg;

/**
 * What one policy pays along each stored path. Today's amounts come from its traditional workings,
 * and are scaled by how far the sum insured has grown on the path.
 */
final class PathAmounts {
  private final Standing standing;
  private final Policy policy;
  private final Tariff tariff;
  private final Flows today;

  /** The sum insured, or the units, over today's: by future anniversary and path. */
  final double[][] grown;

  PathAmounts(Standing standing, Flows today, StoredPaths paths) {
    this.standing = standing;
    this.today = today;
    policy = standing.policy();
    tariff = standing.tariff();
    grown = new double[standing.years() + 1][];
    grown[0] = Vectors.filled(paths.simulation.paths(), 1);
    Fund fund = tariff.referenceFund();
    for (int m = 1; m < grown.length; m++) {
      if (fund == null) {
        grown[m] = grown[0];
      } else if (tariff.product().linked()) {
        grown[m] = units(m, paths.growth(fund));
      } else {
        grown[m] = readjusted(m, fund, paths.growth(fund));
      }
    }
  }

  void onDeath(int m, double[] out) {
    floored(m, amountToday(Leg.DEATH, m), out);
  }

  /** What those who stay get on the day, less what they pay. */
  void onStaying(int m, double[] out) {
    if (standing.duration() + m == standing.term()) {
      floored(m, amountToday(Leg.SURVIVAL, m), out);
      return;
    }
    double premium = amountToday(Leg.PREMIUM, m);
    double indexed = tariff.premium() == PremiumType.INDEXED ? premium : 0;
    Vectors.combine(
        amountToday(Leg.SURVIVAL, m) - indexed, grown[m], 0, grown[0], indexed - premium, out);
  }

  void onSurrender(int m, double[] out) {
    double unpaid = unpaid(m);
    double perPaidUp = unpaid == 1 ? 0 : amountToday(Leg.SURRENDER, m) / (1 - unpaid);
    Vectors.combine(perPaidUp, grown[m], 0, grown[0], -perPaidUp * unpaid, out);
  }

  private void floored(int m, double amount, double[] out) {
    double floor = policy.floor() * StrictMath.pow(1 + tariff.minimumRate(), m);
    for (int i = 0; i < out.length; i++) {
      out[i] = Math.max(floor, amount * grown[m][i]);
    }
  }

  private double amountToday(Leg leg, int m) {
    return today.price(leg, m) / today.discount(m);
  }

  /** C₀ a over today's sum insured, for constant premiums. */
  private double unpaid(int m) {
    double initial = Objects.requireNonNullElse(policy.initialSumInsured(), policy.sumInsured());
    return tariff.premium() == PremiumType.CONSTANT
        ? initial * standing.unpaidShare(m) / policy.sumInsured()
        : 0;
  }

  private double[] units(int m, double[][] fund) {
    int month = standing.monthsTo(m);
    double kept = StrictMath.pow(1 - tariff.managementFee(), month / 12.0);
    return Arrays.stream(fund[month]).map(growth -> kept * growth).toArray();
  }

  /**
   * C(k) = C(k−1) (1 + ρ) − C₀ a ρ along each path. The pricers cannot give it: they keep only
   * means over the paths, and an exercise rule needs each path's own amount.
   */
  private double[] readjusted(int m, Fund fund, double[][] growth) {
    double[] now = growth[standing.monthsTo(m)];
    double[] before = growth[Math.max(0, standing.monthsTo(m - 1))];
    double gone = m == 1 ? StrictMath.pow(1 + fund.recentReturn(), standing.month() / 12.0) : 1;
    double unpaid = unpaid(m);
    double[] values = new double[now.length];
    for (int i = 0; i < values.length; i++) {
      double rho = tariff.readjustment(gone * now[i] / before[i] - 1);
      values[i] = grown[m - 1][i] + (grown[m - 1][i] - unpaid) * rho;
    }
    return values;
  }
}
