package org.riserva.engine.simulation;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.simulation.kernel.ScrambledSobol;

/**
 * Which paths a run has. They come in independent blocks, and the blocks are dealt into batches
 * whose spread gives the standard error. Paths that are drawn come in antithetic pairs.
 *
 * @param paths if they are drawn, rounded up to an even number of at least 128
 * @param seed of given scenarios, only for the months that are filled in between their dates
 * @param given the user's own scenarios, of which the first are the paths. They replace the
 *     market's models in any market
 */
public record Simulation(int paths, long seed, @Nullable GivenScenarios given) {
  private static final int LEAST_PAIRS = 32;
  private static final int MOST_PAIRS = ScrambledSobol.MAX_POINTS / 2;
  private static final int MOST_BATCHES = 20;
  private static final int LARGEST_GIVEN_BLOCK = 128;

  public Simulation {
    if (paths < 1 || (given != null && paths > given.layout().scenarios())) {
      throw new IllegalArgumentException("the number of paths must be positive, and at hand");
    }
    paths = given == null ? Math.max(4 * LEAST_PAIRS, paths + paths % 2) : paths;
  }

  /** Paths that are drawn from the market's models. */
  public Simulation(int paths, long seed) {
    this(paths, seed, null);
  }

  /** All of the user's scenarios. */
  public static Simulation of(GivenScenarios given) {
    return new Simulation(given.layout().scenarios(), given.seed(), given);
  }

  /** The same with no more than about so many paths. */
  public Simulation atMost(int most) {
    return new Simulation(Math.min(most, paths), seed, given);
  }

  /** Whether the paths go on for so many years. */
  public boolean reaches(int years) {
    return given == null || years <= given.layout().years();
  }

  public int blocks() {
    return paths / blockSize();
  }

  /** The number of a block's first path, from 0. */
  public int first(int block) {
    return block * blockSize();
  }

  /** The paths of a block. The last takes the rest. */
  public int size(int block) {
    return block + 1 < blocks() ? blockSize() : paths - first(block);
  }

  /** Whether the second half of each block holds the antithetic twins of the first. */
  public boolean paired() {
    return given == null;
  }

  public int batches() {
    return Math.min(blocks(), MOST_BATCHES);
  }

  public int batchOf(int block) {
    return block % batches();
  }

  public int pathsIn(int batch) {
    int sum = 0;
    for (int block = batch; block < blocks(); block += batches()) {
      sum += size(block);
    }
    return sum;
  }

  /**
   * The standard error of a mean over all paths, from the same mean in each batch. A single
   * scenario has none.
   */
  public double standardError(IntToDoubleFunction inBatch) {
    // Measuring from the first batch keeps the error of equal batches at exactly zero.
    double origin = inBatch.applyAsDouble(0);
    double mean = 0;
    for (int batch = 0; batch < batches(); batch++) {
      mean += pathsIn(batch) * (inBatch.applyAsDouble(batch) - origin) / paths;
    }
    double squares = 0;
    for (int batch = 0; batch < batches(); batch++) {
      double gap = inBatch.applyAsDouble(batch) - origin - mean;
      squares += pathsIn(batch) * gap * gap;
    }
    return Math.sqrt(squares / Math.max(1, batches() - 1) / paths);
  }

  /** The antithetic pairs of a block that is drawn. */
  public int pairs(int block) {
    return size(block) / 2;
  }

  /**
   * Sobol points like a power of two. Given blocks are even where they can be, which keeps together
   * any antithetic twins that stand side by side.
   */
  private int blockSize() {
    if (given == null) {
      return 2 * Math.max(LEAST_PAIRS, Math.min(MOST_PAIRS, Integer.highestOneBit(paths / 32)));
    }
    return Math.max(1, Math.min(LARGEST_GIVEN_BLOCK, paths / (2 * MOST_BATCHES) * 2));
  }
}
