package org.riserva.engine.simulation.kernel;

import java.util.Arrays;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Sobol points under Owen's (1995) nested scrambling. Each point is uniform, so means are unbiased,
 * and differently scrambled sets are independent, so their spread measures the error.
 */
public final class ScrambledSobol {
  public static final int DIMENSIONS = 256;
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
    double[] normals = new double[count];
    for (int i = 0; i < count; i++) {
      int point = POINTS[dimension][i] | MAX_POINTS;
      int flips = 0;
      for (int below = BITS; below > 0; below--) {
        int node = point >>> below;
        flips = (flips << 1) | (int) ((coins[node >>> 6] >>> (node & 63)) & 1);
      }
      double uniform = ((POINTS[dimension][i] ^ flips) + random.nextUniform()) / MAX_POINTS;
      normals[i] = InverseNormal.of(Math.min(uniform, 1 - 0x1p-53));
    }
    return normals;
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
