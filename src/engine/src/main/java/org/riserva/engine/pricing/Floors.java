package org.riserva.engine.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.riserva.engine.contract.ClaimTiming;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.payment.Timeline;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.Statistics;

/**
 * Prices a floor under units. Units that are only held are one multiple of the fund, so the fund's
 * own grid prices any floor on them.
 *
 * <p>Premiums and charges make the units a sum over the dates on which they were bought, which no
 * shared sum holds exactly. Their price is still exact. The floor is interpolated between simulated
 * savings plans, by the share of the units that is yet to be bought, the share of the time in which
 * that happens, and the whole years on either side. Each plan is first stretched to the spread of
 * the policy's own {@link Profile}.
 */
final class Floors {
  // The plans' two shares. Where either is zero, the plan is the fund itself.
  private static final double[] BOUGHT = {0, 0.25, 0.5, 0.75, 1};
  private static final double[] BUYING = {0, 0.08, 0.22, 0.42, 0.62, 0.82, 1};

  /** Spreads this close to the fund's differ by rounding alone. */
  private static final double ROUNDING = 1e-9;

  private final Grid fund;
  private final List<Grid> plans = new ArrayList<>();

  /** A plan's grids with their means. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Grid(StrikeSums sums, double[] means) {

    /** The put on 1 + stretch × (X − 1), with X the plan's amount. */
    double put(int month, double strike, double spread) {
      double stretch = spread / sums.spread(month);
      return stretch * sums.put(means, month, 1 + (strike - 1) / stretch);
    }
  }

  private Floors(StrikeSums ofFund, List<StrikeSums> ofPlans, Means means, int batch) {
    fund = new Grid(ofFund, means.of(ofFund, batch));
    ofPlans.forEach(sums -> plans.add(new Grid(sums, means.of(sums, batch))));
  }

  static Function<Means, Floors> request(Cohort cohort, PriceBasis basis, Statistics statistics) {
    StrikeSums fund =
        StrikeSums.request(cohort, basis, new StrikeSums.Plan(0, 0), cohort.timeline(), statistics);
    Timeline wholeYears = new Timeline(0, 12, ClaimTiming.ANNIVERSARY);
    List<StrikeSums> plans = new ArrayList<>();
    for (int row = 1; cohort.demand().unitFlows() && row < BOUGHT.length; row++) {
      for (int column = 1; column < BUYING.length; column++) {
        StrikeSums.Plan plan = new StrikeSums.Plan(BOUGHT[row], BUYING[column]);
        plans.add(StrikeSums.request(cohort, basis, plan, wholeYears, statistics));
      }
    }
    return means -> new Floors(fund, plans, means, basis.batch());
  }

  /** Roughly the variance of one month's return of the fund, as seen from a month ahead. */
  double monthlyVariance(int month) {
    double deviation = fund.sums().logDeviations()[month];
    return deviation * deviation / month;
  }

  /** The price of what a floor adds to units some months ahead, from the price of each. */
  double topUp(int month, double units, double floor, Profile profile) {
    if (floor <= 0 || units <= 0 || profile.meanSquare() == 0) {
      return Math.max(0, floor - units);
    }
    return Math.max(floor - units, units * put(month, floor / units, profile));
  }

  private double put(int month, double strike, Profile profile) {
    if (Math.abs(profile.meanSquare() - 1) < ROUNDING) {
      return fund.sums().put(fund.means(), month, strike);
    }
    double spread = profile.spread();
    if (profile.held() >= 1 - ROUNDING || profile.mean() >= 1) {
      return fund.put(month, strike, spread);
    }
    double bought = Math.min(1, 1 - profile.held());
    double buying = Math.min(1, profile.buying());
    int row = above(BOUGHT, bought);
    int column = above(BUYING, buying);
    double upperRow = (bought - BOUGHT[row - 1]) / (BOUGHT[row] - BOUGHT[row - 1]);
    double upperColumn = (buying - BUYING[column - 1]) / (BUYING[column] - BUYING[column - 1]);
    double put = 0;
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        double weight =
            (i == 0 ? upperRow : 1 - upperRow) * (j == 0 ? upperColumn : 1 - upperColumn);
        put += weight == 0 ? 0 : weight * onPlan(row - i, column - j, month, strike, spread);
      }
    }
    return put;
  }

  private double onPlan(int row, int column, int month, double strike, double spread) {
    if (row == 0 || column == 0) {
      return fund.put(month, strike, spread);
    }
    Grid plan = plans.get((row - 1) * (BUYING.length - 1) + column - 1);
    int later = 12 * Contract.yearOf(month);
    double put = plan.put(later, strike, spread * Math.sqrt((double) month / later));
    if (later == month || later == 12) {
      return put;
    }
    double earlier = plan.put(later - 12, strike, spread * Math.sqrt(month / (later - 12.0)));
    return put + (later - month) / 12.0 * (earlier - put);
  }

  /** The first node after the lowest that is at or above a value. */
  private static int above(double[] nodes, double value) {
    int node = 1;
    while (nodes[node] < value) {
      node++;
    }
    return node;
  }
}
