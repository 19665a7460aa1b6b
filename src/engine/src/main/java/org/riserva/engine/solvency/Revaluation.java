package org.riserva.engine.solvency;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.extrapolation.RiskFree;
import org.riserva.engine.ownfunds.Position;
import org.riserva.engine.regulation.RuleSet;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.FutureYear;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.scr.Scenario;

/**
 * All that valuing the policies and the assets under one rule set has given.
 *
 * @param lines those that have policies
 * @param investments absent without assets
 */
public record Revaluation(
    RuleSet rules,
    RiskFree curves,
    List<Line> lines,
    double capitalAtRisk,
    List<CashFlowYear> cashFlows,
    @Nullable Investments investments) {

  /**
   * One line of business.
   *
   * @param lifeChanges the rise in its best estimate under each life shock, not yet floored
   * @param future from today until its last payment
   */
  public record Line(LineValue value, Map<Risk, Charge> lifeChanges, List<FutureYear> future) {}

  /** The market scenarios, and where the assets stand on the balance sheet. */
  public record Investments(
      List<Scenario> scenarios, List<EquityHolding> equities, Map<Position, Double> positions) {}

  public double bestEstimate() {
    return lines.stream().mapToDouble(line -> line.value().bestEstimate()).reduce(0, Double::sum);
  }
}
