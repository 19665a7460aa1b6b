package org.riserva.engine.pricing;

import org.riserva.engine.contract.Standing;
import org.riserva.engine.mortality.Life;
import org.riserva.engine.mortality.MortalityTable;

/** First-order values just after each future anniversary, by backward recursion. */
final class SinglePremiums {
  private SinglePremiums() {}

  /** A(x+k) = v (q + p A(x+k+1)), of 1 paid at the end of the year of death, from m = 0. */
  static void wholeLife(Standing standing, double[] values) {
    double v = 1 / (1 + standing.tariff().technicalRate());
    int last = standing.tariff().mortality().firstOrder().lastAge(standing.life()) - standing.age();
    double value = 0;
    for (int m = Math.max(last, standing.years()); m >= 0; m--) {
      double q = deathRate(standing, m + 1);
      value = v * (q + (1 - q) * value);
      if (m <= standing.years()) {
        values[m] = value;
      }
    }
  }

  /** The single premium of the policy's own remaining benefits, per unit insured, from m = 0. */
  static void benefits(Schedule schedule, double[] values) {
    Standing standing = schedule.standing();
    double v = 1 / (1 + standing.tariff().technicalRate());
    values[standing.years()] = 0;
    for (int m = standing.years(); m > 0; m--) {
      double q = deathRate(standing, m);
      double due = standing.survivalDue(m) ? 1 : 0;
      values[m - 1] = v * (q * schedule.deathShare[m] + (1 - q) * (due + values[m]));
    }
  }

  /** ä(x+k : h−k), of the premiums from anniversary k on, that day's included, from m = 0. */
  static void premiumAnnuity(Standing standing, double[] values) {
    double v = 1 / (1 + standing.tariff().technicalRate());
    double value = 0;
    for (int m = standing.years(); m >= 0; m--) {
      boolean due = standing.duration() + m < standing.premiumTerm() && m < standing.years();
      value = due ? 1 + v * (1 - deathRate(standing, m + 1)) * value : 0;
      values[m] = value;
    }
  }

  private static double deathRate(Standing standing, int m) {
    MortalityTable table = standing.tariff().mortality().firstOrder();
    Life life = standing.life();
    int year = standing.duration() + m;
    return life.ageIn(year) >= table.lastAge(life) ? 1 : table.deathRate(life, year);
  }
}
