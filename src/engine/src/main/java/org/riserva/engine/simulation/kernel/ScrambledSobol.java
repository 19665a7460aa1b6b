package org.riserva.engine.simulation.kernel;

import java.util.Arrays;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Sobol points under Owen's (1995) nested scrambling. Each point is uniform, so means are unbiased,
 * and differently scrambled sets are independent, so their spread measures the error.
 */
public final class ScrambledSobol {
  public static final int DIMENSIONS = 384;
  private static final int BITS = 9;
  public static final int MAX_POINTS = 1 << BITS;

  /** The leading bits of each point, by dimension. Among so few points the others are all zero. */
  private static final int[][] POINTS = points();

  private ScrambledSobol() {}

  /** One coordinate of the first points, as standard normal numbers. */
  public static double[] normals(int dimension, int count, RandomStream random) {
    // One coin for each node of the binary tree of intervals says whether its halves swap.
    long[] coins = new long[MAX_POINTS / Long.SIZE];
    Arrays.setAll(coins, i -> random.nextBits());
    // By node: the coins on the way to it from the root, its own last.
    int[] flips = new int[MAX_POINTS];
    for (int node = 1; node < MAX_POINTS; node++) {
      flips[node] = (flips[node >>> 1] << 1) | (int) ((coins[node >>> 6] >>> (node & 63)) & 1);
    }
    double[] uniforms = new double[count];
    random.nextUniforms(uniforms);
    spread(POINTS[dimension], flips, uniforms);
    double[] normals = new double[count];
    InverseNormal.of(uniforms, normals);
    return normals;
  }

  /** Moves each uniform number into the interval of its scrambled point. */
  private static void spread(int[] points, int[] flips, double[] uniforms) {
    for (int i = 0; i < uniforms.length; i++) {
      int interval = points[i] ^ flips[(points[i] | MAX_POINTS) >>> 1];
      uniforms[i] = Math.min((interval + uniforms[i]) / MAX_POINTS, 1 - 0x1p-53);
    }
  }

  private static int[][] points() {
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(DIMENSIONS);
    int[][] points = new int[DIMENSIONS][MAX_POINTS];
    for (int i = 0; i < MAX_POINTS; i++) {
      double[] point = sobol.nextVector();
      for (int dimension = 0; dimension < DIMENSIONS; dimension++) {
        points[dimension][i] = (int) (point[dimension] * MAX_POINTS);
      }
    }
    return points;
  }
}
