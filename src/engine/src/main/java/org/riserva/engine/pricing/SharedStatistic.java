package org.riserva.engine.pricing;

import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.Statistic;

/** Means over the paths, which grow to serve every cohort and basis that asks for them. */
abstract class SharedStatistic implements Statistic {
  private final double rateStart;
  private int months;
  private boolean byBatch;

  SharedStatistic(double rateStart) {
    this.rateStart = rateStart;
  }

  /** Keeps what a basis will read, as far as a month. */
  final void serve(PriceBasis basis, int month) {
    byBatch |= basis.batch() != Means.ALL;
    months = Math.max(months, month);
  }

  @Override
  public final double rateStart() {
    return rateStart;
  }

  @Override
  public final int months() {
    return months;
  }

  @Override
  public final boolean byBatch() {
    return byBatch;
  }
}
