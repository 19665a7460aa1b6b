package org.riserva.engine.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.Underlying;
import org.riserva.engine.simulation.ScenarioLayout.Index;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * One block of given scenarios, rescaled. All scenarios together then price a sure payment and each
 * underlying exactly, so there are no control variates.
 */
final class GivenPaths implements Paths {
  private final ScenarioLayout layout;
  private final Rescaling rescaling;
  private final GivenBlock block;
  private final int months;
  private final List<Fund> funds;
  private final Map<Underlying, UnderlyingPaths> underlyings = new HashMap<>();

  /** By the series of the deflator or an index, month and path. */
  private final double[][] @Nullable [] levels;

  /** Takes the market's funds, which are rescaled together. */
  GivenPaths(GivenScenarios given, GivenBlock block, int months, List<Fund> funds) {
    layout = given.layout();
    rescaling = given.rescaling();
    this.block = block;
    this.months = months;
    this.funds = funds;
    levels = new double[layout.bond(0)][][];
  }

  @Override
  public int paths() {
    return block.paths();
  }

  /** The yield of the shortest bond, less its forward yield. */
  @Override
  public double[] rate(int month) {
    double[] rates = new double[paths()];
    Vectors.combine(-1 / layout.terms().get(0), logBond(month, 0), 0, rates, 0, rates);
    return rates;
  }

  @Override
  public double[] deflator(int month) {
    return level(month, ScenarioLayout.DEFLATOR);
  }

  @Override
  public double[] equity(int month) {
    return level(month, layout.series(Index.EQUITY));
  }

  @Override
  public double[] property(int month) {
    return level(month, layout.series(Index.PROPERTY));
  }

  @Override
  public double[] logBond(int month, int term) {
    return block.log(month, layout.bond(term));
  }

  @Override
  public double[] logBondOfTerm(int month, double years) {
    return block.logBond(month, years);
  }

  @Override
  public UnderlyingPaths of(Underlying underlying) {
    return underlyings.computeIfAbsent(
        underlying, u -> UnderlyingPaths.rescaled(everyMonth(ScenarioLayout.DEFLATOR), growth(u)));
  }

  private double[][] growth(Underlying underlying) {
    if (!(underlying instanceof Fund fund)) {
      return everyMonth(layout.series(Index.CONSUMER_PRICES));
    }
    double[] factors = rescaling.of(fund, funds).factors();
    double[][] growth = block.growth(fund, months);
    for (int month = 1; month <= months; month++) {
      Vectors.combine(factors[month], growth[month], 0, growth[month], 0, growth[month]);
    }
    return growth;
  }

  private double[][] everyMonth(int series) {
    double[][] all = new double[months + 1][];
    Arrays.setAll(all, month -> level(month, series));
    return all;
  }

  private double[] level(int month, int series) {
    double[][] byMonth = levels[series];
    if (byMonth == null) {
      byMonth = new double[months + 1][];
      levels[series] = byMonth;
    }
    if (byMonth[month] == null) {
      byMonth[month] = block.level(month, series, rescaling.factor(month, series, funds));
    }
    return byMonth[month];
  }
}
