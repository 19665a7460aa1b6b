package org.riserva.engine.valuation;

import java.util.Arrays;
import org.hipparchus.special.Erf;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.valuation.Experience.Mortality;

/** Turns table rates into a cohort's {@link Probabilities} under one experience. */
final class DecrementRates {
  final boolean firstOrder;
  private final double scale;
  private final double loading;
  private final double catastrophe;
  private final double yearLeft;

  /** By k: the ratio of term k + 1 to term k of the binomial series, for a rate of 1. */
  private final double[] termRatios = new double[32];

  /** By policy year from 1; the last holds from then on. */
  private final double[] surrenders;

  /** The same for what is left of a running year. */
  private final double[] runningSurrenders;

  DecrementRates(Experience experience, Tariff tariff, int month) {
    firstOrder = experience.mortality() == Mortality.FIRST_ORDER;
    scale = experience.mortalityFactor() * (firstOrder ? 1 : tariff.mortality().secondOrderScale());
    loading =
        experience.mortality() == Mortality.SECOND_ORDER ? tariff.features().riskLoading() : 0;
    catastrophe = experience.catastrophe();
    yearLeft = 1 - month / 12.0;
    Arrays.setAll(termRatios, k -> (k - yearLeft) / (k + 1));
    surrenders = new double[Math.max(1, tariff.surrender().rates().size())];
    Arrays.setAll(surrenders, i -> experience.surrenders().apply(tariff.surrender().rate(i + 1)));
    runningSurrenders = Arrays.stream(surrenders).map(this::forYearLeft).toArray();
  }

  /** The experience stripped of all that leaves this tariff's probabilities as they are. */
  static Experience essence(Experience experience, Tariff tariff) {
    boolean unloaded =
        experience.mortality() == Mortality.SECOND_ORDER && tariff.features().riskLoading() == 0;
    return new Experience(
        unloaded ? Mortality.BEST_ESTIMATE : experience.mortality(),
        experience.mortalityFactor(),
        experience.catastrophe(),
        tariff.surrender().occurs() ? experience.surrenders() : SurrenderShock.NO_SURRENDERS,
        Experience.Premium.NET,
        0,
        0);
  }

  /** In each year deaths come first, then surrenders among the survivors. */
  void project(Standing standing, TableRates table, Probabilities out) {
    int years = standing.years();
    double[] q = out.deathRate;
    deathRates(table, years, q);
    double[] w = out.surrenderRate;
    surrenderRates(standing.duration(), years, w);
    double inForce = 1;
    for (int m = 1; m <= years; m++) {
      double living = 1 - q[m];
      out.death[m] = inForce * q[m];
      out.surrender[m] = inForce * (living * w[m]);
      inForce *= living * (1 - w[m]);
      out.inForce[m] = inForce;
    }
  }

  private void surrenderRates(int duration, int years, double[] w) {
    int last = surrenders.length - 1;
    Arrays.fill(w, 1, years + 1, surrenders[last]);
    for (int m = 2; m <= years && duration + m - 1 < last; m++) {
      w[m] = surrenders[duration + m - 1];
    }
    w[1] = runningSurrenders[Math.min(duration, last)];
  }

  /** The probability of living k = 0, 1, … years beyond future anniversary m. */
  double[] survivalAfter(int m, TableRates table) {
    int years = Math.max(m, table.certain);
    double[] q = new double[years + 2];
    deathRates(table, years, q);
    double[] survival = new double[years - m + 1];
    survival[0] = 1;
    for (int k = 1; k < survival.length; k++) {
      survival[k] = survival[k - 1] * (1 - q[m + k]);
    }
    return survival;
  }

  private void deathRates(TableRates table, int years, double[] q) {
    table.scale(scale, years, q);
    q[1] = forYearLeft(q[1]);
    if (catastrophe != 0) {
      q[1] = Math.min(1, q[1] + catastrophe * yearLeft);
      q[2] = Math.min(1, q[2] + catastrophe * (1 - yearLeft));
    }
    if (loading != 0) {
      distort(q, years);
    }
  }

  /** Wang's (2000) transform of each probability p of surviving from today: Φ(Φ⁻¹(p) + λ). */
  private void distort(double[] q, int years) {
    double survival = 1;
    double before = 1;
    for (int m = 1; m <= years; m++) {
      survival *= 1 - q[m];
      double distorted = Erf.erfc(Erf.erfcInv(2 * survival) - loading / Math.sqrt(2)) / 2;
      q[m] = before == 0 ? 1 : Math.max(0, 1 - distorted / before);
      before = distorted;
    }
  }

  /** 1 − (1 − rate)^f. For small rates its binomial series is much faster than a power. */
  private double forYearLeft(double rate) {
    if (rate > 0.05 && yearLeft < 1) {
      return 1 - StrictMath.pow(1 - rate, yearLeft);
    }
    double term = yearLeft * rate;
    double sum = term;
    for (int k = 1; term > 1e-19; k++) {
      term *= termRatios[k] * rate;
      sum += term;
    }
    return sum;
  }
}
