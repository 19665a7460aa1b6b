package org.riserva.engine.valuation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.pricing.Cohort;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.Statistics;

/** Does the tasks of a plan on this machine. */
final class LocalTasks implements Tasks {
  private final Book book;
  private final Census census;
  private final Statistics statistics;
  private final TotalsLayout figures;
  private final PolicyOutput output;
  private final List<CohortPlan> plans = new ArrayList<>();
  private volatile @Nullable PolicyPass pass;

  LocalTasks(
      Book book, Census census, Statistics statistics, TotalsLayout figures, PolicyOutput output) {
    this.book = book;
    this.census = census;
    this.statistics = statistics;
    this.figures = figures;
    this.output = output;
    for (Cohort cohort : census.cohorts()) {
      plans.add(new CohortPlan(cohort, book.expenseInflation(), figures.measures(), statistics));
    }
  }

  @Override
  public double[][] simulate(int block) {
    return statistics.sums(block);
  }

  @Override
  public void useMeans(double[][][] exported) {
    pass = new PolicyPass(blocks(statistics.restore(exported)), figures);
  }

  PolicyBlocks blocks(Means means) {
    return new PolicyBlocks(book, census, plans, means);
  }

  @Override
  public ValuedBlock value(int block) {
    return requireNonNull(pass, "the means are not known yet").value(block, output);
  }
}
