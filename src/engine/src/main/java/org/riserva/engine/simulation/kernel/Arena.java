package org.riserva.engine.simulation.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Arrays that are used again for block after block of paths. New ones would cost more to clear and
 * to collect than to compute. Not thread-safe.
 */
public final class Arena {
  private final List<double[]> arrays = new ArrayList<>();
  private int taken;
  private @Nullable Arena scratch;

  /** An array with any contents, which is the caller's until the next {@link #reset}. */
  public double[] take(int length) {
    if (taken == arrays.size()) {
      arrays.add(new double[length]);
    } else if (arrays.get(taken).length != length) {
      arrays.set(taken, new double[length]);
    }
    return arrays.get(taken++);
  }

  /** The same, but possibly longer, so that arrays serve again for work of another size. */
  public double[] atLeast(int length) {
    return taken < arrays.size() && arrays.get(taken).length >= length
        ? arrays.get(taken++)
        : take(length);
  }

  public double[] filled(int length, double value) {
    double[] values = take(length);
    Arrays.fill(values, value);
    return values;
  }

  /** Another arena, for work that any user of this one finishes before the next begins. */
  public Arena scratch() {
    if (scratch == null) {
      scratch = new Arena();
    }
    return scratch;
  }

  /** Takes back every array. */
  public Arena reset() {
    taken = 0;
    return this;
  }
}
