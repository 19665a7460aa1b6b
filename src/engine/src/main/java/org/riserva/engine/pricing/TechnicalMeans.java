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

  /** What is paid. */
  public enum Payment {
    DEATH(0),
    SURRENDER(1),
    SURVIVAL(2),
    NET_PREMIUM(3),
    GROSS_PREMIUM(4);

    private final int slot;

    Payment(int slot) {
      this.slot = slot;
    }
  }

  private static final int PAYMENTS = 5;
  private static final int BENEFITS = 3;

  // By payment and future anniversary: what multiplies Φ(0, m), and what is not readjusted.
  private final double[][] leading;
  private final double[][] fixed;

  /** By p: what multiplies that row of the factors, for each benefit. */
  private final Map<Integer, double[][]> level = new TreeMap<>();

  private int years;

  /** For policies with fewer future anniversaries than this length. */
  public TechnicalMeans(int length) {
    leading = new double[PAYMENTS][length];
    fixed = new double[PAYMENTS][length];
  }

  /** Adds a policy, given its probabilities by future anniversary. */
  public void add(Schedule schedule, double[] death, double[] surrender, double[] inForce) {
    Standing standing = schedule.standing();
    Policy policy = standing.policy();
    double count = policy.count();
    years = Math.max(years, standing.years());
    for (int m = 1; m <= standing.years(); m++) {
      double died = count * death[m] * schedule.deathRatio;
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
      double[][] row =
          level.computeIfAbsent(
              schedule.levelLimit(), p -> new double[BENEFITS][leading[0].length]);
      double tranche = count * schedule.levelTranche;
      for (int m = 1; m <= standing.years(); m++) {
        row[0][m] += tranche * death[m] * schedule.deathRatio;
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

  double value(Payment payment, Factors factors, double[] discounts) {
    double[] readjusted = leading[payment.slot];
    double[] sure = fixed[payment.slot];
    double value = 0;
    for (int m = 1; m <= years; m++) {
      value += discounts[m] * (readjusted[m] * factors.growth[m] + sure[m]);
    }
    if (payment.slot < BENEFITS) {
      for (Map.Entry<Integer, double[][]> row : level.entrySet()) {
        double[] tranches = row.getValue()[payment.slot];
        int start = factors.row(row.getKey());
        for (int m = 1; m <= years; m++) {
          value += discounts[m] * tranches[m] * factors.later[start + m];
        }
      }
    }
    return value;
  }
}
