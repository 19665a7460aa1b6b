package org.riserva.engine.fund;

import java.util.Arrays;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.Management;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.simulation.BondTerms;
import org.riserva.engine.simulation.Paths;
import org.riserva.engine.simulation.ScenarioSource;
import org.riserva.engine.simulation.Statistic;
import org.riserva.engine.simulation.Statistics;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * The means by which the scenarios are rescaled, at each whole year, so that they reprice a curve
 * exactly: of the deflator, and of the deflated indices and bonds. They serve every curve.
 */
public final class YearlyMeans implements Statistic {
  // Places within a year. The bond of term k has the last of these plus k.
  private static final int DEFLATOR = 0;
  private static final int EQUITY = 1;
  private static final int PROPERTY = 2;

  private final double rateStart;
  private final BondTerms bonds;
  private int years;
  private int lastPayment;
  private int longestBought = 1;
  private boolean equity;
  private boolean property;

  private record Key(double rateStart) {}

  private YearlyMeans(double rateStart, ScenarioSource source) {
    this.rateStart = rateStart;
    bonds = new BondTerms(source.terms());
  }

  /** Asks for what the projection of a fund over some years will read. */
  public static YearlyMeans request(
      BookFund fund, MarketScenario scenario, int years, Statistics statistics) {
    double start = scenario.rateStart();
    YearlyMeans wanted =
        statistics.shared(
            YearlyMeans.class, new Key(start), () -> new YearlyMeans(start, statistics.source()));
    Management management = fund.management();
    wanted.years = Math.max(wanted.years, years);
    wanted.lastPayment = Math.max(wanted.lastPayment, fund.lastPayment());
    wanted.longestBought =
        Math.max(
            wanted.longestBought,
            Math.max(management.reinvestmentTerm(), management.benchmarkTerm()));
    wanted.equity |= fund.needsEquity();
    wanted.property |= fund.needsProperty();
    return wanted;
  }

  @Override
  public double rateStart() {
    return rateStart;
  }

  @Override
  public int months() {
    return 12 * years;
  }

  @Override
  public int size() {
    return start(years + 1);
  }

  @Override
  public boolean byBatch() {
    return false;
  }

  @Override
  public double[] sum(Paths paths) {
    double[] sums = new double[size()];
    for (int year = 0; year <= years; year++) {
      double[] deflator = paths.deflator(12 * year);
      double[][] prices = prices(paths, year);
      sums[start(year) + DEFLATOR] = Vectors.sum(deflator);
      for (int place = EQUITY; place < prices.length; place++) {
        sums[start(year) + place] = Vectors.dot(deflator, prices[place]);
      }
    }
    return sums;
  }

  /** D is divided by its mean, and then each price X by the mean of D X. */
  FundScenarios rescaled(Paths paths, double[] means) {
    FundScenarios.Prices[] byYear = new FundScenarios.Prices[years + 1];
    for (int year = 0; year <= years; year++) {
      double[][] prices = prices(paths, year);
      double deflator = means[start(year) + DEFLATOR];
      for (int place = DEFLATOR; place < prices.length; place++) {
        double scale = (place == DEFLATOR ? 1 : deflator) / means[start(year) + place];
        double[] scaled = new double[paths.paths()];
        Vectors.combine(scale, prices[place], 0, prices[place], 0, scaled);
        prices[place] = scaled;
      }
      byYear[year] = named(prices);
    }
    return new FundScenarios(byYear, year -> bonds.logBonds(paths, 12 * year));
  }

  /** The one scenario in which every price is its forward price. */
  FundScenarios certain() {
    FundScenarios.Prices[] byYear = new FundScenarios.Prices[years + 1];
    for (int year = 0; year <= years; year++) {
      double[][] prices = new double[PROPERTY + 1 + longestTerm(year)][];
      Arrays.fill(prices, new double[] {1});
      byYear[year] = named(prices);
    }
    return new FundScenarios(byYear, year -> new double[bonds.count()][1]);
  }

  private static FundScenarios.Prices named(double[][] prices) {
    double[][] bonds = Arrays.copyOfRange(prices, PROPERTY, prices.length);
    bonds[0] = Vectors.filled(prices[DEFLATOR].length, 1);
    return new FundScenarios.Prices(prices[DEFLATOR], prices[EQUITY], prices[PROPERTY], bonds);
  }

  /** By place and path. An index that no fund holds stands at 1. */
  private double[][] prices(Paths paths, int year) {
    double[][] zeros = bonds.prices(bonds.logBonds(paths, 12 * year), longestTerm(year));
    double[][] prices = new double[PROPERTY + zeros.length][];
    System.arraycopy(zeros, 0, prices, PROPERTY, zeros.length);
    prices[DEFLATOR] = paths.deflator(12 * year);
    prices[EQUITY] = equity ? paths.equity(12 * year) : zeros[0];
    prices[PROPERTY] = property ? paths.property(12 * year) : zeros[0];
    return prices;
  }

  private int longestTerm(int year) {
    return Math.max(longestBought, lastPayment - year);
  }

  private int start(int year) {
    return year * (PROPERTY + 1 + longestTerm(0));
  }
}
