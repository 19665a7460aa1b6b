package org.riserva.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import org.riserva.engine.simulation.kernel.InverseNormal;
import org.riserva.engine.simulation.kernel.RandomStream;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * Fills in the months between two dates of given scenarios by a Brownian bridge in the logarithms.
 *
 * <p>A straight line would halve the variance of a year's return that starts half-way between two
 * yearly dates, and so cheapen every guarantee on it. The bridge has the {@link
 * ScenarioMoments#surprises covariances that the scenarios show}, which restore that variance.
 */
final class MonthFilling {
  /** Keeps these random numbers apart from those of the models. */
  private static final int STREAM = -2;

  /**
   * A series that has less than this share of its variance to itself needs no motion of its own.
   */
  private static final double EXPLAINED = 1e-6;

  private static final double ROUNDING = 1e-20;

  private final int step;
  private final long seed;

  /** By date, motion and series: a Cholesky factor of one month's covariances up to that date. */
  private final double[][][] loadings;

  MonthFilling(ScenarioLayout layout, ScenarioMoments moments, long seed) {
    step = layout.step();
    this.seed = seed;
    loadings = new double[step == 1 ? 0 : layout.dates()][][];
    for (int date = 1; date < loadings.length; date++) {
      loadings[date] = factor(moments.surprises(date));
    }
  }

  /**
   * The months before a date, by month from the date before it, series and path. Month 0 is unset.
   *
   * @param first the number of the first path's scenario, which fixes its random numbers
   * @param from the logarithms at the date before, by series and path
   * @param to those at the date
   */
  double[][][] between(int date, int first, double[][] from, double[][] to) {
    int paths = from[0].length;
    double[][][] months = new double[step][][];
    for (int month = 1; month < step; month++) {
      months[month] = new double[from.length][paths];
      double share = (double) month / step;
      for (int series = 0; series < from.length; series++) {
        Vectors.combine(1 - share, from[series], share, to[series], 0, months[month][series]);
      }
    }
    for (int motion = 0; motion < loadings[date].length; motion++) {
      double[][] bridge = bridge(date, motion, first, paths);
      for (int month = 1; month < step; month++) {
        for (int series = 0; series < from.length; series++) {
          double[] logs = months[month][series];
          Vectors.combine(1, logs, loadings[date][motion][series], bridge[month], 0, logs);
        }
      }
    }
    return months;
  }

  /** By month and path: a sum of standard normal steps that is tied to zero at both ends. */
  private double[][] bridge(int date, int motion, int first, int paths) {
    double[][] bridge = new double[step][paths];
    for (int path = 0; path < paths; path++) {
      RandomStream random = new RandomStream(seed, STREAM, first + path, date, motion);
      for (int month = 1; month < step; month++) {
        double kept = (step - month) / (step - month + 1.0);
        bridge[month][path] =
            kept * bridge[month - 1][path]
                + Math.sqrt(kept) * InverseNormal.of(random.nextUniform());
      }
    }
    return bridge;
  }

  /** Cholesky's method, passing over the series that earlier ones explain, as bonds mostly do. */
  private double[][] factor(double[][] covariances) {
    int width = covariances.length;
    List<double[]> columns = new ArrayList<>();
    for (int pivot = 0; pivot < width; pivot++) {
      double[] column = new double[width];
      for (int series = pivot; series < width; series++) {
        column[series] = covariances[series][pivot] / step;
        for (double[] earlier : columns) {
          column[series] -= earlier[series] * earlier[pivot];
        }
      }
      if (column[pivot] > EXPLAINED * covariances[pivot][pivot] / step + ROUNDING) {
        Vectors.combine(1 / Math.sqrt(column[pivot]), column, 0, column, 0, column);
        columns.add(column);
      }
    }
    return columns.toArray(double[][]::new);
  }
}
