package org.riserva.engine.simulation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.market.Fund;
import org.riserva.engine.simulation.ScenarioLayout.Index;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * The factors that make martingales of what given scenarios do not hold themselves: the months
 * between their dates, and the funds. They take a pass over all scenarios, which is made when they
 * are first needed. Do not write to its arrays.
 */
final class Rescaling {
  private static final int BLOCK = 128;

  private final GivenScenarios given;
  private final Map<Fund, OfFund> funds = new HashMap<>();

  /** By month, for the deflator and each index. */
  private double @Nullable [][] factors;

  /** By month: the factor on a fund's growth, and the standard deviation of its logarithm. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record OfFund(double[] factors, double[] logDeviations) {}

  Rescaling(GivenScenarios given) {
    this.given = given;
  }

  /**
   * The factor on the deflator or on an index.
   *
   * @param others funds that any pass should serve too
   */
  double factor(int month, int series, List<Fund> others) {
    return month % given.layout().step() == 0 ? 1 : factors(others)[month][series];
  }

  synchronized OfFund of(Fund fund, List<Fund> others) {
    if (!funds.containsKey(fund)) {
      pass(Stream.concat(Stream.of(fund), supported(others)).toList());
    }
    return requireNonNull(funds.get(fund));
  }

  private synchronized double[][] factors(List<Fund> others) {
    if (factors == null) {
      pass(supported(others).toList());
    }
    return requireNonNull(factors);
  }

  private Stream<Fund> supported(List<Fund> all) {
    return all.stream().filter(fund -> fund.equityShare() == 0 || given.layout().has(Index.EQUITY));
  }

  private void pass(List<Fund> asked) {
    ScenarioLayout layout = given.layout();
    int months = layout.months();
    List<FundSums> wanted =
        asked.stream()
            .distinct()
            .filter(fund -> !funds.containsKey(fund))
            .map(fund -> new FundSums(fund, months))
            .toList();
    double[][] sums = new double[months + 1][layout.bond(0)];
    for (int first = 0; first < layout.scenarios(); first += BLOCK) {
      GivenBlock block = given.block(first, Math.min(BLOCK, layout.scenarios() - first), months);
      double[][] deflators = new double[months + 1][];
      for (int month = 0; month <= months; month++) {
        deflators[month] = block.level(month, ScenarioLayout.DEFLATOR, 1);
        sums[month][0] += Vectors.sum(deflators[month]);
        for (int series = 1; series < layout.bond(0) && month % layout.step() > 0; series++) {
          sums[month][series] += Vectors.dot(deflators[month], block.level(month, series, 1));
        }
      }
      wanted.forEach(fund -> fund.add(block, deflators));
    }
    wanted.forEach(fund -> funds.put(fund.fund, fund.result(sums, layout.scenarios())));
    for (double[] row : sums) {
      double deflator = row[0];
      Arrays.setAll(row, series -> (series == 0 ? layout.scenarios() : deflator) / row[series]);
    }
    factors = sums;
  }

  /** By month: the sums of a fund's deflated growth, of its logarithm and of that one's square. */
  private static final class FundSums {
    private final Fund fund;
    private final double[] deflated;
    private final double[] logs;
    private final double[] squares;

    FundSums(Fund fund, int months) {
      this.fund = fund;
      deflated = new double[months + 1];
      logs = new double[months + 1];
      squares = new double[months + 1];
    }

    void add(GivenBlock block, double[][] deflators) {
      double[][] growth = block.growth(fund, deflated.length - 1);
      for (int month = 0; month < growth.length; month++) {
        deflated[month] += Vectors.dot(deflators[month], growth[month]);
        for (double value : growth[month]) {
          double log = FastMath.log(value);
          logs[month] += log;
          squares[month] += log * log;
        }
      }
    }

    /** Beyond the scenarios' end the deviation stays as it is. */
    OfFund result(double[][] sums, int scenarios) {
      double[] scale = new double[deflated.length];
      Arrays.setAll(scale, month -> sums[month][ScenarioLayout.DEFLATOR] / deflated[month]);
      double[] deviations = new double[12 * MonthlyDiscounts.MAX_YEARS + 1];
      for (int month = 1; month < deviations.length; month++) {
        int last = Math.min(month, logs.length - 1);
        double mean = logs[last] / scenarios;
        deviations[month] = Math.sqrt(Math.max(0, squares[last] / scenarios - mean * mean));
      }
      return new OfFund(scale, deviations);
    }
  }
}
