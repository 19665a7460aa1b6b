package org.riserva.engine.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.distribution.continuous.TDistribution;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.Fund;
import org.riserva.engine.simulation.kernel.Vectors;

/** The deflated values of a bond, of the indices and of each fund at a few maturities. */
public final class MartingaleSums implements Statistic {
  static final List<Integer> YEARS = List.of(1, 5, 10, 20, 30, 50);
  static final String BOND = "zero-coupon bond";
  private static final double STEP_ERROR_A_YEAR = 2e-5;

  private final double rateStart;
  private final int[] years;
  private final Map<String, Asset> assets = new LinkedHashMap<>();

  /** An asset's level over its forward level, by path. */
  private interface Asset {
    double[] at(Paths paths, int month);
  }

  /** Tests the given funds, no further ahead than the valuation itself looks. */
  public MartingaleSums(double rateStart, List<Fund> funds, List<BookFund> bookFunds, int months) {
    this.rateStart = rateStart;
    years =
        YEARS.stream()
            .mapToInt(Integer::intValue)
            .filter(year -> year == 1 || 12 * year <= months)
            .toArray();
    if (funds.stream().anyMatch(fund -> fund.equityShare() > 0)
        || bookFunds.stream().anyMatch(BookFund::needsEquity)) {
      assets.put("equity", Paths::equity);
    }
    if (bookFunds.stream().anyMatch(BookFund::needsProperty)) {
      assets.put("property", Paths::property);
    }
    if (!bookFunds.isEmpty()) {
      assets.put(
          "10-year bond",
          (paths, month) ->
              Arrays.stream(paths.logBondOfTerm(month, 10)).map(StrictMath::exp).toArray());
    }
    funds.forEach(
        fund -> assets.put("fund " + fund.name(), (paths, month) -> paths.of(fund).growth(month)));
  }

  @Override
  public double rateStart() {
    return rateStart;
  }

  @Override
  public int months() {
    return 12 * years[years.length - 1];
  }

  @Override
  public boolean byBatch() {
    return true;
  }

  @Override
  public int size() {
    return (1 + assets.size()) * years.length;
  }

  @Override
  public double[] sum(Paths paths) {
    double[] sums = new double[size()];
    int next = 0;
    for (int year : years) {
      sums[next++] = Vectors.sum(paths.deflator(12 * year));
    }
    for (Asset asset : assets.values()) {
      for (int year : years) {
        sums[next++] = Vectors.dot(paths.deflator(12 * year), asset.at(paths, 12 * year));
      }
    }
    return sums;
  }

  public List<MartingaleTest> tests(Means means, Simulation simulation) {
    double quantile = quantile(simulation);
    List<String> names = new ArrayList<>(List.of(BOND));
    names.addAll(assets.keySet());
    List<MartingaleTest> tests = new ArrayList<>();
    for (String name : names) {
      for (int year : years) {
        int index = tests.size();
        double mean = means.of(this, Means.ALL)[index];
        double error = simulation.standardError(batch -> means.of(this, batch)[index]);
        tests.add(test(name, year, mean, error, quantile * error));
      }
    }
    return tests;
  }

  /** The standard errors either way that make a 99.9% confidence band. */
  static double quantile(Simulation simulation) {
    return new TDistribution(simulation.batches() - 1).inverseCumulativeProbability(0.9995);
  }

  /** Widens the band of the sampling error by that of the time steps. */
  static MartingaleTest test(String asset, int year, double mean, double error, double band) {
    double halfWidth = band + STEP_ERROR_A_YEAR * year;
    return new MartingaleTest(asset, year, mean, error, halfWidth, Math.abs(mean - 1) <= halfWidth);
  }
}
