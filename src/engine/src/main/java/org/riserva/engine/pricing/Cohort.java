package org.riserva.engine.pricing;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.ClaimTiming;
import org.riserva.engine.contract.IndexLink;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.contract.Terms;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.ConsumerPrices;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.Market;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.payment.Timeline;
import org.riserva.engine.simulation.Statistics;

/**
 * Policies that share their factors and their dates: those of one tariff, with the same rates,
 * anniversary month, frequency and need to be rolled along the paths.
 *
 * @param tariff as it applies to them
 * @param guaranteedYears how many of the coming policy years have the tariff's first minimum rate
 * @param timeline under the tariff's claim timing
 * @param yearly under anniversary timing, which the traditional reserve keeps
 * @param surrenderMonths how many of the coming months are open to dynamic surrenders
 * @param peers present if it is priced path by path: in a fund at book value, or for dynamic
 *     surrenders
 */
public record Cohort(
    Tariff tariff,
    int guaranteedYears,
    Timeline timeline,
    Timeline yearly,
    Demand demand,
    Market market,
    MarketScenario central,
    Rolling rolling,
    int surrenderMonths,
    @Nullable Peers peers) {

  /** The cohort of a policy, with no demand yet. */
  public static Cohort of(
      Standing standing, Market market, MarketScenario central, Rolling rolling) {
    return new Cohort(
        standing.tariff(),
        guaranteedYears(standing),
        Timeline.of(standing, standing.terms().timing()),
        Timeline.of(standing, ClaimTiming.ANNIVERSARY),
        new Demand(),
        market,
        central,
        rolling,
        surrenderMonths(standing),
        null);
  }

  /** The {@link #surrenderMonths} of a policy's cohort. An annuity's end with its deferment. */
  public static int surrenderMonths(Standing standing) {
    if (!standing.tariff().dynamic()) {
      return 0;
    }
    return standing.tariff().product().paysAnnuity()
        ? Math.max(0, standing.lastSurrender() - standing.today())
        : 12 * MonthlyDiscounts.MAX_YEARS;
  }

  public Cohort among(Peers others) {
    return new Cohort(
        tariff,
        guaranteedYears,
        timeline,
        yearly,
        demand,
        market,
        central,
        rolling,
        surrenderMonths,
        others);
  }

  /** Whether it needs {@link Peers}. */
  public boolean followsPaths() {
    return !tariff.product().linked() && (surrenderMonths > 0 || bookFund() != null);
  }

  /** The fund at book value that backs it, if one does. */
  public @Nullable BookFund bookFund() {
    return market.bookFund(terms().fund());
  }

  /** The {@link #guaranteedYears} of a policy's cohort. */
  public static int guaranteedYears(Standing standing) {
    Terms terms = standing.terms();
    Integer term = terms.interest().guaranteeTerm();
    return term == null || !(terms.participating() || terms.link().annualGuarantee())
        ? MonthlyDiscounts.MAX_YEARS
        : Math.max(0, term - standing.duration());
  }

  /** The most policy years that any of its policies has left. */
  public int years() {
    return (timeline.monthsRun() + demand.months() + 11) / 12;
  }

  public Timeline timeline(Rule rule) {
    return rule == Rule.TRADITIONAL ? yearly : timeline;
  }

  /** Whether its payments are linear in the factors, so that they can be {@link Pool pooled}. */
  public boolean pools() {
    return peers == null && !tariff.product().linked() && terms().benefits().conversionRate() == 0;
  }

  public PriceKey key(PriceBasis basis) {
    if (basis.rule() == Rule.TRADITIONAL) {
      return PriceKey.TRADITIONAL;
    }
    if (peers != null && PathPrices.serve(peers, basis)) {
      return PathPrices.key(peers, basis);
    }
    return tariff.product().linked()
        ? LinkedPrices.key(this, basis)
        : ReadjustedPrices.key(this, basis);
  }

  /** Asks for the statistics that a basis needs. */
  public Pricer pricer(PriceBasis basis, Statistics statistics) {
    if (peers != null && PathPrices.serve(peers, basis)) {
      return PathPrices.request(this, peers, basis, statistics);
    }
    if (!tariff.product().linked()) {
      return ReadjustedPrices.request(this, basis, statistics);
    }
    return terms().link().index() == IndexLink.AVERAGE && basis.rule() != Rule.TRADITIONAL
        ? AveragePrices.request(this, basis, statistics)
        : UnitPrices.request(this, basis, statistics);
  }

  Terms terms() {
    return tariff.terms();
  }

  Fund fund() {
    return market.fund(requireNonNull(terms().fund(), "the tariff has no fund"));
  }

  /** J; 1 for a tariff that follows no fund. */
  double jump(PriceBasis basis) {
    return basis.scenario().jump(terms().referenceFund());
  }

  /** How a growth rule meets the paths of what this tariff follows. */
  Crediting crediting(PriceBasis basis, Growth growth) {
    MarketScenario scenario = basis.scenario();
    int monthsRun = timeline.monthsRun();
    if (terms().interest().inflationLinked()) {
      // A stress moves real rates with nominal ones, so expected inflation is today's.
      ConsumerPrices prices = requireNonNull(market.prices(), "the market has no consumer prices");
      return new Crediting(prices, growth, monthsRun, scenario.rateStart(), central.discounts());
    }
    Fund fund = terms().referenceFund() == null ? new Fund("cash", 0, 0, 0) : fund();
    return new Crediting(fund, growth, monthsRun, scenario.rateStart(), scenario.discounts());
  }
}
