package org.riserva.engine.profit;

import java.util.ArrayList;
import java.util.List;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.market.ConsumerPrices;
import org.riserva.engine.market.Market;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.profit.RiskAdjusted.Comparison;
import org.riserva.engine.reserve.ReserveBases;
import org.riserva.engine.simulation.Simulation;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.PolicyOutput;
import org.riserva.engine.valuation.Retariffed;
import org.riserva.engine.valuation.Totals;

/**
 * Plans the {@link RiskAdjusted} value. One scenario is a market without volatility whose curve is
 * flat at the scenario's return, so the engine values every kind of contract in it as it does in
 * today's. That takes a second pass over the policies.
 */
public final class RiskAdjustedAnalysis {

  private final Plan plan;
  private final RiskAdjusted.Scenario scenario;
  private final ReserveBases bases;
  private final Measure unguaranteed;

  public RiskAdjustedAnalysis(Plan plan, RiskAdjusted.Scenario scenario) {
    this.plan = plan;
    this.scenario = scenario;
    bases = ReserveBases.on(plan);
    unguaranteed = plan.measure(Experience.OFFICE, plan.central(), Rule.BASE);
  }

  public RiskAdjusted results(Totals totals) {
    Plan certain = new Plan(scenarioBook(), plan.workers());
    MonthlyDiscounts discounting = new MonthlyDiscounts(Curve.flat(scenario.discountRate()));
    Homans full = new Homans(certain, Rule.FULL, discounting);
    Homans base = new Homans(certain, Rule.BASE, discounting);
    Totals inScenario = certain.run(PolicyOutput.NONE);
    List<RiskAdjusted.TariffComparison> tariffs = new ArrayList<>();
    for (Tariff tariff : plan.tariffsInUse()) {
      Totals own = inScenario.in(tariff);
      tariffs.add(
          new RiskAdjusted.TariffComparison(
              tariff.name(), compare(full.value(own), base.value(own), totals.in(tariff))));
    }
    return new RiskAdjusted(
        scenario,
        compare(full.value(inScenario), base.value(inScenario), totals),
        List.copyOf(tariffs));
  }

  private Comparison compare(Gains gains, Gains base, Totals totals) {
    double seen = base.total() - gains.total();
    double with = totals.value(bases.traditional()) - totals.value(bases.office());
    double without = totals.value(bases.traditional()) - totals.value(unguaranteed);
    return new Comparison(gains, seen, with, without, without - with, without - with - seen);
  }

  /** Consumer prices rise as today's nominal and real curves imply. */
  private Book scenarioBook() {
    Book book = Retariffed.onModel(plan.book());
    Market today = book.market();
    Curve flat = Curve.flat(scenario.fundReturn());
    ConsumerPrices prices = today.prices();
    ConsumerPrices surePrices =
        prices == null
            ? null
            : new ConsumerPrices(
                years ->
                    flat.discount(years)
                        * prices.realCurve().discount(years)
                        / today.curve().discount(years),
                prices.realSpeed(),
                0,
                0,
                0,
                prices.recentReturn());
    Market market = Market.certain(flat, today.funds(), surePrices);
    return new Book(
        book.date(),
        market,
        book.tariffs(),
        book.portfolio(),
        new Simulation(1, 0),
        book.expenseInflation());
  }
}
