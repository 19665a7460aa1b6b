package org.riserva.engine.pricing;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Standing;

/**
 * Probabilities times amounts, summed over policies of one cohort. A value is linear in the
 * factors, so these sums times a view's factors are exactly the policies' total, and a further
 * market costs nothing for each policy.
 */
public final class TechnicalMeans {

  /** What the pooled payments are worth in one view. */
  public record Values(
      double death, double surrender, double survival, double netPremiums, double grossPremiums) {}

  private static final int BENEFITS = 3;

  // By payment, in the order of Values, and by future anniversary: what multiplies Φ(0, m), and
  // what is not readjusted.
  private final double[][] leading;
  private final double[][] fixed;

  /** By p: what multiplies that row of the factors, for each benefit. */
  private final Map<Integer, Level> level = new TreeMap<>();

  private int years;

  /** By benefit and future anniversary, as far as any of its policies runs. */
  private static final class Level {
    final double[][] tranches;
    int years;

    Level(int length) {
      tranches = new double[BENEFITS][length];
    }
  }

  /** For policies with fewer future anniversaries than this length. */
  public TechnicalMeans(int length) {
    leading = new double[BENEFITS + 2][length];
    fixed = new double[BENEFITS + 2][length];
  }

  /** Adds a policy, given its probabilities by future anniversary. */
  public void add(Schedule schedule, double[] death, double[] surrender, double[] inForce) {
    Standing standing = schedule.standing();
    Policy policy = standing.policy();
    double count = policy.count();
    years = Math.max(years, standing.years());
    for (int m = 1; m <= standing.years(); m++) {
      double died = count * death[m] * schedule.deathShare[m];
      double left = count * surrender[m] * schedule.surrenderShare[m];
      double lived = count * inForce[m] * schedule.survivalShare[m];
      leading[0][m] += died * schedule.leading;
      leading[1][m] += left * schedule.leading;
      leading[2][m] += lived * schedule.leading;
      fixed[0][m] += died * schedule.fixed[m];
      fixed[1][m] += left * (schedule.fixed[m] - schedule.unpaid[m]);
      fixed[2][m] += lived * schedule.fixed[m];
    }
    if (schedule.levelLimit() > 1) {
      Level same = level.computeIfAbsent(schedule.levelLimit(), p -> new Level(leading[0].length));
      same.years = Math.max(same.years, standing.years());
      double[][] row = same.tranches;
      double tranche = count * schedule.levelTranche;
      for (int m = 1; m <= standing.years(); m++) {
        row[0][m] += tranche * death[m] * schedule.deathShare[m];
        row[1][m] += tranche * surrender[m] * schedule.surrenderShare[m];
        row[2][m] += tranche * inForce[m] * schedule.survivalShare[m];
      }
    }
    double[][] premiums = policy.tariff().premium() == PremiumType.INDEXED ? leading : fixed;
    double net = count * Objects.requireNonNullElse(policy.netPremium(), 0.0);
    double gross = count * Objects.requireNonNullElse(policy.grossPremium(), 0.0);
    for (int m = 1; m <= Math.min(standing.premiumsLeft(), standing.years()); m++) {
      premiums[3][m] += net * inForce[m] * schedule.premiumShare[m];
      premiums[4][m] += gross * inForce[m] * schedule.premiumShare[m];
    }
  }

  Values values(Factors factors, double[] discounts) {
    double death = 0;
    double surrender = 0;
    double survival = 0;
    double net = 0;
    double gross = 0;
    for (int m = 1; m <= years; m++) {
      double factor = discounts[m] * factors.growth[m];
      death += leading[0][m] * factor + fixed[0][m] * discounts[m];
      surrender += leading[1][m] * factor + fixed[1][m] * discounts[m];
      survival += leading[2][m] * factor + fixed[2][m] * discounts[m];
      net += leading[3][m] * factor + fixed[3][m] * discounts[m];
      gross += leading[4][m] * factor + fixed[4][m] * discounts[m];
    }
    for (Map.Entry<Integer, Level> row : level.entrySet()) {
      double[][] tranches = row.getValue().tranches;
      int start = factors.row(row.getKey());
      int last = row.getValue().years;
      for (int m = 1; m <= last; m++) {
        double factor = discounts[m] * factors.later[start + m];
        death += tranches[0][m] * factor;
        surrender += tranches[1][m] * factor;
        survival += tranches[2][m] * factor;
      }
    }
    return new Values(death, surrender, survival, net, gross);
  }
}
