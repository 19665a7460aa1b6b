package org.riserva.engine.simulation.kernel;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The standard normal monthly shocks of one Brownian motion in one block of paths. Path i + pairs
 * is the antithetic twin of path i.
 *
 * <p>A Brownian bridge over whole years takes Sobol coordinates, the weightiest moves first, and
 * pseudo-random numbers fill in the months. The construction does not depend on the horizon, so a
 * policy has the same value whatever else is in the portfolio.
 */
public final class MonthlyShocks {
  /** The motion that gets Sobol coordinates after the first two. */
  public static final int THIRD_SOBOL = 5;

  private static final int YEARS = 128;
  private static final int[] SPANS = {0, 8, 16, 32, 64, YEARS};

  /** By year: the rank of the move that fixes the motion at that year's end. */
  private static final int[] RANKS = ranks();

  private final long seed;
  private final int block;
  private final int motion;
  private final int pairs;
  private final double[][] yearEnds = new double[YEARS + 1][];
  private final double[] uniforms;
  private final double[][] drawn;

  private MonthlyShocks(long seed, int block, int motion, int pairs) {
    this.seed = seed;
    this.block = block;
    this.motion = motion;
    this.pairs = pairs;
    uniforms = new double[pairs];
    drawn = new double[12][pairs];
  }

  /**
   * The shocks by month from 1, through the end of the year of the last month.
   *
   * @param motion the number of the Brownian motion; the first two get Sobol coordinates
   */
  public static double[][] of(
      long seed, int block, int motion, int pairs, int months, Arena arena) {
    MonthlyShocks shocks = new MonthlyShocks(seed, block, motion, pairs);
    int years = (months + 11) / 12;
    shocks.yearEnds[0] = new double[pairs];
    for (int span = 0; SPANS[span] < years; span++) {
      shocks.extend(SPANS[span], SPANS[span + 1]);
      shocks.bridge(SPANS[span], SPANS[span + 1], years);
    }
    double[][] byMonth = new double[12 * years + 1][];
    for (int month = 1; month < byMonth.length; month++) {
      byMonth[month] = arena.take(2 * pairs);
    }
    for (int year = 0; year < years; year++) {
      shocks.fill(year, byMonth);
    }
    return byMonth;
  }

  private void extend(int from, int to) {
    double[] end = normals(to);
    Vectors.combine(1, yearEnds[from], Math.sqrt(to - from), end, 0, end);
    yearEnds[to] = end;
  }

  private void bridge(int from, int to, int years) {
    if (to - from < 2 || from >= years) {
      return;
    }
    int middle = (from + to) / 2;
    double[] point = normals(middle);
    Vectors.combine(0.5, yearEnds[from], Math.sqrt(to - from) / 2, point, 0, point);
    Vectors.combine(0.5, yearEnds[to], 1, point, 0, point);
    yearEnds[middle] = point;
    bridge(from, middle, years);
    bridge(middle, to, years);
  }

  private double[] normals(int year) {
    RandomStream random = new RandomStream(seed, block, motion, 0, year);
    if (motion < 2) {
      return ScrambledSobol.normals(2 * RANKS[year] + motion, pairs, random);
    }
    if (motion == THIRD_SOBOL) {
      return ScrambledSobol.normals(2 * YEARS + RANKS[year], pairs, random);
    }
    double[] normals = new double[pairs];
    draw(random, normals);
    return normals;
  }

  private void draw(RandomStream random, double[] normals) {
    random.nextUniforms(uniforms);
    InverseNormal.of(uniforms, normals);
  }

  /** Twelve independent normals, moved together so that they sum to the year's given increment. */
  private void fill(int year, double[][] byMonth) {
    RandomStream random = new RandomStream(seed, block, motion, 1, year);
    double[] move = new double[pairs];
    double scale = 1 / Math.sqrt(12);
    Vectors.combine(scale, yearEnds[year + 1], -scale, yearEnds[year], 0, move);
    for (double[] normals : drawn) {
      draw(random, normals);
      Vectors.combine(1, move, -1.0 / 12, normals, 0, move);
    }
    for (int month = 0; month < 12; month++) {
      double[] shocks = byMonth[12 * year + month + 1];
      addWithTwins(drawn[month], move, shocks);
      System.arraycopy(drawn[month], 0, shocks, pairs, pairs);
    }
  }

  /** Sets shocks = normals + move, and leaves their opposites in place of the normals. */
  private static void addWithTwins(double[] normals, double[] move, double[] shocks) {
    for (int i = 0; i < normals.length; i++) {
      double shock = normals[i] + move[i];
      shocks[i] = shock;
      normals[i] = -shock;
    }
  }

  /** Long moves matter more than short ones, and early moves more than late ones. */
  private static int[] ranks() {
    double[] weight = new double[YEARS + 1];
    for (int span = 0; span + 1 < SPANS.length; span++) {
      int length = SPANS[span + 1] - SPANS[span];
      for (int step = 1; step <= length; step++) {
        int reach = step == length ? 2 * length : Integer.lowestOneBit(step);
        int start = SPANS[span] + Math.max(0, step - reach);
        weight[SPANS[span] + step] = reach * StrictMath.exp(-start / 10.0);
      }
    }
    List<Integer> years =
        IntStream.rangeClosed(1, YEARS)
            .boxed()
            .sorted(Comparator.comparingDouble(year -> -weight[year]))
            .toList();
    int[] ranks = new int[YEARS + 1];
    for (int rank = 0; rank < YEARS; rank++) {
      ranks[years.get(rank)] = rank;
    }
    return ranks;
  }
}
