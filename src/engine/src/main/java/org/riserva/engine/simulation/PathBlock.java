package org.riserva.engine.simulation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.market.ConsumerPrices;
import org.riserva.engine.market.Equity;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.InterestModel;
import org.riserva.engine.market.Property;
import org.riserva.engine.market.ShortRateModel;
import org.riserva.engine.market.Underlying;
import org.riserva.engine.simulation.Shocks.Motion;
import org.riserva.engine.simulation.kernel.Arena;
import org.riserva.engine.simulation.kernel.Vectors;

/** The paths that the market's models give on one block's shocks. */
public final class PathBlock implements Paths {
  static final double STEP = 1.0 / 12;

  /** The terms, in years, of the bonds whose prices the paths give. */
  static final List<Integer> TERMS = List.of(1, 2, 3, 5, 7, 10, 15, 20, 30, 50);

  private final InterestModel model;
  private final @Nullable Equity equity;
  private final @Nullable Property property;
  private final Shocks shocks;
  private final Arena arena;
  private final List<? extends ShortRateModel> factors;

  private final MonthlySteps steps;

  /** By factor, month and path. */
  private final double[][][] states;

  /** The sum of the factors, each with its {@link MonthlySteps#weight}. */
  private final double[][] rates;

  private final double[][] deflators;

  /** By month: the model's own forward rate, integrated over that month. */
  private final double[] forwards;

  private final double[] scratch;
  private final Map<Underlying, UnderlyingPaths> underlyings = new HashMap<>();
  private double[][] realRates = {};
  private double @Nullable [][] equityReturns;
  private double @Nullable [][] equityIndex;
  private double @Nullable [][] propertyIndex;

  public PathBlock(InterestModel model, @Nullable Equity equity, Shocks shocks) {
    this(model, equity, null, shocks, new Arena());
  }

  /** Paths that hold until the arena is reset. */
  public PathBlock(
      InterestModel model,
      @Nullable Equity equity,
      @Nullable Property property,
      Shocks shocks,
      Arena arena) {
    this.arena = arena;
    this.model = model;
    this.equity = equity;
    this.property = property;
    steps = new MonthlySteps(model);
    this.shocks = steps.aim(shocks);
    int months = shocks.months();
    scratch = new double[paths()];
    factors = model.factors();

    states = new double[factors.size()][][];
    Arrays.setAll(states, this::factor);
    rates = states.length == 1 && steps.weight(0) == 1 ? states[0] : sumOfFactors();
    deflators = new double[months + 1][];
    forwards = new double[months + 1];

    deflators[0] = Vectors.filled(paths(), 1);

    for (int month = 1; month <= months; month++) {
      forwards[month] = steps.forward(month);

      double[] deflator = excessInterest(month, -1);
      Vectors.exp(deflator, scratch);
      Vectors.multiply(deflator, deflators[month - 1], deflator);
      deflators[month] = deflator;
    }
  }

  @Override
  public int paths() {
    return shocks.paths();
  }

  @Override
  public double[] rate(int month) {
    return rates[month];
  }

  @Override
  public double[] deflator(int month) {
    return deflators[month];
  }

  @Override
  public double[] equity(int month) {
    if (equityIndex == null) {
      equityIndex = new double[rates.length][];
      equityIndex[0] = deflators[0];
      for (int m = 1; m < rates.length; m++) {
        equityIndex[m] = arena.take(paths());
        Vectors.multiply(equityReturns()[m], equityIndex[m - 1], equityIndex[m]);
      }
    }
    return equityIndex[month];
  }

  @Override
  public double[] property(int month) {
    if (propertyIndex == null) {
      propertyIndex = propertyIndex();
    }
    return propertyIndex[month];
  }

  @Override
  public double[] logBond(int month, int term) {
    return logBondOfTerm(month, TERMS.get(term));
  }

  @Override
  public double[] logBondOfTerm(int month, double years) {
    double forward = model.logDiscount(month * STEP + years) - model.logDiscount(month * STEP);
    double[] logs = Vectors.filled(paths(), model.logA(years) - forward);
    for (int factor = 0; factor < states.length; factor++) {
      Vectors.combine(
          1, logs, -factors.get(factor).sensitivity(years), states[factor][month], 0, logs);
    }
    return logs;
  }

  @Override
  public double[] realRate(ConsumerPrices prices, int month) {
    // They are drawn with the prices.
    of(prices);
    return realRates[month];
  }

  @Override
  public UnderlyingPaths of(Underlying underlying) {
    return underlyings.computeIfAbsent(
        underlying, u -> new UnderlyingPaths(deflators, growth(u), arena));
  }

