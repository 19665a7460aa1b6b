package org.riserva.engine.revaluation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.extrapolation.InterestShock;
import org.riserva.engine.extrapolation.RiskFree;
import org.riserva.engine.regulation.Change;
import org.riserva.engine.regulation.RuleSet;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.FutureYear;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.scr.Scenario;
import org.riserva.engine.solvency.LineValue;
import org.riserva.engine.solvency.LineYear;
import org.riserva.engine.solvency.Revaluation;
import org.riserva.engine.solvency.RiskGroup;
import org.riserva.engine.solvency.SuppliedProvision;

/**
 * Takes the provisions that were computed elsewhere to each rule set. On another curve than theirs,
 * the guaranteed payments are discounted again, unless the business is linked.
 */
final class Elsewhere {
  private final List<SuppliedProvision> supplied;
  private final RiskFree inForce;

  Elsewhere(List<SuppliedProvision> supplied, RiskFree inForce) {
    this.supplied = supplied;
    this.inForce = inForce;
  }

  List<Revaluation.Line> lines(RuleSet rules, RiskFree curves, boolean byYear) {
    return supplied.stream()
        .map(one -> line(one, rules, curves.adjusted().curve(), byYear))
        .toList();
  }

  /** Their side of the market shocks. */
  List<Scenario> scenarios(RuleSet rules, RiskFree curves) {
    List<Scenario> scenarios = new ArrayList<>();
    for (SuppliedProvision one : supplied) {
      scenarios.add(interest(one, Risk.INTEREST_UP, InterestShock.UP, rules, curves));
      scenarios.add(interest(one, Risk.INTEREST_DOWN, InterestShock.DOWN, rules, curves));
      for (SuppliedProvision.Shocked shock : shocks(one, rules)) {
        if (!shock.risk().life() && (!isInterest(shock.risk()) || shock.subject() != null)) {
          scenarios.add(
              Scenario.ofLiabilities(shock.risk(), shock.subject(), shock.before(), shock.rise()));
        }
      }
    }
    return scenarios;
  }

  /**
   * A shocked value that names no rule set is that of the one in force. It moves to other curves as
   * the payments' does, and without one the payments alone answer the shock.
   */
  private Scenario interest(
      SuppliedProvision one, Risk risk, InterestShock direction, RuleSet rules, RiskFree curves) {
    Charge rise =
        Charge.unabsorbed(one.rise(curves.adjusted().curve(), curves.shockedAdjusted(direction)));
    for (SuppliedProvision.Shocked shock : shocks(one, rules)) {
      if (shock.risk() == risk && shock.subject() == null) {
        double ofPayments =
            one.rise(inForce.adjusted().curve(), inForce.shockedAdjusted(direction));
        rise =
            shock.rules() == null
                ? shock.rise().plus(rise.minus(Charge.unabsorbed(ofPayments)))
                : shock.rise();
      }
    }
    return Scenario.ofLiabilities(risk, null, bestEstimate(one, curves.adjusted().curve()), rise);
  }

  private Revaluation.Line line(SuppliedProvision one, RuleSet rules, Curve curve, boolean byYear) {
    double value = bestEstimate(one, curve);
    double expenses = one.valueOf(SuppliedProvision.Year::expenses, curve, 0);
    double premiums = one.valueOf(SuppliedProvision.Year::premiums, curve, 0);
    Map<Risk, Revaluation.Effect> life = new EnumMap<>(Risk.class);
    for (SuppliedProvision.Shocked shock : shocks(one, rules)) {
      boolean filtered =
          !EnumSet.of(Risk.EXPENSE, Risk.DISABILITY, Risk.REVISION).contains(shock.risk());
      if (shock.risk().life() && (shock.rise().net() > 0 || !filtered)) {
        life.put(shock.risk(), new Revaluation.Effect(shock.before(), shock.rise()));
      }
    }
    return new Revaluation.Line(
        new LineValue(
            one.line(),
            value,
            value - one.discretionary(),
            one.discretionary(),
            one.withOptions() ? value : 0,
            value - expenses + premiums,
            expenses,
            premiums,
            one.surrenderValue()),
        one.capitalAtRisk(),
        life,
        future(one, value, life, curve),
        byYear ? years(one) : List.of(),
        List.of(),
        List.of(new RiskGroup(one.name(), one.line(), one.expectedProfit())),
        one);
  }

  /**
   * Each charge runs off with the benefits, as does whatever of the value the payments do not
   * explain.
   */
  private static List<FutureYear> future(
      SuppliedProvision one, double value, Map<Risk, Revaluation.Effect> life, Curve curve) {
    double today = one.valueOf(SuppliedProvision.Year::benefits, curve, 0);
    double unexplained = value - one.valueOf(SuppliedProvision.Year::net, curve, 0);
    List<FutureYear> future = new ArrayList<>();
    for (int t = 0; t < one.years().size(); t++) {
      double benefits = one.valueOf(SuppliedProvision.Year::benefits, curve, t) / curve.discount(t);
      double left = today > 0 ? benefits / today : 1;
      Map<Risk, Double> charges = new EnumMap<>(Risk.class);
      life.forEach((risk, response) -> charges.put(risk, left * response.rise().net()));
      double net = one.valueOf(SuppliedProvision.Year::net, curve, t) / curve.discount(t);
      future.add(
          new FutureYear(
              charges,
              net + left * unexplained,
              benefits,
              0,
              t == 0 ? 0 : one.years().get(t - 1).premiums()));
    }
    return future;
  }

  private static List<LineYear> years(SuppliedProvision one) {
    List<LineYear> years = new ArrayList<>();
    for (SuppliedProvision.Year year : one.years()) {
      years.add(
          new LineYear(
              years.size() + 1,
              year.benefits() - year.discretionary(),
              year.discretionary(),
              year.expenses(),
              year.premiums(),
              0,
              0));
    }
    return years;
  }

  private double bestEstimate(SuppliedProvision one, Curve curve) {
    return one.bestEstimate() + one.rise(inForce.adjusted().curve(), curve);
  }

  /** Those that hold under some rules, which may lie part of the way from one set to the other. */
  private static List<SuppliedProvision.Shocked> shocks(SuppliedProvision one, RuleSet rules) {
    return one.shocks().stream()
        .filter(
            shock ->
                shock.rules() == null || shock.rules() == rules.regimeOf(subject(shock.risk())))
        .toList();
  }

  private static Change subject(Risk risk) {
    if (isInterest(risk)) {
      return Change.INTEREST_SHOCKS;
    }
    return EnumSet.range(Risk.EQUITY_TYPE1, Risk.INFRASTRUCTURE_CORPORATE).contains(risk)
        ? Change.SYMMETRIC_ADJUSTMENT
        : Change.OTHER;
  }

  private static boolean isInterest(Risk risk) {
    return risk == Risk.INTEREST_UP || risk == Risk.INTEREST_DOWN;
  }
}
