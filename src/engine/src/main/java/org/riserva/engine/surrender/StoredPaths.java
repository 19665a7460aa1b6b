package org.riserva.engine.surrender;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.contract.Terms;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.market.ConsumerPrices;
import org.riserva.engine.market.Market;
import org.riserva.engine.market.Underlying;
import org.riserva.engine.simulation.BondTerms;
import org.riserva.engine.simulation.Paths;
import org.riserva.engine.simulation.ScenarioSource;
import org.riserva.engine.simulation.Simulation;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * Whole paths of the market, kept in memory because an exercise rule is fitted backwards in time.
 * Arrays are by month and path, with the curve's shift put back in.
 */
final class StoredPaths {
  /** The term of the bond that tells a model's second factor from its first. */
  private static final double LONG_YEARS = 10;

  final Simulation simulation;
  final double[][] rates;
  final double[][] longBonds;
  final double[][] deflators;

  /** Kept only if a tariff follows consumer prices. */
  final double[][] realRates;

  private final Market market;
  private final Map<Underlying, double[][]> levels = new LinkedHashMap<>();
  private final BondTerms terms;

  /** By month, term and path, as {@link Paths#logBond} has them. */
  private final float[][][] logBonds;

  /**
   * Draws what some tariffs need.
   *
   * @param lastConversion the last month in which a benefit may be turned into an annuity
   */
  StoredPaths(
      Market market, Simulation simulation, List<Tariff> tariffs, int months, int lastConversion) {
    this.market = market;
    this.simulation = simulation;
    ScenarioSource source = ScenarioSource.of(market, simulation);
    terms = new BondTerms(source.terms());
    int count = simulation.paths();
    rates = new double[months + 1][count];
    longBonds = new double[months + 1][count];
    deflators = new double[months + 1][count];
    logBonds = new float[lastConversion + 1][terms.count()][count];
    for (Tariff tariff : tariffs) {
      Underlying followed = followedBy(tariff.terms());
      if (followed != null) {
        levels.computeIfAbsent(followed, key -> new double[months + 1][count]);
      }
    }
    realRates = new double[levels.containsKey(market.prices()) ? months + 1 : 0][count];
    MonthlyDiscounts curve = new MonthlyDiscounts(market.curve());
    for (int block = 0; block < simulation.blocks(); block++) {
      try (ScenarioSource.Draw draw = source.draw(block, months)) {
        Paths paths = draw.startingAt(market.central().rateStart());
        for (int month = 0; month <= months; month++) {
          keep(paths, month, curve.at(month), simulation.first(block));
        }
      }
    }
  }

  /** The fund or the consumer prices that contracts follow, if any. */
  @Nullable Underlying followedBy(Terms contracts) {
    String fund = contracts.referenceFund();
    if (contracts.interest().inflationLinked()) {
      return market.prices();
    }
    return fund == null ? null : market.fund(fund);
  }

  /** Over today's level. */
  double[][] levels(Underlying underlying) {
    return requireNonNull(levels.get(underlying), "it was not simulated");
  }

  /** The price in a month, by path, of the amounts that are paid k = 1, 2, … years later. */
  double[] annuity(int month, double[] amounts) {
    double[][] logs = new double[terms.count()][simulation.paths()];
    for (int term = 0; term < logs.length; term++) {
      float[] kept = logBonds[month][term];
      Arrays.setAll(logs[term], i -> kept[i]);
    }
    double[] price = new double[simulation.paths()];
    double[] scratch = new double[price.length];
    double years = month / 12.0;
    for (int k = 1; k < amounts.length; k++) {
      double[] bond = terms.logBond(k, term -> logs[term]);
      Vectors.exp(bond, scratch);
      double forward = market.curve().discount(years + k) / market.curve().discount(years);
      Vectors.combine(1, price, amounts[k] * forward, bond, 0, price);
    }
    return price;
  }

  /** The first path of the second half of the blocks, which is independent of the first half. */
  int middle() {
    return simulation.first(simulation.blocks() / 2);
  }

  private void keep(Paths paths, int month, double discount, int start) {
    copy(paths.rate(month), 1, rates[month], start);
    copy(paths.logBondOfTerm(month, LONG_YEARS), 1, longBonds[month], start);
    copy(paths.deflator(month), discount, deflators[month], start);
    levels.forEach(
        (underlying, level) -> {
          double forward = 1 / discount;
          if (underlying instanceof ConsumerPrices prices) {
            forward *= prices.realCurve().discount(month / 12.0);
            copy(paths.realRate(prices, month), 1, realRates[month], start);
          }
          copy(paths.of(underlying).growth(month), forward, level[month], start);
        });
    for (int term = 0; month < logBonds.length && term < terms.count(); term++) {
      double[] logs = paths.logBond(month, term);
      for (int i = 0; i < logs.length; i++) {
        logBonds[month][term][start + i] = (float) logs[i];
      }
    }
  }

  private static void copy(double[] from, double scale, double[] to, int start) {
    for (int i = 0; i < from.length; i++) {
      to[start + i] = scale * from[i];
    }
  }
}
