package org.riserva.engine.simulation;

import java.util.Arrays;
import org.riserva.engine.simulation.kernel.Vectors;

/** What one pass over a set of scenarios shows of it as a whole, at each of its dates. */
final class ScenarioMoments {
  private final ScenarioLayout layout;
  private final int width;

  // By date and series: the first scenario's deflated value, and the sums of the others' gaps
  // from it and of their squares. Equal scenarios so have a variance of exactly zero.
  private final double[] origin;
  private final double[] gaps;
  private final double[] squares;

  /** By series: the lowest and the highest logarithm today. */
  private final double[][] starts;

  // The same sums for the bends of the logarithms, with their products by date and two series.
  private final double[] firstBends;
  private final double[] bends;
  private final double[][][] products;

  ScenarioMoments(ScenarioSet set) {
    layout = set.layout();
    width = layout.width();
    double[] first = set.logs(0);
    origin = deflated(first);
    gaps = new double[origin.length];
    squares = new double[origin.length];
    starts = new double[][] {Arrays.copyOf(first, width), Arrays.copyOf(first, width)};
    firstBends = bends(first);
    bends = new double[origin.length];
    products = new double[layout.step() == 1 ? 0 : layout.dates()][width][width];
    for (int scenario = 1; scenario < layout.scenarios(); scenario++) {
      add(set.logs(scenario));
    }
  }

  /** E[D] for the deflator, and E[D X] for any other series X. */
  double mean(int date, int series) {
    int at = date * width + series;
    return origin[at] + gaps[at] / layout.scenarios();
  }

  /** That of the {@link #mean}, if the scenarios are independent. */
  double standardError(int date, int series) {
    int at = date * width + series;
    return Math.sqrt(Math.max(0, covariance(squares[at], gaps[at], gaps[at])) / layout.scenarios());
  }

  /** The logarithm of the factor that makes a series a martingale of mean 1, once deflated. */
  double logScale(int date, int series) {
    double deflator = series == ScenarioLayout.DEFLATOR ? 1 : mean(date, ScenarioLayout.DEFLATOR);
    return StrictMath.log(deflator / mean(date, series));
  }

  /** Of all scenarios' logarithms today, the one furthest from a value. */
  double startFurthestFrom(int series, double log) {
    return starts[1][series] - log > log - starts[0][series]
        ? starts[1][series]
        : starts[0][series];
  }

  /**
   * The covariances of what could not be foreseen in the logarithms' moves up to a date. That is
   * half those of the moves less the moves before, which takes out a slowly changing drift such as
   * the short rate. The first move has nothing before it. Only the lower triangle is set.
   */
  double[][] surprises(int date) {
    double[][] covariances = new double[width][width];
    for (int i = 0; i < width; i++) {
      for (int j = 0; j <= i; j++) {
        covariances[i][j] =
            covariance(products[date][i][j], bends[date * width + i], bends[date * width + j])
                / (date == 1 ? 1 : 2);
      }
    }
    return covariances;
  }

  private double covariance(double products, double sum, double otherSum) {
    int count = layout.scenarios();
    return (products - sum * otherSum / count) / Math.max(1, count - 1);
  }

  private void add(double[] logs) {
    double[] values = deflated(logs);
    for (int at = 0; at < values.length; at++) {
      double gap = values[at] - origin[at];
      gaps[at] += gap;
      squares[at] += gap * gap;
    }
    for (int series = 0; series < width; series++) {
      starts[0][series] = Math.min(starts[0][series], logs[series]);
      starts[1][series] = Math.max(starts[1][series], logs[series]);
    }
    if (products.length > 0) {
      addBends(bends(logs));
    }
  }

  private void addBends(double[] own) {
    Vectors.combine(1, own, -1, firstBends, 0, own);
    Vectors.combine(1, bends, 1, own, 0, bends);
    for (int date = 1; date < products.length; date++) {
      for (int i = 0; i < width; i++) {
        for (int j = 0; j <= i; j++) {
          products[date][i][j] += own[date * width + i] * own[date * width + j];
        }
      }
    }
  }

  private double[] deflated(double[] logs) {
    double[] values = new double[logs.length];
    for (int row = 0; row < logs.length; row += width) {
      for (int at = row; at < row + width; at++) {
        values[at] = StrictMath.exp(at == row ? logs[at] : logs[at] + logs[row]);
      }
    }
    return values;
  }

  /** Each move less the one before it. */
  private double[] bends(double[] logs) {
    double[] own = new double[logs.length];
    for (int at = width; at < logs.length; at++) {
      double before = at < 2 * width ? 0 : logs[at - width] - logs[at - 2 * width];
      own[at] = logs[at] - logs[at - width] - before;
    }
    return own;
  }
}
