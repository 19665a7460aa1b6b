package org.riserva.engine.pricing;

import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.Statistic;

/** Means over the paths that price a cohort, shared by the views that ask for them. */
abstract class CohortStatistic implements Statistic {
  private final double rateStart;
  private final int months;
  private boolean byBatch;

  CohortStatistic(double rateStart, int months) {
    this.rateStart = rateStart;
    this.months = months;
  }

  CohortStatistic(Crediting crediting) {
    this(crediting.rateStart(), crediting.monthsTo(crediting.years()));
  }

  /** Keeps what a view will read. */
  final void serve(View view) {
    byBatch |= view.batch() != Means.ALL;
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
