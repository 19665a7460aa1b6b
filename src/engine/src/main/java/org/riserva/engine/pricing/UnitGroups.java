package org.riserva.engine.pricing;

import java.util.function.Supplier;

/**
 * The units of one policy, by the date on which it may have stopped paying. Group 0 has not
 * stopped. A floor is not linear in the units, so the groups are kept apart, and two are joined
 * only once the fund's volatility hides the gap between them. Amounts are today's prices.
 */
final class UnitGroups {
  /** Groups are joined whose units lie within this many standard deviations of each other. */
  private static final double NEAR = 0.2;

  final double[] share;
  final double[] units;

  /** What is left of today's units. */
  private final double[] held;

  // Over the months so far: the sum of the units that followed the fund, and of their squares. The
  // second is the units' variance over that of one month's return.
  private final double[] presence;
  private final double[] exposure;

  /** Its {@code Formula.deathAmount}. */
  final double[] deathAmount;

  int count;

  UnitGroups(Supplier<double[]> arrays) {
    share = arrays.get();
    units = arrays.get();
    held = arrays.get();
    presence = arrays.get();
    exposure = arrays.get();
    deathAmount = arrays.get();
  }

  void start(double unitsToday, double deathAmountToday) {
    count = 1;
    share[0] = 1;
    units[0] = unitsToday;
    held[0] = unitsToday;
    presence[0] = 0;
    exposure[0] = 0;
    deathAmount[0] = deathAmountToday;
  }

  /** The expected units. */
  double mean() {
    double mean = 0;
    for (int group = 0; group < count; group++) {
      mean += share[group] * units[group];
    }
    return mean;
  }

  Profile profile(int group, int month) {
    double all = units[group] * month;
    return all <= 0
        ? new Profile(0, 0, 0)
        : new Profile(
            held[group] / units[group],
            presence[group] / all,
            exposure[group] / (all * units[group]));
  }

  /** Multiplies the effect that past returns have on a group's units. */
  void widen(int group, double factor) {
    held[group] *= factor;
    presence[group] *= factor;
    exposure[group] *= factor * factor;
  }

  /** All units follow the fund for some months, and keep a share after the fee. */
  void grow(int months, double kept) {
    for (int group = 0; group < count; group++) {
      presence[group] += months * units[group];
      exposure[group] += months * units[group] * units[group];
      widen(group, kept);
      units[group] *= kept;
    }
  }

  /** A share of the payers stops, and becomes the newest group. */
  void stop(double rate, double keptOnDeath) {
    share[count] = share[0] * rate;
    units[count] = units[0];
    held[count] = held[0];
    presence[count] = presence[0];
    exposure[count] = exposure[0];
    deathAmount[count] = keptOnDeath;
    share[0] -= share[count++];
  }

  /**
   * Joins neighbours among those who have stopped, keeping their mean and their variance.
   *
   * @param variance of one month's return
   * @param ample units above which nothing but their mean matters
   */
  void join(double variance, double ample) {
    int last = 1;
    for (int next = 2; next < count; next++) {
      double gap = units[next] - units[last];
      boolean near = gap * gap <= NEAR * NEAR * variance * exposure[next];
      double both = share[last] + share[next];
      if (both > 0 && (near || Math.min(units[last], units[next]) > ample)) {
        double weight = share[next] / both;
        double apart = variance > 0 ? weight * (1 - weight) * gap * gap / variance : 0;
        held[last] += weight * (held[next] - held[last]);
        presence[last] += weight * (presence[next] - presence[last]);
        exposure[last] += weight * (exposure[next] - exposure[last]) + apart;
        deathAmount[last] += weight * (deathAmount[next] - deathAmount[last]);
        units[last] += weight * gap;
        share[last] = both;
      } else {
        last++;
        share[last] = share[next];
        units[last] = units[next];
        held[last] = held[next];
        presence[last] = presence[next];
        exposure[last] = exposure[next];
        deathAmount[last] = deathAmount[next];
      }
    }
    count = Math.min(count, last + 1);
  }
}
