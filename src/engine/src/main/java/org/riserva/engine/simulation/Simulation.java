package org.riserva.engine.simulation;

import java.util.function.IntToDoubleFunction;
import org.riserva.engine.simulation.kernel.ScrambledSobol;

/**
 * How many paths are drawn, and from which seed. They come in antithetic pairs and in independent
 * blocks, and the blocks are dealt into batches whose spread gives the standard error.
 *
 * @param paths rounded up to an even number of at least 128
 */
public record Simulation(int paths, long seed) {
  private static final int LEAST_PAIRS = 32;
  private static final int MOST_PAIRS = ScrambledSobol.MAX_POINTS / 2;
  private static final int MOST_BATCHES = 20;

  public Simulation {
    if (paths < 1) {
      throw new IllegalArgumentException("the number of paths must be positive");
    }
    paths = Math.max(4 * LEAST_PAIRS, paths + paths % 2);
  }

  public int blocks() {
    return paths / 2 / blockPairs();
  }

  /** The pairs of a block: a power of two, as Sobol points like, and the last takes the rest. */
  public int pairs(int block) {
    return block + 1 < blocks() ? blockPairs() : paths / 2 - block * blockPairs();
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
      sum += 2 * pairs(block);
    }
    return sum;
  }

  /** The standard error of a mean over all paths, from the same mean in each batch. */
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
    return Math.sqrt(squares / (batches() - 1) / paths);
  }

  private int blockPairs() {
    return Math.max(LEAST_PAIRS, Math.min(MOST_PAIRS, Integer.highestOneBit(paths / 32)));
  }
}
