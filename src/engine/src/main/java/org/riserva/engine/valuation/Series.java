package org.riserva.engine.valuation;

import java.util.Objects;
import org.riserva.engine.payment.PaymentKind;

/** A row of figures, such as yearly cash flows, that a {@link Plan} adds up by tariff. */
public final class Series {

  /** Adds one policy's part to the series. It is called from several threads. */
  @FunctionalInterface
  public interface Contribution {
    void add(ValuedPolicy policy, Adder series);
  }

  /** Adds an expected payment to the series. It is called from several threads. */
  @FunctionalInterface
  public interface FlowContribution {
    void add(Flow flow, Adder series);
  }

  /**
   * One kind of payment on one date, over any number of a tariff's policies.
   *
   * @param month ahead, from 1, whose cash flows hold it
   * @param value today's
   * @param amount the expected amount: the value over the discount factor of its date
   */
  public record Flow(PaymentKind kind, int month, double value, double amount) {}

  /** Adds to one entry of a tariff's series. */
  public static final class Adder {
    private final Series series;
    private final double[] sums;

    Adder(Series series, double[] sums) {
      this.series = series;
      this.sums = sums;
    }

    public void add(int index, double amount) {
      sums[series.start + Objects.checkIndex(index, series.length)] += amount;
    }
  }

  /** A series and what fills it, policy by policy. */
  record OfPolicies(Series series, Contribution contribution) {}

  /** A series and what fills it from the expected payments of a measure. */
  record OfFlows(Series series, Measure measure, FlowContribution contribution) {}

  final int start;
  final int length;

  Series(int start, int length) {
    this.start = start;
    this.length = length;
  }
}
