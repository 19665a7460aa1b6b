package org.riserva.engine.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.PathBlock;
import org.riserva.engine.simulation.Statistic;
import org.riserva.engine.simulation.Statistics;
import org.riserva.engine.simulation.UnderlyingPaths;
import org.riserva.engine.simulation.kernel.Products;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * Simulates {@link Factors}. A fund's jump changes the running year alone, so all jumps share the
 * later years' growth Φ(1, m), and each costs one more sum.
 */
final class FactorSums implements Statistic {
  private final Crediting crediting;
  private final List<Double> jumps = new ArrayList<>();
  private final int length;
  private int depth = -1;
  private boolean instalments;
  private boolean byBatch;

  FactorSums(Crediting crediting) {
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
    sums.byBatch |= view.batch() != Means.ALL;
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
  public double rateStart() {
    return crediting.rateStart();
  }

  @Override
  public int months() {
    return crediting.monthsTo(crediting.years());
  }

  @Override
  public boolean byBatch() {
    return byBatch;
  }

  @Override
  public double[] sum(PathBlock block) {
    return sum(block.of(crediting.underlying()));
  }

  double[] sum(UnderlyingPaths paths) {
    double[] sums = new double[carriedStart(instalments ? jumps.size() : 0)];
    // Each sum is that of one row times weight × Φ(1, m). The rows are the running year's growth
    // under each jump, and then Σ 1 / Φ(1, j) over 1 ≤ j < p for p = 2, 3, …
    double[][] firstYears = new double[jumps.size()][];
    Arrays.setAll(firstYears, j -> crediting.firstYear(paths, jumps.get(j)));
    List<double[]> rows = new ArrayList<>(List.of(firstYears));
    double[] grown = Vectors.filled(paths.paths(), 1);
    double[] bought = new double[paths.paths()];
    double[][] weighted = new double[Products.WIDTH][paths.paths()];
    int waiting = 0;
    for (int m = 1; m < length; m++) {
      if (m > 1) {
        crediting.laterYear(paths, m, grown);
      }
      Vectors.multiply(paths.weight(crediting.monthsTo(m)), grown, weighted[waiting++]);
      if (depth >= 0) {
        sums[rowStart(depth + 1) + m] = Vectors.dot(weighted[waiting - 1], bought);
      }
      if (waiting == Products.WIDTH || m == length - 1) {
        store(Products.of(rows, weighted), m - waiting + 1, waiting, sums);
        waiting = 0;
      }
      if (depth >= 0) {
        if (m >= 2 && m <= depth) {
          rows.add(bought.clone());
        }
        Vectors.addReciprocal(bought, grown, bought);
      }
      if (instalments && m + 1 < length) {
        sumCarried(paths, m, grown, firstYears, sums);
      }
    }
    // Up to m = p, the limit p leaves nothing out.
    for (int p = 2; p <= depth; p++) {
      System.arraycopy(sums, rowStart(depth + 1), sums, rowStart(p), Math.min(p + 1, length));
    }
    return sums;
  }

  private void store(double[] products, int firstYear, int years, double[] sums) {
    for (int row = 0; row < products.length / Products.WIDTH; row++) {
      int start = row < jumps.size() ? row * length : rowStart(row - jumps.size() + 2);
      System.arraycopy(products, row * Products.WIDTH, sums, start + firstYear, years);
    }
  }

  private int rowStart(int p) {
    return laterStart() + p * length;
  }

  private void sumCarried(
      UnderlyingPaths paths, int m, double[] grown, double[][] firstYears, double[] sums) {
    double[] amount = new double[grown.length];
    for (int j = 0; j < firstYears.length; j++) {
      Vectors.multiply(grown, firstYears[j], amount);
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
