package org.riserva.engine.valuation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.Standing;

/** Values one block of policies at a time. Blocks are independent of one another. */
final class PolicyPass {

  private final Book book;
  private final Census census;
  private final Map<Integer, CohortPlan> plans;
  private final Figures figures;

  PolicyPass(Book book, Census census, Map<Integer, CohortPlan> plans, Figures figures) {
    this.book = book;
    this.census = census;
    this.plans = plans;
    this.figures = figures;
  }

  ValuedBlock value(int block, PolicyOutput output) {
    List<Policy> policies = book.portfolio().block(block);
    Standing[] standings = new Standing[policies.size()];
    // Going cohort by cohort keeps each one's factors in the processor's cache.
    long[] order = new long[standings.length];
    for (int row = 0; row < standings.length; row++) {
      standings[row] = Standing.of(policies.get(row), book.date());
      order[row] = ((long) census.cohortOf(standings[row]) << Integer.SIZE) | row;
    }
    Arrays.sort(order);

    int columns = figures.columns().size();
    double[] cells = new double[standings.length * columns];
    double[][] sums = new double[book.tariffs().size()][figures.width()];
    double[] own = new double[figures.own()];
    ValuedPolicy policy = new ValuedPolicy(plans.values());
    CohortSums legs = null;
    for (int i = 0; i < order.length; i++) {
      int cohort = cohortOf(order[i]);
      int row = (int) order[i];
      if (legs == null) {
        legs = new CohortSums(requireNonNull(plans.get(cohort)));
      }
      policy.moveTo(legs.plan, standings[row]);
      add(policy, own, sums[cohort / 12]);
      legs.add(policy);
      if (i + 1 == order.length || cohortOf(order[i + 1]) != cohort) {
        legs.addTo(sums[cohort / 12], figures);
        legs = null;
      }
      for (int column = 0; column < columns; column++) {
        cells[row * columns + column] = own[figures.columns().get(column).start];
      }
    }
    return new ValuedBlock(sums, output.encode(new PolicyRows(policies, columns, cells)));
  }

  private static int cohortOf(long entry) {
    return (int) (entry >>> Integer.SIZE);
  }

  private void add(ValuedPolicy policy, double[] own, double[] sums) {
    for (Sum sum : figures.sums()) {
      double figure = sum.figure.applyAsDouble(policy);
      if (!Double.isFinite(figure)) {
        throw new ArithmeticException("policy " + policy.policy().id() + " has no finite value");
      }
      own[sum.start] = figure;
      sums[sum.start] += figure;
    }
    for (Series series : figures.series()) {
      series.contribution.add(
          policy,
          (index, amount) ->
              sums[series.start + Objects.checkIndex(index, series.length)] += amount);
    }
    sums[figures.rows()]++;
  }
}
