package org.riserva.engine.simulation;

import java.util.function.IntFunction;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.market.Fund;
import org.riserva.engine.simulation.ScenarioLayout.Index;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * Some given scenarios, month by month, on the scale of {@link Paths}. The months between their
 * dates are filled in when they are first read, and are not yet rescaled. Not thread-safe.
 */
final class GivenBlock {
  private final ScenarioLayout layout;
  private final BondTerms terms;
  private final double[][][] dates;
  private final IntFunction<double[][][]> filling;
  private final double[][][] @Nullable [] filled;

  /**
   * Takes the logarithms by date, series and path.
   *
   * @param filling gives the months before a date
   */
  GivenBlock(ScenarioLayout layout, double[][][] dates, IntFunction<double[][][]> filling) {
    this.layout = layout;
    this.dates = dates;
    this.filling = filling;
    terms = new BondTerms(layout.terms().stream().mapToDouble(Double::doubleValue).toArray());
    filled = new double[dates.length][][][];
  }

  int paths() {
    return dates[0][0].length;
  }

  /** Do not write to it. */
  double[] log(int month, int series) {
    int date = month / layout.step();
    if (month % layout.step() == 0) {
      return dates[date][series];
    }
    double[][][] months = filled[date + 1];
    if (months == null) {
      months = filling.apply(date + 1);
      filled[date + 1] = months;
    }
    return months[month % layout.step()][series];
  }

  /** A series times a factor, in a new array. */
  double[] level(int month, int series, double factor) {
    double[] logs = log(month, series);
    double[] levels = new double[logs.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = factor * FastMath.exp(logs[i]);
    }
    return levels;
  }

  /** Gives ln P of a bond of any term, in a new array. */
  double[] logBond(int month, double years) {
    return terms.logBond(years, term -> log(month, layout.bond(term)));
  }

  private double[] heldBond(int month, double years) {
    return terms.curvedLogBond(years, term -> log(month, layout.bond(term)));
  }

  /** By month and path. Each month the fund buys a bond of its duration, or of one month. */
  double[][] growth(Fund fund, int months) {
    double maturity = Math.max(PathBlock.STEP, fund.bondDuration());
    double share = fund.equityShare();
    double[] scratch = new double[paths()];
    double[] equity = new double[paths()];
    double[][] growth = new double[months + 1][];
    growth[0] = Vectors.filled(paths(), 1);
    for (int month = 1; month <= months; month++) {
      double[] step = heldBond(month, maturity - PathBlock.STEP);
      Vectors.combine(1, step, -1, heldBond(month - 1, maturity), 0, step);
      Vectors.exp(step, scratch);
      if (share > 0) {
        int index = layout.series(Index.EQUITY);
        Vectors.combine(1, log(month, index), -1, log(month - 1, index), 0, equity);
        Vectors.exp(equity, scratch);
        Vectors.combine(1 - share, step, share, equity, 0, step);
      }
      Vectors.multiply(step, growth[month - 1], step);
      growth[month] = step;
    }
    return growth;
  }
}
