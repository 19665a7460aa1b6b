package org.riserva.engine.simulation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.market.Fund;

/**
 * The first paths of one fund, kept whole for the few policies that no shared sum can price. They
 * are drawn when they are first read, and each stands beside its antithetic twin. Callers must not
 * write to the arrays.
 */
public final class PathSample {
  /** Whole blocks are taken until there are so many paths, or no more. */
  private static final int PATHS = 2048;

  private final ScenarioSource source;
  private final Fund fund;
  private final double rateStart;
  private final int blocks;
  private final int paths;
  private int months;
  private volatile @Nullable Drawn drawn;

  /** By month and path: the weight, and the fund's growth in that month. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Drawn(double[][] weights, double[][] steps) {}

  PathSample(ScenarioSource source, Fund fund, double rateStart) {
    this.source = source;
    this.fund = fund;
    this.rateStart = rateStart;
    int taken = 0;
    int count = 0;
    for (; taken < source.simulation().blocks() && count < PATHS; taken++) {
      count += source.simulation().size(taken);
    }
    blocks = taken;
    paths = count;
  }

  public int paths() {
    return paths;
  }

  /** As {@link UnderlyingPaths#weight}. */
  public double[] weight(int month) {
    return drawn().weights()[month];
  }

  /** G(τ) over G a month earlier. */
  public double[] step(int month) {
    return drawn().steps()[month];
  }

  void reach(int month) {
    months = Math.max(months, month);
  }

  long bytes() {
    return 2L * (months + 1) * paths * Double.BYTES;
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
    all = new Drawn(new double[months + 1][paths], new double[months + 1][paths]);
    Arrays.fill(all.weights()[0], 1);
    for (int block = 0, start = 0; block < blocks; block++) {
      try (ScenarioSource.Draw draw = source.draw(block, months)) {
        UnderlyingPaths own = draw.startingAt(rateStart).of(fund);
        int pairs = own.paths() / 2;
        for (int month = 1; month <= months; month++) {

          for (int i = 0; i < own.paths(); i++) {
            int place = start + (source.simulation().paired() ? 2 * (i % pairs) + i / pairs : i);
            all.weights()[month][place] = own.weight(month)[i];
            all.steps()[month][place] = own.growth(month)[i] / own.growth(month - 1)[i];
          }
        }
        start += own.paths();
      }
    }
    source.release();
    drawn = all;
    return all;
  }
}
