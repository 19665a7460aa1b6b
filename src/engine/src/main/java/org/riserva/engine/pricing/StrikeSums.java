package org.riserva.engine.pricing;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.market.Fund;
import org.riserva.engine.payment.Timeline;
import org.riserva.engine.simulation.Paths;
import org.riserva.engine.simulation.ScenarioSource;
import org.riserva.engine.simulation.Statistics;
import org.riserva.engine.simulation.UnderlyingPaths;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * A {@link StrikeGrid} for each month that is asked for, of an amount that follows a fund and has a
 * mean of 1. G is the fund's growth over its forward level.
 */
final class StrikeSums extends SharedStatistic {
  private static final int BINS = 200;

  /** For a savings plan, whose floor is an approximation anyway. */
  private static final int PLAN_BINS = 50;

  private final Key key;
  private final double[] deviations;
  private final double[] spreads;
  private final @Nullable StrikeGrid[] grids;

  /** By month: where its grid starts among the sums. */
  private final int[] starts;

  private int size;

  /** Which amount is sorted. */
  sealed interface Shape {}

  /**
   * A savings plan: (1 − bought) × G(τ) + bought × the mean of G(τ) / G(u) over the months u in
   * which it buys. It serves every curve and jump.
   *
   * @param bought the share of the units' price that is not held today
   * @param buying the share of the time to τ in which that is bought, in equal parts each month
   */
  record Plan(double bought, double buying) implements Shape {
    int monthsBuying(int month) {
      return (int) Math.ceil(buying * month);
    }

    /** As {@link Profile#spread}. */
    double spread(int month) {
      double months = Math.max(1, monthsBuying(month));
      // The sums, over those months, of the part not yet bought and of its square.
      double missing = bought * (months - 1) / 2;
      double squares = bought * missing * (2 * months - 1) / (3 * months);
      return Math.sqrt(1 + (squares - 2 * missing) / month);
    }
  }

  /** Σ forward × G over Σ forward, both summed over the anniversaries so far. */
  record Average(int monthsRun, MonthlyDiscounts curve) implements Shape {}

  private record Key(Fund fund, double rateStart, Shape shape) {}

  private StrikeSums(Key key, ScenarioSource source) {
    super(key.rateStart());
    this.key = key;
    deviations = source.logDeviations(key.fund(), key.rateStart());
    spreads = new double[deviations.length];
    grids = new StrikeGrid[deviations.length];
    starts = new int[deviations.length];
  }

  /** Asks for a grid at the end of every step of a timeline. */
  static StrikeSums request(
      Cohort cohort, PriceBasis basis, Shape shape, Timeline timeline, Statistics statistics) {
    Key key = new Key(cohort.fund(), basis.scenario().rateStart(), shape);
    StrikeSums sums =
        statistics.shared(StrikeSums.class, key, () -> new StrikeSums(key, statistics.source()));
    int steps = timeline.stepOf(cohort.demand().months());
    for (int step = 1; step <= steps; step++) {
      sums.want(timeline.month(step));
    }
    sums.serve(basis, timeline.month(steps));
    return sums;
  }

  /** Roughly the standard deviation of ln G(τ), by month. Do not write to it. */
  double[] logDeviations() {
    return deviations;
  }

  /** The amount's standard deviation over G's, as {@link Profile#spread} has it. */
  double spread(int month) {
    return spreads[month];
  }

  /** E[max(0, strike − amount)]. */
  double put(double[] means, int month, double strike) {
    return requireNonNull(grids[month]).put(means, starts[month], strike);
  }

  /** The amount's mean over the paths. */
  double mean(double[] means, int month) {
    return requireNonNull(grids[month]).mean(means, starts[month]);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double[] sum(Paths block) {
    UnderlyingPaths paths = block.of(key.fund());
    double[] sums = new double[size];
    if (key.shape() instanceof Average average) {
      sumAverage(average, paths, sums);
    } else {
      sumPlan((Plan) key.shape(), paths, sums);
    }
    return sums;
  }

  private void want(int month) {
    if (grids[month] == null) {
      spreads[month] = key.shape() instanceof Plan plan ? plan.spread(month) : 1;
      boolean buys = key.shape() instanceof Plan plan && plan.bought() > 0;
      StrikeGrid grid = new StrikeGrid(deviations[month] * spreads[month], buys ? PLAN_BINS : BINS);
      grids[month] = grid;
      starts[month] = size;
      size += grid.size();
    }
  }

  private void sumPlan(Plan plan, UnderlyingPaths paths, double[] sums) {
    double[] units = new double[paths.paths()];
    double[] amount = new double[paths.paths()];
    int bought = 0;
    for (int month = 1; month <= months(); month++) {
      StrikeGrid grid = grids[month];
      if (grid != null) {
        for (; bought < plan.monthsBuying(month); bought++) {
          Vectors.addReciprocal(units, paths.growth(bought), units);
        }
        Vectors.combine(
            plan.bought() / Math.max(1, bought), units, 0, units, 1 - plan.bought(), amount);
        Vectors.multiply(amount, paths.growth(month), amount);
        grid.add(paths.weight(month), 1, amount, sums, starts[month]);
      }
    }
  }

  private void sumAverage(Average average, UnderlyingPaths paths, double[] sums) {
    double[] gathered = new double[paths.paths()];
    double forwards = 0;
    for (int month = 12 - average.monthsRun(); month <= months(); month += 12) {
      double forward = 1 / average.curve().at(month);
      Vectors.combine(1, gathered, forward, paths.growth(month), 0, gathered);
      forwards += forward;
      requireNonNull(grids[month])
          .add(paths.weight(month), 1 / forwards, gathered, sums, starts[month]);
    }
  }
}
