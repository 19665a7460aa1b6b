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
  private static final long BYTES_PER_POLICY = 400;

  /** As a number, and twice as text. */
  private static final long BYTES_PER_FIGURE = 32;

  private final Book book;
  private final Census census;
  private final Map<Integer, CohortPlan> plans;
  private final Figures figures;
  private final Sum[] own;

  /** By column: where its figure stands among the sums. */
  private final int[] columns;

  PolicyPass(Book book, Census census, Map<Integer, CohortPlan> plans, Figures figures) {
    this.book = book;
    this.census = census;
    this.plans = plans;
    this.figures = figures;
    own = figures.sums().toArray(Sum[]::new);
    columns = figures.columns().stream().mapToInt(column -> column.start).toArray();
  }

  /** About how much memory a block takes while it is valued. */
  static long bytesPerBlock(Book book, Figures figures) {
    return Portfolio.BLOCK * (BYTES_PER_POLICY + BYTES_PER_FIGURE * figures.columns().size())
        + (long) book.tariffs().size() * figures.width() * Double.BYTES;
  }

  ValuedBlock value(int block, PolicyOutput output) {
    List<Policy> policies = book.portfolio().block(block);
    Block valued = new Block(policies);
    int next = 0;
    while (next < policies.size()) {
      next = valued.addCohort(next);
    }
    return new ValuedBlock(
        valued.sums, output.encode(new PolicyRows(policies, columns.length, valued.cells)));
  }

  /** Goes cohort by cohort, which keeps each one's factors in the processor's cache. */
  private final class Block {
    final double[][] sums = new double[book.tariffs().size()][figures.width()];
    final double[] cells;
    private final Standing[] standings;

    /** Each policy's cohort in the upper half and its row in the lower, sorted. */
    private final long[] order;

    private final ValuedPolicy policy = new ValuedPolicy(plans.values());
    private final double[] latest = new double[figures.own()];

    Block(List<Policy> policies) {
      cells = new double[policies.size() * columns.length];
      standings = new Standing[policies.size()];
      Arrays.setAll(standings, row -> Standing.of(policies.get(row), book.date()));
      order = new long[standings.length];
      Arrays.setAll(order, row -> ((long) census.cohortOf(standings[row]) << Integer.SIZE) | row);
      Arrays.sort(order);
    }

    /** Values the cohort that starts at this place in the order, and returns where it ends. */
    int addCohort(int first) {
      int cohort = cohortAt(first);
      double[] ofTariff = sums[cohort / 12];
      CohortSums legs = new CohortSums(requireNonNull(plans.get(cohort)));
      int next = first;
      for (; next < order.length && cohortAt(next) == cohort; next++) {
        int row = (int) order[next];
        policy.moveTo(legs.plan, standings[row]);
        addSums(row, ofTariff);
        addSeries(ofTariff);
        legs.add(policy);
      }
      legs.addTo(ofTariff, figures);
      ofTariff[figures.rows()] += next - first;
      return next;
    }

    private int cohortAt(int place) {
      return (int) (order[place] >>> Integer.SIZE);
    }

    private void addSums(int row, double[] ofTariff) {
      for (Sum sum : own) {
        double figure = sum.figure.applyAsDouble(policy);
        if (!Double.isFinite(figure)) {
          throw new ArithmeticException("policy " + policy.policy().id() + " has no finite value");
        }
        latest[sum.start] = figure;
        ofTariff[sum.start] += figure;
      }
      for (int column = 0; column < columns.length; column++) {
        cells[row * columns.length + column] = latest[columns[column]];
      }
    }

    private void addSeries(double[] ofTariff) {
      for (Series series : figures.series()) {
        series.contribution.add(
            policy,
            (index, amount) ->
                ofTariff[series.start + Objects.checkIndex(index, series.length)] += amount);
      }
    }
  }
}
