package org.riserva.engine.surrender;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.Market;
import org.riserva.engine.simulation.Paths;
import org.riserva.engine.simulation.ScenarioSource;
import org.riserva.engine.simulation.Simulation;

/**
 * Whole paths of the market, kept in memory because an exercise rule is fitted backwards in time.
 * Arrays are by month and path, with the curve's shift put back in.
 */
final class StoredPaths {
  final Simulation simulation;
  final double[][] rates;
  final double[][] deflators;
  private final Map<Fund, double[][]> funds = new LinkedHashMap<>();

  StoredPaths(Market market, Simulation simulation, List<Fund> wanted, int months) {
    this.simulation = simulation;
    ScenarioSource source = ScenarioSource.of(market, simulation);
    double rateStart = market.central().rateStart();
    MonthlyDiscounts curve = new MonthlyDiscounts(market.curve());
    rates = new double[months + 1][simulation.paths()];
    deflators = new double[months + 1][simulation.paths()];
    wanted.forEach(fund -> funds.put(fund, new double[months + 1][simulation.paths()]));
    int start = 0;
    for (int block = 0; block < simulation.blocks(); block++) {
      try (ScenarioSource.Draw draw = source.draw(block, months)) {
        Paths paths = draw.startingAt(rateStart);
        for (int month = 0; month <= months; month++) {
          copy(paths.rate(month), 1, rates[month], start);
          copy(paths.deflator(month), curve.at(month), deflators[month], start);
          for (Fund fund : wanted) {
            copy(paths.of(fund).growth(month), 1 / curve.at(month), growth(fund)[month], start);
          }
        }
        start += paths.paths();
      }
    }
  }

  /** F(τ) / F(0). */
  double[][] growth(Fund fund) {
    return requireNonNull(funds.get(fund), "the fund was not simulated");
  }

  /** The first path of the second half of the blocks, which is independent of the first half. */
  int middle() {
    return simulation.first(simulation.blocks() / 2);
  }

  private static void copy(double[] from, double scale, double[] to, int start) {
    for (int i = 0; i < from.length; i++) {
      to[start + i] = scale * from[i];
    }
  }
}
