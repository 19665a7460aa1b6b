package org.riserva.engine.pricing;

import org.riserva.engine.contract.DynamicSurrenders.Shock;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.payment.Quantity;
import org.riserva.engine.payment.Tranches;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.Statistics;
import org.riserva.engine.simulation.kernel.Arena;

/**
 * Prices contracts from {@link PathFactors}: those of a fund at book value, and those with dynamic
 * surrenders. Each date has factors of its own, so nothing is interpolated.
 */
final class PathPrices extends Prices {
  private final Points points;
  private final Points.Steps steps;
  private final PathFactors source;
  private final double[] factors;

  private PathPrices(
      Cohort cohort, PriceBasis basis, Arena arena, PathFactors source, Means means) {
    super(cohort, basis, arena);
    this.source = source;
    points = source.peers.points(basis.dynamic());
    factors = means.of(source, basis.batch());
    steps = points.of(cohort);
  }

  /**
   * The guaranteed rule needs no paths, and a market-value fund needs these only for dynamic
   * surrenders.
   */
  static boolean serve(Peers peers, PriceBasis basis) {
    return (basis.rule() == Rule.FULL || basis.rule() == Rule.BASE)
        && (peers.fund() != null || !peers.essence(basis.dynamic()).equals(Shock.OFF));
  }

  static PriceKey key(Peers peers, PriceBasis basis) {
    MarketScenario scenario = basis.scenario();
    BookFund fund = peers.fund();
    boolean participating = peers.tariff().terms().participating();
    return new PriceKey(
        participating || peers.convertible() ? basis.rule() : Rule.FULL,
        scenario.discounts(),
        fund == null ? peers.any().jump(basis) : 1,
        scenario.rateStart(),
        basis.batch(),
        fund == null || !participating ? null : scenario.assets(fund),
        peers.essence(basis.dynamic()));
  }

  static PathFactors factors(Peers peers, PriceBasis basis, Statistics statistics) {
    PathFactors factors =
        peers.fund() == null
            ? MarketFactors.request(peers, basis, statistics)
            : BookFactors.request(peers, basis, statistics);
    factors.serve(basis);
    return factors;
  }

  static Pricer request(Cohort cohort, Peers peers, PriceBasis basis, Statistics statistics) {
    PathFactors factors = factors(peers, basis, statistics);
    return (means, arena) -> new PathPrices(cohort, basis, arena, factors, means);
  }

  @Override
  boolean byPath() {
    return true;
  }

  @Override
  void fill(Quantity quantity, Moment moment, double[] prices) {
    boolean shared = quantity == Quantity.MONEY || quantity == Quantity.GROWTH;
    int last = shared ? lastStep : payments().steps();
    int[] starts = steps.at(moment);
    int[] claims = steps.at(Moment.CLAIM);
    for (int step = 1; step <= last; step++) {
      int m = timeline.readjustments(moment, step);
      double price = price(quantity, starts[step], m);
      prices[step] = moment == Moment.LEAVING ? price(quantity, claims[step], m) - price : price;
    }
  }

  @Override
  public double conversionOption(double[] survival) {
    int years = payments().contract().standing().years();
    double[] annuity = BondConversion.payments(cohort, basis, years, survival);
    return maturityBenefit()
        * source.option(factors, steps.at(Moment.TERM)[payments().steps()], annuity);
  }

  private double price(Quantity quantity, int start, int m) {
    if (start < 0) {
      return 0;
    }
    if (quantity == Quantity.MONEY || quantity == Quantity.GROWTH) {
      return factors[start + (quantity == Quantity.MONEY ? Points.MONEY : Points.GROWTH)];
    }
    Tranches tranches = payments().tranches(quantity);
    double price = 0;
    for (int run = 0; m >= 2 && run < tranches.runs(); run++) {
      price += tranches.size(run) * factors[start + points.row(tranches.limit(run), m)];
    }
    return price;
  }
}
