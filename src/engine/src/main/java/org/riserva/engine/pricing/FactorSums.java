package org.riserva.engine.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.riserva.engine.payment.Tranches;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.Paths;
import org.riserva.engine.simulation.Statistics;
import org.riserva.engine.simulation.UnderlyingPaths;
import org.riserva.engine.simulation.kernel.Arena;
import org.riserva.engine.simulation.kernel.Products;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * Simulates {@link Factors}. A fund's jump changes the running year alone, so all jumps share the
 * later years' growth Φ(1, m), and each costs one more sum.
 */
final class FactorSums extends SharedStatistic {
  private final Crediting crediting;
  private final List<Double> jumps = new ArrayList<>();
  private FactorLayout layout = new FactorLayout(0, 0, -1, false, false);

  FactorSums(Crediting crediting) {
    super(crediting.rateStart());
    this.crediting = crediting;
  }

  /** Asks for a cohort's factors on a basis. */
  static Function<Means, Factors> request(
      Cohort cohort, PriceBasis basis, Growth growth, Statistics statistics) {
    int years = cohort.years();
    int depth = cohort.demand().depth();
    if (growth.isSure()) {
      return means -> Factors.sure(growth, years, depth);
    }
    Crediting crediting = cohort.crediting(basis, growth);
    FactorSums sums =
        statistics.shared(FactorSums.class, crediting, () -> new FactorSums(crediting));
    Factors.Between between = between(cohort);
    int jump = sums.want(cohort.jump(basis), years, depth, between);
    sums.serve(basis, crediting.monthsTo(years));
    return means -> sums.factors(means.of(sums, basis.batch()), jump, between);
  }

  /**
   * A factor for each month costs twelve times the sums, so only the instalments of a sum insured
   * without tranches have them. Units are no sure amount between anniversaries, and need none.
   */
  private static Factors.Between between(Cohort cohort) {
    if (cohort.timeline().period() == 12 || cohort.tariff().product().linked()) {
      return Factors.Between.UNCHANGED;
    }
    return cohort.timeline().timing().monthly() || cohort.tariff().buysInTranches()
        ? Factors.Between.INTERPOLATED
        : Factors.Between.SIMULATED;
  }

  /** Makes room for a cohort's needs, and returns the number of its jump. */
  int want(double jump, int years, int depth, Factors.Between between) {
    if (!jumps.contains(jump)) {
      jumps.add(jump);
    }
    layout =
        new FactorLayout(
            Math.max(layout.years(), years),
            jumps.size(),
            Math.max(layout.depth(), depth),
            layout.yearLater() || between == Factors.Between.INTERPOLATED,
            layout.byMonth() || between == Factors.Between.SIMULATED);
    return jumps.indexOf(jump);
  }

  Factors factors(double[] means, int jump, Factors.Between between) {
    return new Factors(means, layout, jump, between);
  }

  @Override
  public int size() {
    return layout.size();
  }

  @Override
  public double[] sum(Paths block) {
    return sum(block.of(crediting.underlying()));
  }

  /**
   * Each sum is that of a row times a column, weight × Φ(1, m). The rows are the running year's
   * growth under each jump, and then Σ 1 / Φ(1, j) over 1 ≤ j < limit for the limits 2, 3, ….
   */
  double[] sum(UnderlyingPaths paths) {
    double[] sums = new double[layout.size()];
    Arena scratch = paths.scratch();
    List<Products.Row> rows = new ArrayList<>();
    for (double jump : jumps) {
      double[] firstYear = scratch.take(paths.paths());
      crediting.firstYear(paths, jump, firstYear);
      rows.add(new Products.Row(firstYear, 0));
    }
    int years = layout.years();
    Columns onTheDay = new Columns(years, 0, paths, scratch, sums);
    Columns yearLater = new Columns(layout.yearLater() ? years - 1 : 0, 12, paths, scratch, sums);
    double[] grown = scratch.filled(paths.paths(), 1);
    double[] bought = scratch.filled(paths.paths(), 0);
    for (int m = 1; m <= years; m++) {
      if (m > 1) {
        crediting.laterYear(paths, m, grown);
      }
      onTheDay.add(m, grown, bought);
      yearLater.add(m, grown, bought);
      if (layout.depth() >= 0) {
        double[] before = bought;
        if (m >= 2 && m <= layout.depth()) {
          rows.add(new Products.Row(before, m));
          bought = scratch.take(paths.paths());
        }
        Vectors.addReciprocal(before, grown, bought);
      }
      if (layout.byMonth() && m < years) {
        sumByMonth(paths, m, grown, rows, sums);
      }
    }
    onTheDay.multiply(rows);
    yearLater.multiply(rows);
    return sums;
  }

  /** Φ(1, m) times the weight of the day on which it is paid, by anniversary m and path. */
  private final class Columns {
    private final double[][] columns;
    private final int monthsLater;
    private final int offset;
    private final UnderlyingPaths paths;
    private final Arena scratch;
    private final double[] sums;

    Columns(int years, int monthsLater, UnderlyingPaths paths, Arena scratch, double[] sums) {
      columns = new double[years][];
      this.monthsLater = monthsLater;
      offset = monthsLater == 0 ? 0 : layout.toYearLater();
      this.paths = paths;
      this.scratch = scratch;
      this.sums = sums;
    }

    /** Adds a column, and its sum with all tranches so far. */
    void add(int m, double[] grown, double[] bought) {
      if (m > columns.length) {
        return;
      }
      columns[m - 1] = scratch.take(paths.paths());
      Vectors.multiply(paths.weight(crediting.monthsTo(m) + monthsLater), grown, columns[m - 1]);
      if (layout.depth() >= 0) {
        sums[offset + layout.run(Tranches.NO_LIMIT) + m] = Vectors.dot(columns[m - 1], bought);
      }
    }

    void multiply(List<Products.Row> rows) {
      if (columns.length == 0) {
        return;
      }
      double[][] products = Products.of(rows, columns);
      for (int row = 0; row < products.length; row++) {
        int limit = row - jumps.size() + 2;
        int start = offset + (row < jumps.size() ? layout.growth(row) : layout.run(limit));
        System.arraycopy(products[row], 0, sums, start + 1, columns.length);
        if (row >= jumps.size()) {
          // Up to m = limit, the limit leaves nothing out.
          int all = offset + layout.run(Tranches.NO_LIMIT);
          System.arraycopy(sums, all, sums, start, Math.min(limit, columns.length) + 1);
        }
      }
    }
  }

  private void sumByMonth(
      UnderlyingPaths paths, int m, double[] grown, List<Products.Row> rows, double[] sums) {
    double[] amount = new double[grown.length];
    for (int jump = 0; jump < jumps.size(); jump++) {
      Vectors.multiply(grown, rows.get(jump).values(), amount);
      for (int later = 1; later < 12; later++) {
        sums[layout.growth(jump, later) + m] =
            Vectors.dot(paths.weight(crediting.monthsTo(m) + later), amount);
      }
    }
  }
}
