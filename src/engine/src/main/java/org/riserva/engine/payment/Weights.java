package org.riserva.engine.payment;

/**
 * How much of one {@link Quantity} one kind of payment is, by step. It is zero outside its range.
 */
public final class Weights {
  private final Quantity quantity;
  private final double[] values;
  private int first;
  private int last;

  Weights(Quantity quantity, double[] values) {
    this.quantity = quantity;
    this.values = values;
  }

  public Quantity quantity() {
    return quantity;
  }

  /** By step. Only the range holds anything; callers must not write to it. */
  public double[] values() {
    return values;
  }

  public int first() {
    return first;
  }

  /** Zero while there is none. */
  public int last() {
    return last;
  }

  public double at(int step) {
    return step >= first && step <= last ? values[step] : 0;
  }

  void clear() {
    last = 0;
  }

  /** Adds to a step that is not before the last. */
  void add(int step, double weight) {
    if (last == 0) {
      first = step;
      last = step - 1;
    }
    while (last < step) {
      values[++last] = 0;
    }
    values[step] += weight;
  }
}
