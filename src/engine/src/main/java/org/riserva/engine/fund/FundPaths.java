package org.riserva.engine.fund;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.pricing.Drivers;
import org.riserva.engine.pricing.PathPool;
import org.riserva.engine.simulation.kernel.Arena;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * One case of a fund along one block of scenarios. Its returns then drive the policies' factors.
 */
final class FundPaths implements Drivers {
  /** What the check of each path allows, as a share of the amounts that it adds up. */
  private static final double ROUNDING = 1e-9;

  private final FundProjection projection;
  private final FundCase projected;
  private final FundScenarios scenarios;
  private final Forwards forwards;
  private final Arena arena;
  private final int paths;
  private final int years;

  /** By year: one plus the return that was certified at its end. */
  private final List<double[]> returns = new ArrayList<>();

  // This year's flows by path, as in RunningYear; and the payments by month, of one pool and of
  // all.
  private final double[] payments;
  private final double[] value;
  private final double[] absent;
  private final double[] reserves;
  private final double[][] byMonth = new double[13][];
  private final double[][] ofFund = new double[13][];
  private final double[] benchmarks;
  private final double[] deflators;

  /** By pool: the value of its payments, summed over the paths. */
  final double[] values;

  /** The value of the shareholders' flows, summed over the paths. */
  double shareholders;

  /** Hears of each year of each path. */
  @FunctionalInterface
  interface Observer {
    void closed(int path, BookYear year);
  }

  FundPaths(FundProjection projection, FundScenarios scenarios, Arena arena) {
    this.projection = projection;
    this.scenarios = scenarios;
    this.arena = arena;
    projected = projection.projected();
    forwards = projection.forwards();
    paths = scenarios.paths();
    years = projected.years();
    payments = arena.take(paths);
    value = arena.take(paths);
    absent = arena.take(paths);
    reserves = arena.take(paths);
    benchmarks = arena.take(paths);
    deflators = arena.take(paths);
    Arrays.setAll(byMonth, month -> arena.filled(paths, 0));
    Arrays.setAll(ofFund, month -> arena.filled(paths, 0));
    values = new double[projected.pools().size()];
    returns.add(arena.filled(paths, 1 + projected.fund().recentReturn()));
  }

  /** Each year's payments are known at its start, since they credit the year before's return. */
  void run(@Nullable Observer observer) {
    List<PathPool.Years> pools =
        projected.pools().stream().map(pool -> pool.roll(this, arena)).toList();
    Account[] accounts = new Account[paths];
    Arrays.setAll(accounts, Account::new);
    RunningYear year = new RunningYear();
    year.bondPrices = new double[projection.longestTerm() + 1];
    for (year.number = 1; year.number <= years; year.number++) {
      addUp(pools, year.number);
      double[] earned = arena.take(paths);
      for (Account account : accounts) {
        account.run(year, observer);
        earned[account.path] = 1 + year.fundReturn;
      }
      returns.add(earned);
    }
    for (Account account : accounts) {
      account.close();
    }
  }

  @Override
  public int paths() {
    return paths;
  }

  /** A policy that outlives the fund, as a new one may, is then credited what cash earns. */
  @Override
  public double[] earned(int year) {
    while (returns.size() < year) {
      int past = returns.size();
      double[] cash = arena.take(paths);
      Arrays.setAll(cash, path -> cashGrowth(past, path));
      returns.add(cash);
    }
    return returns.get(year - 1);
  }

  @Override
  public double[] benchmark(int year) {
    double[] gross = scenarios.grossYield(year - 1, projected.fund().management().benchmarkTerm());
    Vectors.combine(forwards.grossYield(year - 1), gross, 0, gross, -1, benchmarks);
    return benchmarks;
  }

  @Override
  public double[] deflator(int year, int month) {
    double[] relative = scenarios.deflator(year, month);
    Vectors.combine(forwards.discount(year, month), relative, 0, relative, 0, deflators);
    return deflators;
  }

  /** Bond prices are known at whole years alone, so a date takes those of the nearer one. */
  @Override
  public Drivers.BondMarket bondMarket(int year, int month) {
    double[] deflator = deflator(year, month).clone();
    if (month <= 6) {
      return new Drivers.BondMarket(deflator, scenarios.logBonds(year - 1));
    }
    Vectors.multiply(deflator, scenarios.at(year).deflator(), deflator);
    Vectors.divide(deflator, scenarios.deflator(year, 12), deflator);
    return new Drivers.BondMarket(deflator, scenarios.logBonds(year));
  }

