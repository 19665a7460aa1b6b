package org.riserva.engine.revaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.payment.Leg;
import org.riserva.engine.regulation.RuleSet;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.solvency.CashFlowYear;
import org.riserva.engine.solvency.LineValue;
import org.riserva.engine.solvency.LineYear;
import org.riserva.engine.solvency.Revaluation;
import org.riserva.engine.solvency.SolvencyInputs;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Series;
import org.riserva.engine.valuation.Sum;
import org.riserva.engine.valuation.Totals;
import org.riserva.engine.valuation.ValuedPolicy;
import org.riserva.engine.valuation.reinsurance.Cession;
import org.riserva.engine.valuation.reinsurance.Cessions;

/**
 * Plans the best estimate on one curve, with its payments, its recoverables and every life shock.
 * What only some curves need is planned when it is asked for.
 */
final class Liabilities {
  private final Plan plan;
  private final MarketScenario scenario;
  private final LifeShocks shocks;
  private final Cessions cessions;
  private final Split central;
  private final MassLapse leaving;
  private final LifeResponses life;
  private final Sum withOptions;
  private final Sum surrenderValue;
  private final Sum capitalAtRisk;
  private final Series payments;
  private final @Nullable Recoverables recoverables;
  private @Nullable FutureCharges future;
  private @Nullable FutureProfits profits;
  private @Nullable Series guaranteedPayments;

  Liabilities(Plan plan, MarketScenario scenario, LifeShocks shocks, Cessions cessions) {
    this.plan = plan;
    this.scenario = scenario;
    this.shocks = shocks;
    this.cessions = cessions;
    Split base = Split.on(plan, Experience.BEST_ESTIMATE, scenario);
    central = base;
    withOptions = plan.sum(p -> p.standing().hasOptions() ? base.value(p) : 0);
    surrenderValue = plan.sum(ValuedPolicy::surrenderValue);
    capitalAtRisk = plan.sum(this::capitalAtRisk);
    payments = CashFlows.register(plan, base.full());
    leaving = new MassLapse(plan, scenario, shocks);
    life = new LifeResponses(plan, scenario, shocks, leaving, cessions);
    recoverables = cessions.any() ? new Recoverables(plan, base, cessions) : null;
  }

  /** Plans the charges of future years, for a risk margin. */
  void projectCharges() {
    if (future == null) {
      future = new FutureCharges(plan, scenario, shocks, leaving, cessions);
    }
  }

  /** Plans the expected profit in future premiums. */
  void valueFutureProfits() {
    if (profits == null) {
      profits = new FutureProfits(plan, scenario, central);
    }
  }

  /** Plans each line's payments by year, with the discretionary ones apart. */
  void splitPayments() {
    guaranteedPayments = CashFlows.register(plan, central.minimum());
  }

  MarketScenario scenario() {
    return scenario;
  }

  double capitalAtRisk(Totals totals) {
    return totals.of(capitalAtRisk);
  }

  Split central() {
    return central;
  }

  /** Absent without treaties. */
  @Nullable Recoverables recoverables() {
    return recoverables;
  }

  CashFlows cashFlows(Totals totals) {
    return new CashFlows(totals, payments);
  }

  /** Each line that has policies, with its payments by year if they are wanted. */
  List<Revaluation.Line> lines(Totals all, RuleSet rules, SolvencyInputs inputs, boolean byYear) {
    Recoverables.Adjusted ceded = recoverables == null ? null : recoverables.under(rules, inputs);
    List<Revaluation.Line> lines = new ArrayList<>();
    for (LineOfBusiness line : LineOfBusiness.values()) {
      if (plan.tariffsInUse().stream().anyMatch(tariff -> LineOfBusiness.of(tariff) == line)) {
        Totals totals = all.where(tariff -> LineOfBusiness.of(tariff) == line);
        LineValue value = value(line, totals);
        lines.add(
            new Revaluation.Line(
                value,
                totals.of(capitalAtRisk),
                life.ofBestEstimate(totals),
                future == null
                    ? List.of()
                    : future.years(
                        totals, cashFlows(totals), ceded == null ? 1 : ceded.received(totals)),
                byYear ? years(value, totals) : List.of(),
                ceded == null
                    ? List.of()
                    : ceded.ceded(totals, life).stream()
                        .map(one -> byYear ? one : one.withoutYears())
                        .toList(),
                profits == null ? List.of() : profits.groups(line, totals),
                null));
      }
    }
    return lines;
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

  private List<LineYear> years(LineValue value, Totals totals) {
    List<CashFlowYear> full = cashFlows(totals).byYear();
    List<CashFlowYear> least =
        value.discretionary() > 0
            ? new CashFlows(totals, requireNonNull(guaranteedPayments)).byYear()
            : full;
    List<LineYear> years = new ArrayList<>();
    for (CashFlowYear year : full) {
      int index = year.year() - 1;
      double discretionary = net(year) - (index < least.size() ? net(least.get(index)) : 0);
      double benefits = net(year) - year.expenses() + year.premiums();
      years.add(
          new LineYear(
              year.year(),
              benefits - discretionary,
              discretionary,
              year.expenses(),
              year.premiums(),
              0,
              0));
    }
    return years;
  }

  private static double net(CashFlowYear year) {
    return year.deaths()
        + year.surrenders()
        + year.maturities()
        + year.annuities()
        + year.expenses()
        - year.premiums();
  }

  /**
   * What death would cost today less the best estimate, both net of reinsurance (Art. 251(1)(e)).
   */
  private double capitalAtRisk(ValuedPolicy row) {
    Contract contract = row.contract();
    double floor = contract.floor(row.standing().today() + 1, 1);
    double onDeath = row.policy().count() * Math.max(floor, contract.dueOnDeath());
    double atRisk = onDeath - central.value(row);
    for (Cession cession : cessions.of(row)) {
      atRisk -= cession.ofDeath(1) * onDeath - cession.value(central.full());
    }
    return Math.max(0, atRisk);
  }
}
