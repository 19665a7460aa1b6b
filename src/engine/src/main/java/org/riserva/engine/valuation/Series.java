package org.riserva.engine.valuation;

/** A row of figures, such as yearly cash flows, that a {@link Plan} adds up by tariff. */
public final class Series {

  /** Adds one policy's part to the series. It is called from several threads. */
  @FunctionalInterface
  public interface Contribution {
    void add(ValuedPolicy policy, Adder series);
  }

  /** Adds to one entry of the series. */
  @FunctionalInterface
  public interface Adder {
    void add(int index, double amount);
  }

  final int start;
  final int length;
  final Contribution contribution;

  Series(int start, int length, Contribution contribution) {
    this.start = start;
    this.length = length;
    this.contribution = contribution;
  }
}
