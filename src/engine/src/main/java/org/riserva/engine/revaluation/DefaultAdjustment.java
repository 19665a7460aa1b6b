package org.riserva.engine.revaluation;

/**
 * The expected loss on one reinsurer's payments (Art. 42). It may fail at the start of any year,
 * with the same probability each time. A share of what it then owes on balance is lost.
 */
final class DefaultAdjustment {
  /** By year: the share of its net payment that is expected to be lost. */
  private final double[] lost;

  private final double probability;
  private final double lossShare;

  /** Takes today's value of each year's net payment. */
  DefaultAdjustment(double[] values, double probability, double lossShare) {
    this.probability = probability;
    this.lossShare = lossShare;
    double[] owed = new double[values.length + 1];
    for (int year = values.length - 1; year >= 0; year--) {
      owed[year] = owed[year + 1] + values[year];
    }
    lost = new double[values.length];
    double solvent = 1;
    double failedOwing = 0;
    for (int year = 0; year < values.length; year++) {
      failedOwing += owed[year] > 0 ? solvent * probability : 0;
      solvent *= 1 - probability;
      lost[year] = lossShare * failedOwing;
    }
  }

  double lost(int year) {
    return lost[year];
  }

  /** The share that is received of a change which is spread over the years like these values. */
  double receivedOf(double[] benefits) {
    double all = 0;
    double received = 0;
    double solvent = 1;
    for (double value : benefits) {
      solvent *= 1 - probability;
      all += value;
      received += value * (1 - lossShare * (1 - solvent));
    }
    return all > 0 ? received / all : receivedAtOnce();
  }

  /** The same for a change in the first year. */
  double receivedAtOnce() {
    return 1 - lossShare * probability;
  }
}
