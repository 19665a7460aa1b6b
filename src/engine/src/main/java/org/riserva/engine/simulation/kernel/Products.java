package org.riserva.engine.simulation.kernel;

import java.util.List;

/**
 * The dot products of many rows with four columns. Each number that is loaded serves several
 * products, and every product is summed in the same order, whichever rows are beside it.
 */
public final class Products {
  /** The number of columns. */
  public static final int WIDTH = 4;

  private Products() {}

  /** The products, row after row. */
  public static double[] of(List<double[]> rows, double[][] columns) {
    double[] products = new double[WIDTH * rows.size()];
    int row = 0;
    for (; row + 1 < rows.size(); row += 2) {
      twoRows(rows.get(row), rows.get(row + 1), columns, products, WIDTH * row);
    }
    if (row < rows.size()) {
      oneRow(rows.get(row), columns, products, WIDTH * row);
    }
    return products;
  }

  private static void twoRows(double[] a, double[] b, double[][] columns, double[] out, int at) {
    double[] c0 = columns[0];
    double[] c1 = columns[1];
    double[] c2 = columns[2];
    double[] c3 = columns[3];
    double a0 = 0;
    double a1 = 0;
    double a2 = 0;
    double a3 = 0;
    double b0 = 0;
    double b1 = 0;
    double b2 = 0;
    double b3 = 0;
    for (int i = 0; i < a.length; i++) {
      a0 += a[i] * c0[i];
      b0 += b[i] * c0[i];
      a1 += a[i] * c1[i];
      b1 += b[i] * c1[i];
      a2 += a[i] * c2[i];
      b2 += b[i] * c2[i];
      a3 += a[i] * c3[i];
      b3 += b[i] * c3[i];
    }
    put(out, at, a0, a1, a2, a3);
    put(out, at + WIDTH, b0, b1, b2, b3);
  }

  private static void oneRow(double[] a, double[][] columns, double[] out, int at) {
    double[] c0 = columns[0];
    double[] c1 = columns[1];
    double[] c2 = columns[2];
    double[] c3 = columns[3];
    double a0 = 0;
    double a1 = 0;
    double a2 = 0;
    double a3 = 0;
    for (int i = 0; i < a.length; i++) {
      a0 += a[i] * c0[i];
      a1 += a[i] * c1[i];
      a2 += a[i] * c2[i];
      a3 += a[i] * c3[i];
    }
    put(out, at, a0, a1, a2, a3);
  }

  private static void put(double[] out, int at, double p0, double p1, double p2, double p3) {
    out[at] = p0;
    out[at + 1] = p1;
    out[at + 2] = p2;
    out[at + 3] = p3;
  }
}
