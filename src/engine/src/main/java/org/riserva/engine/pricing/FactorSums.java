package org.riserva.engine.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.PathBlock;
import org.riserva.engine.simulation.Statistics;
import org.riserva.engine.simulation.UnderlyingPaths;
import org.riserva.engine.simulation.kernel.Arena;
import org.riserva.engine.simulation.kernel.Products;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * Simulates {@link Factors}. A fund's jump changes the running year alone, so all jumps share the
 * later years' growth Φ(1, m), and each costs one more sum.
 */
final class FactorSums extends CohortStatistic {
  private final Crediting crediting;
  private final List<Double> jumps = new ArrayList<>();
  private final int length;
  private int depth = -1;
  private boolean instalments;

  FactorSums(Crediting crediting) {
    super(crediting);
    this.crediting = crediting;
    length = crediting.years() + 1;
  }

  /**
   * Asks for the factors of a view.
   *
   * @param depth the largest p whose row is needed, or −1 if no later sums are
   */
  static Function<Means, Factors> request(
      Cohort cohort, View view, Growth growth, int depth, Statistics statistics) {
    if (growth.isFixed()) {
      return means -> Factors.fixed(growth.floor(), cohort.years(), Math.max(0, depth));
    }
    Crediting crediting = cohort.crediting(view, growth);
    FactorSums sums =
        statistics.shared(FactorSums.class, crediting.key(), () -> new FactorSums(crediting));
    int jump = sums.want(cohort.jump(view), depth);
    sums.instalments |= cohort.demand().instalments();
    sums.serve(view);
    return means -> sums.factors(means.of(sums, view.batch()), jump);
  }

  /** Adds a jump, and returns its number. */
  int want(double jump, int wantedDepth) {
    if (!jumps.contains(jump)) {
      jumps.add(jump);
    }
    depth = Math.max(depth, wantedDepth);
    return jumps.indexOf(jump);
  }

  Factors factors(double[] means, int jump) {
    double[] growth = Arrays.copyOfRange(means, jump * length, (jump + 1) * length);
    double[] carried =
        instalments ? Arrays.copyOfRange(means, carriedStart(jump), carriedStart(jump + 1)) : null;
    return new Factors(growth, means, laterStart(), depth, carried);
  }

  @Override
  public double[] sum(PathBlock block) {
    return sum(block.of(crediting.underlying()));
  }

  double[] sum(UnderlyingPaths paths) {
    double[] sums = new double[carriedStart(instalments ? jumps.size() : 0)];
    Arena scratch = paths.scratch();
    // Each sum is that of one row times a column, weight × Φ(1, m). The rows are the running year's
    // growth under each jump, and then Σ 1 / Φ(1, j) over 1 ≤ j < p for p = 2, 3, …
    List<Products.Row> rows = new ArrayList<>();
    for (double jump : jumps) {
      double[] firstYear = scratch.take(paths.paths());
      crediting.firstYear(paths, jump, firstYear);
      rows.add(new Products.Row(firstYear, 0));
    }
    double[][] columns = new double[length - 1][];
    double[] grown = scratch.filled(paths.paths(), 1);
    double[] bought = scratch.filled(paths.paths(), 0);
    for (int m = 1; m < length; m++) {
      if (m > 1) {
        crediting.laterYear(paths, m, grown);
      }
      columns[m - 1] = scratch.take(paths.paths());
      Vectors.multiply(paths.weight(crediting.monthsTo(m)), grown, columns[m - 1]);
      if (depth >= 0) {
        sums[rowStart(depth + 1) + m] = Vectors.dot(columns[m - 1], bought);
        double[] before = bought;
        if (m >= 2 && m <= depth) {
          rows.add(new Products.Row(before, m));
          bought = scratch.take(paths.paths());
        }
        Vectors.addReciprocal(before, grown, bought);
      }
      if (instalments && m + 1 < length) {
        sumCarried(paths, m, grown, rows, sums);
      }
    }
    store(Products.of(rows, columns), sums);
    return sums;
  }

  private void store(double[][] products, double[] sums) {
    for (int row = 0; row < products.length; row++) {
      int start = row < jumps.size() ? row * length : rowStart(row - jumps.size() + 2);
      System.arraycopy(products[row], 0, sums, start + 1, length - 1);
    }
    // Up to m = p, the limit p leaves nothing out.
    for (int p = 2; p <= depth; p++) {
      System.arraycopy(sums, rowStart(depth + 1), sums, rowStart(p), Math.min(p + 1, length));
    }
  }

  private int rowStart(int p) {
    return laterStart() + p * length;
  }

  private void sumCarried(
      UnderlyingPaths paths, int m, double[] grown, List<Products.Row> rows, double[] sums) {
    double[] amount = new double[grown.length];
    for (int j = 0; j < jumps.size(); j++) {
      Vectors.multiply(grown, rows.get(j).values(), amount);
      for (int months = 1; months < 12; months++) {
        sums[carriedStart(j) + 12 * (m + 1) + months] =
            Vectors.dot(paths.weight(crediting.monthsTo(m) + months), amount);
      }
    }
  }

  private int laterStart() {
    return jumps.size() * length;
  }

  private int carriedStart(int jump) {
    return rowStart(depth + 2) + jump * 12 * length;
  }
}
