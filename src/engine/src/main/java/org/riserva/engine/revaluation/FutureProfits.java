package org.riserva.engine.revaluation;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.solvency.RiskGroup;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Sum;
import org.riserva.engine.valuation.Totals;

/**
 * Plans the expected profit in future premiums (Art. 260), and adds it up by homogeneous risk
 * group.
 */
final class FutureProfits {
  private final Plan plan;
  private final Sum difference;

  FutureProfits(Plan plan, MarketScenario scenario, Split central) {
    this.plan = plan;
    Measure unpaid =
        plan.whereAsked(
            Experience.BEST_ESTIMATE.upTo(Experience.Horizon.PAID), scenario, Rule.FULL);
    difference = plan.sum(p -> p.standing().premiumsDue() ? p.value(unpaid) - central.value(p) : 0);
  }

  List<RiskGroup> groups(LineOfBusiness line, Totals totals) {
    return plan.tariffsInUse().stream()
        .filter(tariff -> LineOfBusiness.of(tariff) == line)
        .map(FutureProfits::group)
        .distinct()
        .map(
            name ->
                new RiskGroup(
                    name, line, totals.where(tariff -> group(tariff).equals(name)).of(difference)))
        .toList();
  }

  private static String group(Tariff tariff) {
    return requireNonNullElse(tariff.assumptions().solvency().riskGroup(), tariff.name());
  }
}
