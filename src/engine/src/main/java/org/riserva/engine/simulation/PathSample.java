package org.riserva.engine.simulation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.market.Fund;

/**
 * The paths of one fund, kept whole for the policies that no shared sum can price. They are drawn
 * when they are first read, and stand batch after batch. Single precision halves their memory, and
 * its error does not grow with the months. Callers must not write to the arrays.
 */
public final class PathSample {
  /** A run of more paths keeps whole blocks until it has so many, and one of each batch. */
  private static final int MOST_PATHS = 32_768;

  private final ScenarioSource source;
  private final Fund fund;
  private final double rateStart;
  private final int blocks;

  /** By batch, and one further: its first path. */
  private final int[] starts;

  private int months;
  private volatile @Nullable Drawn drawn;

  /** By month and path. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Drawn(float[][] weights, float[][] growth) {}

  PathSample(ScenarioSource source, Fund fund, double rateStart) {
    this.source = source;
    this.fund = fund;
    this.rateStart = rateStart;
    Simulation simulation = source.simulation();
    starts = new int[simulation.batches() + 1];
    int block = 0;
    for (int paths = 0;
        block < simulation.batches() || (block < simulation.blocks() && paths < MOST_PATHS);
        block++) {
      paths += simulation.size(block);
      starts[simulation.batchOf(block) + 1] += simulation.size(block);
    }
    blocks = block;
    Arrays.parallelPrefix(starts, Integer::sum);
  }

  /** The first path of a batch, or of {@link Means#ALL}. */
  public int first(int batch) {
    return batch == Means.ALL ? 0 : starts[batch];
  }

  /** How many paths it has. */
  public int paths(int batch) {
    return starts[batch == Means.ALL ? starts.length - 1 : batch + 1] - first(batch);
  }

  /** As {@link UnderlyingPaths#weight}. */
  public float[] weight(int month) {
    return drawn().weights()[month];
  }

  /** As {@link UnderlyingPaths#growth}. */
  public float[] growth(int month) {
    return drawn().growth()[month];
  }

  void reach(int month) {
    months = Math.max(months, month);
  }

  long bytes() {
    return 2L * (months + 1) * paths(Means.ALL) * Float.BYTES;
  }

  private Drawn drawn() {
    Drawn known = drawn;
    return known == null ? draw() : known;
  }

  private synchronized Drawn draw() {
    Drawn all = drawn;
    if (all != null) {
      return all;
    }
    int paths = paths(Means.ALL);
    all = new Drawn(new float[months + 1][paths], new float[months + 1][paths]);
    Arrays.fill(all.weights()[0], 1);
    Arrays.fill(all.growth()[0], 1);
    int[] next = starts.clone();
    for (int block = 0; block < blocks; block++) {
      int batch = source.simulation().batchOf(block);
      try (ScenarioSource.Draw draw = source.draw(block, months)) {
        UnderlyingPaths own = draw.startingAt(rateStart).of(fund);
        for (int month = 1; month <= months; month++) {
          copy(own.weight(month), all.weights()[month], next[batch]);
          copy(own.growth(month), all.growth()[month], next[batch]);
        }
        next[batch] += own.paths();
      }
    }
    source.release();
    drawn = all;
    return all;
  }

  private static void copy(double[] from, float[] to, int start) {
    for (int i = 0; i < from.length; i++) {
      to[start + i] = (float) from[i];
    }
  }
}
