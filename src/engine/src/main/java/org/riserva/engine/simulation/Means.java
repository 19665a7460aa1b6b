package org.riserva.engine.simulation;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.riserva.engine.simulation.kernel.Vectors;

/** The means of the statistics over all paths, and over each batch. Do not write to its arrays. */
public final class Means {
  /** Stands for all paths where a batch is asked for. */
  public static final int ALL = -1;

  private final List<Averaged> statistics;
  private final Simulation simulation;

  /** Row 0 is over all paths, and row b + 1 over batch b. */
  private final Map<Averaged, double[][]> values = new HashMap<>();

  Means(List<Averaged> statistics, Simulation simulation) {
    this.statistics = statistics;
    this.simulation = simulation;
  }

  public double[] of(Averaged statistic, int batch) {
    return requireNonNull(values.get(statistic), "the statistic was not simulated")[batch + 1];
  }

  /** All means as plain arrays, to send to another machine. */
  public double[][][] export() {
    return statistics.stream().map(values::get).toArray(double[][][]::new);
  }

  Means holding(double[][][] exported) {
    for (int i = 0; i < exported.length; i++) {
      values.put(statistics.get(i), exported[i]);
    }
    return this;
  }

  /** Adds one block's sums, which must come in the blocks' order. */
  public void add(List<? extends Averaged> part, double[][] sums, int block) {
    for (int i = 0; i < sums.length; i++) {
      double[] sum = sums[i];
      double[][] rows =
          values.computeIfAbsent(
              part.get(i), s -> new double[s.byBatch() ? 1 + simulation.batches() : 1][sum.length]);
      Vectors.combine(1, rows[0], 1, sum, 0, rows[0]);
      if (rows.length > 1) {
        double[] batch = rows[1 + simulation.batchOf(block)];
        Vectors.combine(1, batch, 1, sum, 0, batch);
      }
    }
  }

  /** Turns sums into means, after the last block. */
  public void divide(List<? extends Averaged> part) {
    for (Averaged averaged : part) {
      double[][] rows = requireNonNull(values.get(averaged));
      for (int row = 0; row < rows.length; row++) {
        int paths = row == 0 ? simulation.paths() : simulation.pathsIn(row - 1);
        for (int i = 0; i < rows[row].length; i++) {
          rows[row][i] /= paths;
        }
      }
    }
  }
}
