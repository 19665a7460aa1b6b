package org.riserva.engine.fund;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Keeps what is shown of a fund's years, from one scenario after another. */
public final class FundHistory {
  /** The quantiles are read from no more scenarios than these. */
  private static final int KEPT = 10_000;

  private final List<Tally> years = new ArrayList<>();

  private int scenarios;

  /** A figure's spread over the scenarios: its 5th, 25th, 50th, 75th and 95th percentiles. */
  public record Fan(double lowest, double lower, double median, double upper, double highest) {}

  /**
   * One year over all scenarios. Amounts are plain means, undiscounted.
   *
   * @param paidIn what the shareholders pay in, counting only the scenarios in which they do
   * @param paidOut what they take, likewise
   */
  public record Summary(
      int year,
      Fan fundReturn,
      Fan benchmark,
      double reserves,
      double bookValue,
      double marketValue,
      double paidIn,
      double paidOut) {}

  private static final class Tally {
    final DoubleStream.Builder returns = DoubleStream.builder();
    final DoubleStream.Builder benchmarks = DoubleStream.builder();
    double reserves;
    double book;
    double market;
    double paidIn;
    double paidOut;
  }

  /** Sums the years up. It can be asked once. */
  public List<Summary> summaries() {
    List<Summary> summaries = new ArrayList<>();
    for (Tally year : years) {
      summaries.add(
          new Summary(
              summaries.size() + 1,
              fan(year.returns),
              fan(year.benchmarks),
              year.reserves / scenarios,
              year.book / scenarios,
              year.market / scenarios,
              year.paidIn / scenarios,
              year.paidOut / scenarios));
    }
    return summaries;
  }

  public void add(List<BookYear> scenario) {
    scenarios++;
    for (BookYear year : scenario) {
      if (years.size() < year.year()) {
        years.add(new Tally());
      }
      Tally tally = years.get(year.year() - 1);
      if (scenarios <= KEPT) {
        tally.returns.add(year.fundReturn());
        tally.benchmarks.add(year.benchmark());
      }
      tally.reserves += year.reserves();
      tally.book += year.bookValue();
      tally.market += year.marketValue();
      tally.paidIn += Math.max(0, -year.toShareholders());
      tally.paidOut += Math.max(0, year.toShareholders());
    }
  }

  private static Fan fan(DoubleStream.Builder values) {
    double[] sorted = values.build().sorted().toArray();
    DoubleUnaryOperator at = share -> sorted[(int) Math.round(share * (sorted.length - 1))];
    return new Fan(
        at.applyAsDouble(0.05),
        at.applyAsDouble(0.25),
        at.applyAsDouble(0.5),
        at.applyAsDouble(0.75),
        at.applyAsDouble(0.95));
  }
}
