package org.riserva.engine.fund;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * One block of rescaled scenarios, at whole years. Each price is held over its forward price, so
 * the block serves every curve. Not thread-safe.
 */
final class FundScenarios {
  private final Prices[] byYear;
  private final IntFunction<double[][]> logBonds;
  private final double[] @Nullable [][] deflators;
  private final double[] @Nullable [][] bondsByPath;
  private final Map<Integer, double[][]> yields = new HashMap<>();

  /**
   * The prices of one date, by path.
   *
   * @param bonds by whole term, from 0
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Prices(double[] deflator, double[] equity, double[] property, double[][] bonds) {}

  FundScenarios(Prices[] byYear, IntFunction<double[][]> logBonds) {
    this.logBonds = logBonds;
    this.byYear = byYear;
    deflators = new double[byYear.length][][];
    bondsByPath = new double[byYear.length][][];
  }

  int paths() {
    return byYear[0].deflator().length;
  }

  /** By the source's term and path, before any rescaling. */
  double[][] logBonds(int year) {
    return logBonds.apply(year);
  }

  /** One path's bonds, by term. */
  double[] bonds(int year, int path) {
    double[][] turned = bondsByPath[year];
    if (turned == null) {
      double[][] byTerm = byYear[year].bonds();
      turned = new double[paths()][byTerm.length];
      for (int term = 0; term < byTerm.length; term++) {
        for (int each = 0; each < turned.length; each++) {
          turned[each][term] = byTerm[term][each];
        }
      }
      bondsByPath[year] = turned;
    }
    return turned[path];
  }

  Prices at(int year) {
    return byYear[year];
  }

  /** D(y − 1) P(y − 1, 1)^f, for a payment when a share f = month / 12 of year y has passed. */
  double[] deflator(int year, int month) {
    double[][] byMonth = deflators[year];
    if (byMonth == null) {
      Prices opening = byYear[year - 1];
      double[] monthly = new double[paths()];
      Vectors.twelfthRoot(opening.bonds()[1], monthly);
      byMonth = new double[13][paths()];
      byMonth[0] = opening.deflator();
      for (int passed = 1; passed <= 12; passed++) {
        Vectors.multiply(byMonth[passed - 1], monthly, byMonth[passed]);
      }
      deflators[year] = byMonth;
    }
    return byMonth[month];
  }

  /** P(y, K)^(−1/K): one plus the yield of a term K. */
  double[] grossYield(int year, int term) {
    return yields.computeIfAbsent(term, this::grossYields)[year];
  }

  private double[][] grossYields(int term) {
    double[][] all = new double[byYear.length][paths()];
    for (int year = 0; year < all.length; year++) {
      double[] prices = byYear[year].bonds()[term];
      Arrays.setAll(all[year], path -> StrictMath.pow(prices[path], -1.0 / term));
    }
    return all;
  }
}
