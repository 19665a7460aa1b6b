package org.riserva.engine.revaluation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
import org.riserva.engine.valuation.Plan;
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

  /** The rise in the best estimate under a shock, and in its guaranteed part. */
  private record Rise(Sum gross, Sum net) {}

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
                  p -> shocked.value(p) - base.value(p));
            });
    double share = shocks.massLapse();
    add(Risk.LAPSE_MASS, p -> share * leaving.gross(p), p -> share * leaving.net(p));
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
        rises.forEach(
            (risk, rise) ->
                changes.put(risk, new Charge(totals.of(rise.gross()), totals.of(rise.net()))));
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
      Risk risk, ToDoubleFunction<ValuedPolicy> gross, ToDoubleFunction<ValuedPolicy> net) {
    rises.put(
        risk,
        risk == Risk.EXPENSE
            ? new Rise(plan.sum(gross), plan.sum(net))
            : new Rise(
                plan.sum(p -> p.ofWholePolicy(net) > 0 ? gross.applyAsDouble(p) : 0),
                plan.sum(p -> p.ofWholePolicy(net) > 0 ? net.applyAsDouble(p) : 0)));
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
