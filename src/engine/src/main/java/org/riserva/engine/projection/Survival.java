package org.riserva.engine.projection;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.ClaimTiming;
import org.riserva.engine.contract.Insured;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.mortality.LifeFunctions;
import org.riserva.engine.valuation.Decrements;

/** One life's probability of being alive, month by month from today. */
final class Survival {
  private Survival() {}

  /** By month ahead. A life that the policy does not have never dies. */
  static double[] of(
      @Nullable Insured life, Standing standing, Decrements decrements, ClaimTiming timing) {
    double[] alive = new double[standing.monthsLeft() + 1];
    Arrays.fill(alive, 1);
    if (life == null) {
      return alive;
    }
    Tariff tariff = standing.tariff();
    double unloaded = 1;
    double loaded = 1;
    int from = 0;
    for (int m = 1; m <= standing.years(); m++) {
      int to = standing.monthsTo(m);
      double q =
          life.deathRate(
              decrements.table(tariff), decrements.scale(tariff), standing.duration() + m);
      if (decrements.loading(tariff) != 0) {
        unloaded *= 1 - LifeFunctions.overMonths(q, to - from);
        double next = LifeFunctions.loaded(unloaded, decrements.loading(tariff));
        q = loaded == 0 ? 1 : 1 - StrictMath.pow(Math.min(1, next / loaded), 12.0 / (to - from));
        loaded = next;
      }
      // The catastrophe falls on the next twelve months.
      double catastrophe = decrements.catastrophe();
      for (int month = from + 1; month <= to; month++) {
        if (timing.monthly()) {
          double rate = Math.min(1, q + (month <= 12 ? catastrophe : 0));
          alive[month] = alive[month - 1] * (1 - LifeFunctions.overMonths(rate, 1));
        } else {
          double added = catastrophe * Math.max(0, Math.min(12, to) - from) / 12;
          double dying = Math.min(1, LifeFunctions.overMonths(q, to - from) + added);
          alive[month] = alive[from] * (1 - dying * (month - from) / (to - from));
        }
      }
      from = to;
    }
    return alive;
  }
}
