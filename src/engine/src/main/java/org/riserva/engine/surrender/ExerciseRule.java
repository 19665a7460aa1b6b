package org.riserva.engine.surrender;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * Estimates the gain from surrendering on one day by regression on the state: the rate x and z, the
 * inverse of the sum insured's growth, through 1, x, x², z, z², z³ and xz. A further state y adds
 * y, y², xy and yz. Each half of the paths uses the rule that was fitted to the other, so no path
 * sees its own future.
 */
final class ExerciseRule {
  /** Keeps the equations solvable when a state variable does not vary. */
  private static final double RIDGE = 1e-8;

  private ExerciseRule() {}

  /**
   * The expected gain on each path, from the gains as they turned out.
   *
   * @param further states, of which any that the rate already tells is left out
   */
  static double[] expectedGains(
      double[] rates, double[] grown, List<double[]> further, double[] gains, int middle) {
    double[] x = standardised(rates);
    double[] z = standardised(Arrays.stream(grown).map(value -> 1 / value).toArray());
    double[] squares = times(z, z);
    List<double[]> terms = new ArrayList<>();
    Collections.addAll(
        terms,
        Vectors.filled(x.length, 1),
        x,
        times(x, x),
        z,
        squares,
        times(squares, z),
        times(x, z));
    for (double[] state : further) {
      double[] y = standardised(state);
      Vectors.combine(1, y, -Vectors.dot(x, y) / x.length, x, 0, y);
      if (Vectors.dot(y, y) > RIDGE * y.length) {
        Collections.addAll(terms, y, times(y, y), times(x, y), times(y, z));
      }
    }
    double[][] first = part(terms, 0, middle);
    double[][] second = part(terms, middle, x.length);
    double[] expected = new double[x.length];
    predict(fit(second, Arrays.copyOfRange(gains, middle, x.length)), first, expected, 0);
    predict(fit(first, Arrays.copyOf(gains, middle)), second, expected, middle);
    return expected;
  }

  private static double[] fit(double[][] terms, double[] gains) {
    double[][] moments = new double[terms.length][terms.length];
    double[] right = new double[terms.length];
    for (int i = 0; i < terms.length; i++) {
      right[i] = Vectors.dot(terms[i], gains);
      for (int j = 0; j <= i; j++) {
        moments[i][j] = Vectors.dot(terms[i], terms[j]);
        moments[j][i] = moments[i][j];
      }
      moments[i][i] += RIDGE * (moments[i][i] + gains.length);
    }
    return new CholeskyDecomposition(new Array2DRowRealMatrix(moments, false))
        .getSolver()
        .solve(new ArrayRealVector(right, false))
        .toArray();
  }

  private static void predict(double[] coefficients, double[][] terms, double[] out, int start) {
    double[] sum = new double[terms[0].length];
    for (int i = 0; i < terms.length; i++) {
      Vectors.combine(1, sum, coefficients[i], terms[i], 0, sum);
    }
    System.arraycopy(sum, 0, out, start, sum.length);
  }

  private static double[] standardised(double[] values) {
    double[] centred = new double[values.length];
    Vectors.combine(1, values, 0, values, -Vectors.sum(values) / values.length, centred);
    double deviation = Math.sqrt(Vectors.dot(centred, centred) / values.length);
    Vectors.combine(deviation < 1e-9 ? 0 : 1 / deviation, centred, 0, values, 0, centred);
    return centred;
  }

  private static double[] times(double[] a, double[] b) {
    double[] product = new double[a.length];
    Vectors.multiply(a, b, product);
    return product;
  }

  private static double[][] part(List<double[]> terms, int from, int to) {
    return terms.stream().map(term -> Arrays.copyOfRange(term, from, to)).toArray(double[][]::new);
  }
}
