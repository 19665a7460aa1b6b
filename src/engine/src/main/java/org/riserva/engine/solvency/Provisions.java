package org.riserva.engine.solvency;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.scr.RiskMargin;

/**
 * The technical provisions and their workings.
 *
 * @param lines those that have policies
 * @param capitalAtRisk Σ over policies of max(0, today's death benefit − best estimate)
 */
public record Provisions(
    List<Line> lines, double capitalAtRisk, List<CashFlowYear> cashFlows, RiskMargin riskMargin) {

  public Provisions {
    lines = List.copyOf(lines);
    cashFlows = List.copyOf(cashFlows);
  }

  /**
   * One line of business.
   *
   * @param riskMargin its share of the whole, in proportion to the margin it would need alone
   * @param recoverables from reinsurers
   */
  public record Line(LineValue value, double riskMargin, double recoverables) {}

  public double sum(ToDoubleFunction<Line> figure) {
    return lines.stream().mapToDouble(figure).reduce(0, Double::sum);
  }

  /** A figure of one line, or zero where it has no policies. */
  public double of(LineOfBusiness business, ToDoubleFunction<Line> figure) {
    return sum(line -> line.value().line() == business ? figure.applyAsDouble(line) : 0);
  }

  public double discretionary() {
    return sum(line -> line.value().discretionary());
  }
}
