package org.riserva.engine.revaluation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.payment.Leg;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.solvency.LineValue;
import org.riserva.engine.solvency.Revaluation;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.FundShock;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Response;
import org.riserva.engine.valuation.Series;
import org.riserva.engine.valuation.Sum;
import org.riserva.engine.valuation.Totals;
import org.riserva.engine.valuation.ValuedPolicy;

/** Plans the best estimate on one curve, with its payments and every life shock. */
final class Liabilities {
  private final Plan plan;
  private final MarketScenario scenario;
  private final Split central;
  private final Map<Risk, Rise> rises = new EnumMap<>(Risk.class);
  private final Sum withOptions;
  private final Sum surrenderValue;
  private final Sum capitalAtRisk;
  private final Series payments;
  private final FutureCharges future;

  /**
   * The rise in the best estimate under a shock, and in its guaranteed part, while funds at book
   * value keep their returns; and what their management then adds.
   */
  private record Rise(Sum gross, Sum net, Response response) {
    Charge of(Totals totals) {
      return new Charge(totals.of(gross), totals.of(net) + totals.of(response));
    }
  }

  Liabilities(Plan plan, MarketScenario scenario, LifeShocks shocks) {
    this.plan = plan;
    this.scenario = scenario;
    Split base = Split.on(plan, Experience.BEST_ESTIMATE, scenario);
    central = base;
    withOptions = plan.sum(p -> p.standing().hasOptions() ? base.value(p) : 0);
    surrenderValue = plan.sum(ValuedPolicy::surrenderValue);
    capitalAtRisk = plan.sum(p -> Math.max(0, costOfDeath(p) - base.value(p)));
    payments = CashFlows.register(plan, base.full());
    MassLapse leaving = new MassLapse(plan, scenario);
    future = new FutureCharges(plan, scenario, shocks, leaving);
    shocks
        .experiences()
        .forEach(
            (risk, experience) -> {
              Split shocked = Split.whereAsked(plan, experience, scenario);
              add(
                  risk,
                  p -> shocked.guaranteed(p) - base.guaranteed(p),
                  p -> shocked.value(p) - base.value(p),
                  (p, changes) -> {
                    if (p.differs(shocked.full(), base.full())) {
                      changes.add(shocked.full(), 1);
                      changes.add(base.full(), -1);
                    }
                  });
            });
    double share = shocks.massLapse();
    add(
        Risk.LAPSE_MASS,
        p -> share * leaving.gross(p),
        p -> share * leaving.net(p),
        (p, changes) -> leaving.leave(p, share, changes));
  }

  MarketScenario scenario() {
    return scenario;
  }

  Split central() {
    return central;
  }

  double capitalAtRisk(Totals totals) {
    return totals.of(capitalAtRisk);
  }

  CashFlows cashFlows(Totals totals) {
    return new CashFlows(totals, payments);
  }

  List<Revaluation.Line> lines(Totals all) {
    List<Revaluation.Line> lines = new ArrayList<>();
    for (LineOfBusiness line : LineOfBusiness.values()) {
      if (plan.tariffsInUse().stream().anyMatch(tariff -> LineOfBusiness.of(tariff) == line)) {
        Totals totals = all.where(tariff -> LineOfBusiness.of(tariff) == line);
        Map<Risk, Charge> changes = new EnumMap<>(Risk.class);
        rises.forEach((risk, rise) -> changes.put(risk, rise.of(totals)));
        lines.add(
            new Revaluation.Line(
                value(line, totals), changes, future.years(totals, cashFlows(totals))));
      }
    }
    return lines;
  }

  /**
   * A policy counts, gross too, only if its net value rises (Art. 137, 138, 142, 143). The expense
   * shock counts all (Art. 140).
   */
  private void add(
      Risk risk,
      ToDoubleFunction<ValuedPolicy> gross,
      ToDoubleFunction<ValuedPolicy> net,
      FundShock inFunds) {
    Predicate<ValuedPolicy> counts = p -> risk == Risk.EXPENSE || p.ofWholePolicy(net) > 0;
    rises.put(
        risk,
        new Rise(
            plan.sum(p -> counts.test(p) ? gross.applyAsDouble(p) : 0),
            plan.sum(p -> counts.test(p) ? net.applyAsDouble(p) : 0),
            plan.respond(
                scenario,
                (p, changes) -> {
                  if (counts.test(p)) {
                    inFunds.apply(p, changes);
                  }
                })));
  }

  private LineValue value(LineOfBusiness line, Totals totals) {
    double bestEstimate = central.value(totals);
    double discretionary = Math.max(0, bestEstimate - central.guaranteed(totals));
    return new LineValue(
        line,
        bestEstimate,
        bestEstimate - discretionary,
        discretionary,
        totals.of(withOptions),
        totals.benefits(central.full()),
        totals.leg(central.full(), Leg.EXPENSE),
        totals.leg(central.full(), Leg.PREMIUM),
        totals.of(surrenderValue));
  }

  /** What death would cost today, on which the MCR's capital at risk rests (Art. 251). */
  private static double costOfDeath(ValuedPolicy valued) {
    Contract contract = valued.contract();
    double floor = contract.floor(valued.standing().today() + 1, 1);
    return valued.policy().count() * Math.max(floor, contract.dueOnDeath());
  }
}