  private void addUp(List<PathPool.Years> pools, int year) {
    double today = year == 1 ? projected.paidToday() : 0;
    Arrays.fill(payments, today);
    Arrays.fill(value, today);
    Arrays.fill(absent, today);
    Arrays.fill(reserves, 0);
    for (int pool = 0; pool < values.length; pool++) {
      BitSet months = pools.get(pool).addYear(byMonth, reserves);
      for (int month = months.nextSetBit(0); month >= 0; month = months.nextSetBit(month + 1)) {
        double[] paid = byMonth[month];
        values[pool] +=
            forwards.discount(year, month) * Vectors.dot(paid, scenarios.deflator(year, month));
        Vectors.add(paid, ofFund[month]);
        Arrays.fill(paid, 0);
      }
    }
    for (int month = 0; month <= 12; month++) {
      double[] paid = ofFund[month];
      Vectors.add(paid, payments);
      Vectors.combine(1, absent, 1 - month / 12.0, paid, 0, absent);
      Vectors.addProducts(
          forwards.discount(year, month),
          paid,
          scenarios.deflator(year, month),
          0,
          paths - 1,
          value);
      Arrays.fill(paid, 0);
    }
    benchmark(year + 1);
  }

  private double cashGrowth(int year, int path) {
    return 1 / (scenarios.at(year - 1).bonds()[1][path] * forwards.bond(year - 1, 1));
  }

  /**
   * One path of the fund, with its exact check: the opening value and the deflated investment gains
   * pay for the deflated outflows, so no rule may make or lose money.
   */
  private final class Account {
    private final int path;
    private final Bookkeeping fund = projection.open();
    private double deflator = 1;
    private double unexplained = fund.books().market();
    private double turnover = Math.abs(unexplained);

    Account(int path) {
      this.path = path;
    }

    void run(RunningYear year, @Nullable Observer observer) {
      FundAccounts books = fund.books();
      readMarket(year, books.bonds.longestTerm());
      year.payments = payments[path];
      year.carried = value[path] / deflator * year.cashGrowth;
      year.absent = absent[path];
      year.reserves = reserves[path];
      double opening = books.market();
      fund.run(year);
      double before = deflator;
      deflator = scenarios.at(year.number).deflator()[path] * forwards.discount(year.number);
      shareholders += deflator * year.toShareholders;
      unexplained += deflator * (opening + year.investmentGain) - before * opening;
      unexplained -= deflator * (year.carried + year.toShareholders);
      turnover += deflator * (Math.abs(year.carried) + Math.abs(year.toShareholders));
      if (observer != null) {
        observer.closed(
            path,
            new BookYear(
                year.number,
                year.payments,
                year.averageBalance,
                year.income,
                year.reserves,
                year.toShareholders,
                books.realised,
                books.profitReserve.total(),
                year.fundReturn,
                books.book(),
                books.market(),
                year.benchmark,
                year.cashGrowth - 1,
                deflator));
      }
    }

    /** Shareholders take what is left. */
    void close() {
      double left = deflator * fund.books().market();
      shareholders += left;
      if (!(Math.abs(unexplained - left) <= ROUNDING * turnover)) {
        throw new ArithmeticException(
            "the accounts of fund " + projected.fund().name() + " do not balance");
      }
    }

    private void readMarket(RunningYear year, int longestTerm) {
      int now = year.number;
      FundScenarios.Prices opening = scenarios.at(now - 1);
      FundScenarios.Prices closing = scenarios.at(now);
      double forward = 1 / forwards.bond(now - 1, 1);
      year.cashGrowth = cashGrowth(now, path);
      year.equityGrowth = forward * closing.equity()[path] / opening.equity()[path];
      year.propertyGrowth = forward * closing.property()[path] / opening.property()[path];
      year.benchmark = benchmarks[path];
      Vectors.multiply(
          scenarios.bonds(now, path), forwards.bonds(now), 0, longestTerm, year.bondPrices);
    }
  }
}