  /** One factor by month and path. */
  private double[][] factor(int index) {
    ShortRateModel factor = factors.get(index);
    ShortRateModel.Scheme scheme = factor.scheme(STEP);
    double onFirst = steps.loading(index, 0);
    double onSecond = factors.size() == 1 ? 0 : steps.loading(index, 1);
    double[] mixed = new double[paths()];
    double[][] values = new double[shocks.months() + 1][];
    values[0] = Vectors.filled(paths(), factor.start());
    for (int month = 1; month < values.length; month++) {
      double[] own = shocks.of(Motion.RATE, month);
      if (factors.size() > 1) {
        Vectors.combine(onFirst, own, onSecond, shocks.of(Motion.SECOND_RATE, month), 0, mixed);
        own = mixed;
      }
      values[month] = arena.take(paths());
      scheme.step(values[month - 1], own, values[month], scratch);
    }
    return values;
  }

  private double[][] sumOfFactors() {
    double[][] sums = new double[states[0].length][];
    for (int month = 0; month < sums.length; month++) {
      sums[month] = arena.filled(paths(), 0);
      for (int factor = 0; factor < states.length; factor++) {
        Vectors.combine(
            1, sums[month], steps.weight(factor), states[factor][month], 0, sums[month]);
      }
    }
    return sums;
  }

  private double[][] growth(Underlying underlying) {
    if (underlying instanceof ConsumerPrices prices) {
      realRates = new double[deflators.length][];
      return PricePaths.growth(prices, shocks, deflators, realRates, arena);
    }
    return fundGrowth((Fund) underlying);
  }

  /** Each month the fund buys a bond of its duration, or of one month, at the model's price. */
  private double[][] fundGrowth(Fund fund) {
    double maturity = Math.max(STEP, fund.bondDuration());
    double[] bought = factors.stream().mapToDouble(x -> x.sensitivity(maturity)).toArray();
    double[] sold = factors.stream().mapToDouble(x -> x.sensitivity(maturity - STEP)).toArray();
    double pull = steps.pull(maturity);
    double share = fund.equityShare();
    double[][] growth = new double[rates.length][];
    growth[0] = deflators[0];
    for (int month = 1; month < growth.length; month++) {
      double[] step = arena.take(paths());
      if (share < 1) {
        Arrays.fill(step, pull - forwards[month]);
        for (int x = 0; x < states.length; x++) {
          Vectors.combine(bought[x], states[x][month - 1], -sold[x], states[x][month], 0, scratch);
          Vectors.combine(1, step, 1, scratch, 0, step);
        }
        Vectors.exp(step, scratch);
      }
      if (share > 0 && share < 1) {
        Vectors.combine(1 - share, step, share, equityReturns()[month], 0, step);
      }
      Vectors.multiply(share < 1 ? step : equityReturns()[month], growth[month - 1], step);
      growth[month] = step;
    }
    return growth;
  }

  private double[][] equityReturns() {
    if (equityReturns != null) {
      return equityReturns;
    }
    Equity index = requireNonNull(equity, "a fund holds equity, and the market has none");
    double deviation = index.volatility() * Math.sqrt(STEP);
    double shared = deviation * index.correlation();
    double own = deviation * Math.sqrt(1 - index.correlation() * index.correlation());
    double[][] returns = new double[rates.length][];
    for (int month = 1; month < returns.length; month++) {
      double[] step = excessInterest(month, 1);
      Vectors.combine(
          shared, shocks.of(Motion.RATE, month), own, shocks.of(Motion.EQUITY, month), 0, scratch);
      Vectors.combine(1, step, 1, scratch, -deviation * deviation / 2, step);
      Vectors.exp(step, scratch);
      returns[month] = step;
    }
    equityReturns = returns;
    return returns;
  }

  private double[][] propertyIndex() {
    Property index = requireNonNull(property, "a fund holds property, and the market has none");
    Property.Loadings loadings = index.loadings(equity);
    double deviation = index.volatility() * Math.sqrt(STEP);
    double[][] levels = new double[rates.length][];
    levels[0] = deflators[0];
    for (int month = 1; month < levels.length; month++) {
      double[] step = excessInterest(month, 1);
      double[] ofRate = shocks.of(Motion.RATE, month);
      double[] ofEquity = shocks.of(Motion.EQUITY, month);
      Vectors.combine(loadings.rate(), ofRate, loadings.equity(), ofEquity, 0, scratch);
      Vectors.combine(1, scratch, loadings.own(), shocks.of(Motion.PROPERTY, month), 0, scratch);
      Vectors.combine(1, step, deviation, scratch, -deviation * deviation / 2, step);
      Vectors.exp(step, scratch);
      Vectors.multiply(step, levels[month - 1], step);
      levels[month] = step;
    }
    return levels;
  }

  /** ± (∫ x dt by the trapezoid rule, less the forward rate) over a month. */
  private double[] excessInterest(int month, double sign) {
    double[] interest = arena.take(paths());
    double half = sign * STEP / 2;
    Vectors.combine(half, rates[month - 1], half, rates[month], -sign * forwards[month], interest);
    return interest;
  }
}
