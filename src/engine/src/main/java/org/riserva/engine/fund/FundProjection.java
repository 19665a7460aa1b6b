package org.riserva.engine.fund;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.Management;
import org.riserva.engine.pricing.BookFactors;
import org.riserva.engine.simulation.Simulation;
import org.riserva.engine.simulation.kernel.Arena;
import org.riserva.engine.simulation.kernel.Vectors;

/** Projects one case of a fund block by block, and adds the blocks up in their order. */
public final class FundProjection {
  private final FundCase projected;
  private final List<BookFactors> factors;
  private final Forwards forwards;
  private final OpeningAssets opening;
  private final List<ManagementRule> rules;
  private final int longestTerm;
  private final @Nullable Consumer<List<BookYear>> history;
  private final double[] values;
  private double[] byBatch = {};
  private double shareholders;
  private int paths;

  /** What one block gives: sums over its paths, and the years of those that the history wants. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Sums(
      int paths,
      double[] values,
      double shareholders,
      double[][] factors,
      List<List<BookYear>> years) {}

  /**
   * Prepares a case.
   *
   * @param factors those that follow its returns
   * @param history hears of its years, scenario by scenario, if they are wanted
   */
  public FundProjection(
      FundCase projected,
      Openings openings,
      List<BookFactors> factors,
      @Nullable Consumer<List<BookYear>> history) {
    this.projected = projected;
    this.factors = factors;
    this.history = history;
    BookFund fund = projected.fund();
    Management management = fund.management();
    longestTerm =
        Math.max(
            fund.lastPayment(),
            Math.max(management.reinvestmentTerm(), management.benchmarkTerm()));
    forwards =
        new Forwards(
            projected.scenario().curve(), horizon(), longestTerm, management.benchmarkTerm());
    opening = openings.of(fund, projected.scenario());
    rules = ManagementRule.of(management);
    values = new double[projected.pools().size()];
  }

  public FundCase projected() {
    return projected;
  }

  /** The market value of the fund's assets. */
  public double marketValue() {
    return opening.market();
  }

  public double bookValue() {
    return opening.book();
  }

  /** The value of one pool's payments. */
  public double value(int pool) {
    return values[pool] / paths;
  }

  /** The value of all pools' payments. */
  public double value() {
    return Vectors.sum(values) / paths;
  }

  /**
   * Its standard error, from batches that share their rescaling, which makes it err on the high
   * side.
   */
  public double standardError(Simulation simulation) {
    return simulation.standardError(batch -> byBatch[batch] / simulation.pathsIn(batch));
  }

  /** The value of what the shareholders take out, less what they pay in. */
  public double shareholders() {
    return shareholders / paths;
  }

  List<BookFactors> factors() {
    return factors;
  }

  /** The years that the fund or any of its factors reads. */
  int horizon() {
    return factors.stream().mapToInt(BookFactors::years).reduce(projected.years(), Math::max);
  }

  Forwards forwards() {
    return forwards;
  }

  int longestTerm() {
    return longestTerm;
  }

  Bookkeeping open() {
    return new Bookkeeping(projected.fund(), rules, opening, projected.years());
  }

  /** Projects one block. It is called from several threads, each with arenas of its own. */
  Sums sum(FundScenarios scenarios, Arena ofFund, Arena ofFactors) {
    FundPaths block = new FundPaths(this, scenarios, ofFund.reset());
    List<List<BookYear>> years = new ArrayList<>();
    for (int path = 0; history != null && path < scenarios.paths(); path++) {
      years.add(new ArrayList<>());
    }
    block.run(history == null ? null : (path, year) -> years.get(path).add(year));
    double[][] sums = new double[factors.size()][];
    Arrays.setAll(sums, i -> factors.get(i).sum(block, ofFactors.reset()));
    return new Sums(scenarios.paths(), block.values, block.shareholders, sums, years);
  }

  void add(Sums sums, int batch) {
    Vectors.add(sums.values(), values);
    byBatch = Arrays.copyOf(byBatch, Math.max(byBatch.length, batch + 1));
    byBatch[batch] += Vectors.sum(sums.values());
    shareholders += sums.shareholders();
    paths += sums.paths();
    if (history != null) {
      sums.years().forEach(history);
    }
  }
}
