package org.riserva.engine.simulation.kernel;

/** Linear combinations of a few arrays, each with an entry for every path. */
public final class Rows {
  private Rows() {}

  /**
   * Adds factor × Σ weight × row to out. The first of the rows is taken to be all ones.
   *
   * @param start of the rows' weights
   * @param count of the rows, at least 2
   * @return false if all weights are zero
   */
  public static boolean addCombination(
      double[] weights,
      int start,
      double[][] rows,
      int count,
      double[] factor,
      double[] scratch,
      double[] out) {
    int end = count;
    while (end > 0 && weights[start + end - 1] == 0) {
      end--;
    }
    if (end == 0) {
      return false;
    }
    if (end <= 2) {
      addLine(weights[start], weights[start + 1], rows[1], factor, out);
      return true;
    }
    Vectors.combine(
        weights[start + 1], rows[1], weights[start + 2], rows[2], weights[start], scratch);
    int row = 3;
    for (; row + 3 <= end; row += 3) {
      addThree(weights, start + row, rows[row], rows[row + 1], rows[row + 2], scratch);
    }
    for (; row < end; row++) {
      Vectors.combine(1, scratch, weights[start + row], rows[row], 0, scratch);
    }
    addLine(0, 1, scratch, factor, out);
    return true;
  }

  private static void addLine(
      double level, double slope, double[] x, double[] factor, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] += (level + slope * x[i]) * factor[i];
    }
  }

  private static void addThree(
      double[] weights, int first, double[] a, double[] b, double[] c, double[] out) {
    double p = weights[first];
    double q = weights[first + 1];
    double r = weights[first + 2];
    for (int i = 0; i < out.length; i++) {
      out[i] += p * a[i] + q * b[i] + r * c[i];
    }
  }
}
