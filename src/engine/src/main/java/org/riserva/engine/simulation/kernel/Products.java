package org.riserva.engine.simulation.kernel;

import java.util.List;

/**
 * The dot products of rows with columns. Each is summed from the first path to the last, so both
 * ways of computing them give the same bits.
 */
public final class Products {
  /** From this many rows on, it pays to turn the columns round so that the sums vectorise. */
  private static final int MANY_ROWS = 4;

  private Products() {}

  /** A row, and the first column that it is wanted with. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record Row(double[] values, int from) {}

  /** The products by row and column. Those left of a row's first column are zero. */
  public static double[][] of(List<Row> rows, double[][] columns) {
    double[][] products = new double[rows.size()][columns.length];
    if (rows.size() >= MANY_ROWS) {
      pathByPath(rows.toArray(Row[]::new), columns, products);
      return products;
    }
    for (int row = 0; row < products.length; row++) {
      for (int column = rows.get(row).from(); column < columns.length; column += 4) {
        fourColumns(rows.get(row).values(), columns, column, products[row]);
      }
    }
    return products;
  }

  /** Four sums that the processor adds side by side. The last column stands in for missing ones. */
  private static void fourColumns(double[] row, double[][] columns, int first, double[] out) {
    int second = Math.min(first + 1, out.length - 1);
    int third = Math.min(first + 2, out.length - 1);
    int fourth = Math.min(first + 3, out.length - 1);
    double[] c0 = columns[first];
    double[] c1 = columns[second];
    double[] c2 = columns[third];
    double[] c3 = columns[fourth];
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int i = 0; i < row.length; i++) {
      s0 += row[i] * c0[i];
      s1 += row[i] * c1[i];
      s2 += row[i] * c2[i];
      s3 += row[i] * c3[i];
    }
    out[first] = s0;
    out[second] = s1;
    out[third] = s2;
    out[fourth] = s3;
  }

  private static void pathByPath(Row[] rows, double[][] columns, double[][] products) {
    int paths = rows[0].values().length;
    double[][] across = new double[4][columns.length];
    int path = 0;
    for (; path + 4 <= paths; path += 4) {
      turn(columns, path, across);
      for (int row = 0; row < rows.length; row++) {
        addFourPaths(rows[row], path, across, products[row]);
      }
    }
    for (; path < paths; path++) {
      for (int row = 0; row < rows.length; row++) {
        addPath(rows[row], path, columns, products[row]);
      }
    }
  }

  private static void turn(double[][] columns, int path, double[][] across) {
    double[] p0 = across[0];
    double[] p1 = across[1];
    double[] p2 = across[2];
    double[] p3 = across[3];
    for (int k = 0; k < columns.length; k++) {
      double[] column = columns[k];
      p0[k] = column[path];
      p1[k] = column[path + 1];
      p2[k] = column[path + 2];
      p3[k] = column[path + 3];
    }
  }

  private static void addFourPaths(Row row, int path, double[][] across, double[] sums) {
    double a0 = row.values()[path];
    double a1 = row.values()[path + 1];
    double a2 = row.values()[path + 2];
    double a3 = row.values()[path + 3];
    double[] p0 = across[0];
    double[] p1 = across[1];
    double[] p2 = across[2];
    double[] p3 = across[3];
    for (int k = row.from(); k < sums.length; k++) {
      sums[k] = sums[k] + a0 * p0[k] + a1 * p1[k] + a2 * p2[k] + a3 * p3[k];
    }
  }

  private static void addPath(Row row, int path, double[][] columns, double[] sums) {
    for (int k = row.from(); k < sums.length; k++) {
      sums[k] += row.values()[path] * columns[k][path];
    }
  }
}
