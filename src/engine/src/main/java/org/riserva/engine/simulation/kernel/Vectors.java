package org.riserva.engine.simulation.kernel;

import java.util.Arrays;

/** Element-wise operations and sums over the paths of a block, or the steps of a policy. */
public final class Vectors {
  private Vectors() {}

  public static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }

  /** Sets out = a × b. */
  public static void multiply(double[] a, double[] b, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] * b[i];
    }
  }

  /** The same from a first index to a last. */
  public static void multiply(double[] a, double[] b, int first, int last, double[] out) {
    for (int i = first; i <= last; i++) {
      out[i] = a[i] * b[i];
    }
  }

  /** Adds a × b to out, from a first index to a last. */
  public static void addProducts(double[] a, double[] b, int first, int last, double[] out) {
    for (int i = first; i <= last; i++) {
      out[i] += a[i] * b[i];
    }
  }

  /** Adds scale × a × b to out, from a first index to a last. */
  public static void addProducts(
      double scale, double[] a, double[] b, int first, int last, double[] out) {
    for (int i = first; i <= last; i++) {
      out[i] += scale * a[i] * b[i];
    }
  }

  /** Adds a to out. */
  public static void add(double[] a, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] += a[i];
    }
  }

  /** Sets out = x^(1/12), by Halley's method for the cube root where x is near 1. */
  public static void twelfthRoot(double[] x, double[] out) {
    for (int i = 0; i < out.length; i++) {
      double fourth = Math.sqrt(Math.sqrt(x[i]));
      double root = (2 + fourth) / 3;
      double cube = root * root * root;
      root *= (cube + 2 * fourth) / (2 * cube + fourth);
      cube = root * root * root;
      out[i] = root * (cube + 2 * fourth) / (2 * cube + fourth);
    }
    for (int i = 0; i < out.length; i++) {
      if (x[i] < 0.2 || x[i] > 3) {
        out[i] = StrictMath.pow(x[i], 1.0 / 12);
      }
    }
  }

  /** Sets out = a / b. */
  public static void divide(double[] a, double[] b, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] / b[i];
    }
  }

  /** Sets out = p a + q b + r. */
  public static void combine(double p, double[] a, double q, double[] b, double r, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = p * a[i] + q * b[i] + r;
    }
  }

  /** Sets out = a + 1 / b. */
  public static void addReciprocal(double[] a, double[] b, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] + 1 / b[i];
    }
  }

  /** Multiplies each value by max(floor, min(p x + q, r x + s)). */
  public static void multiplyByKinked(
      double[] values, double[] x, double p, double q, double r, double s, double floor) {
    if (p == r && q == s) {
      for (int i = 0; i < values.length; i++) {
        values[i] *= Math.max(floor, p * x[i] + q);
      }
    } else {
      for (int i = 0; i < values.length; i++) {
        values[i] *= Math.max(floor, Math.min(p * x[i] + q, r * x[i] + s));
      }
    }
  }

  /**
   * Replaces each x by exp(x), as the 16th power of a Taylor polynomial at x / 16. The relative
   * error is below 1e-13 for |x| ≤ 2, far beyond any month's log return.
   */
  public static void exp(double[] x, double[] scratch) {
    for (int i = 0; i < x.length; i++) {
      double y = x[i] * 0.0625;
      scratch[i] =
          1.0 / 120 + y * (1.0 / 720 + y * (1.0 / 5040 + y * (1.0 / 40320 + y * (1.0 / 362880))));
    }
    for (int i = 0; i < x.length; i++) {
      double y = x[i] * 0.0625;
      x[i] = 1 + y * (1 + y * (0.5 + y * (1.0 / 6 + y * (1.0 / 24 + y * scratch[i]))));
    }
    for (int i = 0; i < x.length; i++) {
      double square = x[i] * x[i];
      double fourth = square * square;
      double eighth = fourth * fourth;
      x[i] = eighth * eighth;
    }
  }

  public static double sum(double[] a) {
    double s0 = 0;
    double s1 = 0;
    int i = 0;
    for (; i + 1 < a.length; i += 2) {
      s0 += a[i];
      s1 += a[i + 1];
    }
    return i < a.length ? s0 + s1 + a[i] : s0 + s1;
  }

  /** Σ a b, in four interleaved sums, which the processor adds side by side. */
  public static double dot(double[] a, double[] b) {
    return dot(a, b, 0, a.length - 1);
  }

  /** The same from a first index to a last. */
  public static double dot(double[] a, double[] b, int first, int last) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = first;
    for (; i < last - 2; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i <= last; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }
}
