package org.riserva.engine.solvency;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.scr.RiskMargin;
import org.riserva.engine.scr.Segment;

/**
 * The technical provisions and their workings.
 *
 * @param lines those that have policies or supplied provisions
 * @param capitalAtRisk Σ over policies of max(0, today's death benefit − best estimate), net of
 *     reinsurance, with the supplied amounts
 * @param cashFlows of the valued policies, gross of reinsurance
 * @param supplied the parts of the lines that were computed elsewhere
 * @param riskGroups those whose future premiums change their value
 */
public record Provisions(
    List<Line> lines,
    double capitalAtRisk,
    List<CashFlowYear> cashFlows,
    RiskMargin riskMargin,
    List<Supplied> supplied,
    List<Reinsurer> reinsurers,
    List<RiskGroup> riskGroups) {

  /** The results of engine 0.1.0 lack the last three lists. */
  public Provisions {
    lines = List.copyOf(lines);
    cashFlows = List.copyOf(cashFlows);
    supplied = supplied == null ? List.of() : List.copyOf(supplied);
    reinsurers = reinsurers == null ? List.of() : List.copyOf(reinsurers);
    riskGroups = riskGroups == null ? List.of() : List.copyOf(riskGroups);
  }

  /**
   * One line of business. Its value and its margin are before any transitional deduction.
   *
   * @param value with what was supplied, and less any surplus funds
   * @param riskMargin its share of the whole, in proportion to the margin it would need alone
   * @param recoverables from reinsurers, after the adjustment for default
   * @param years its payments until the last; empty in the parallel run
   */
  public record Line(
      LineValue value, double riskMargin, double recoverables, Parts parts, List<LineYear> years) {
    /** The results of engine 0.1.0 lack the last two. */
    public Line {
      parts = requireNonNullElse(parts, new Parts(0, 0, 0, 0, 0, 0, 0));
      years = years == null ? List.of() : List.copyOf(years);
    }

    public double recoverablesBeforeDefault() {
      return recoverables - parts.defaultAdjustment();
    }

    /** The best estimate and the risk margin, after the transitional deduction. */
    public double total() {
      return value.bestEstimate() + riskMargin - parts.transitional();
    }
  }

  /**
   * Further amounts of a line.
   *
   * @param supplied the part of its best estimate that was computed elsewhere
   * @param surplusFunds taken out of its discretionary benefits (Dir. Art. 78(3))
   * @param defaultAdjustment in its recoverables; zero or negative
   * @param cededDiscretionary the reinsurers' part of its discretionary benefits
   * @param offRiskMargin the transitional deduction, as far as the margin reaches; zero or positive
   * @param offBestEstimate the rest of that deduction
   * @param expectedProfit in future premiums
   */
  public record Parts(
      double supplied,
      double surplusFunds,
      double defaultAdjustment,
      double cededDiscretionary,
      double offRiskMargin,
      double offBestEstimate,
      double expectedProfit) {
    public double transitional() {
      return offRiskMargin + offBestEstimate;
    }
  }

  /** A best estimate that was computed elsewhere, on this rule set's curve. */
  public record Supplied(
      String name, LineOfBusiness line, @Nullable Segment segment, double bestEstimate) {}

  public double sum(ToDoubleFunction<Line> figure) {
    return lines.stream().mapToDouble(figure).reduce(0, Double::sum);
  }

  /** A figure of one line, or zero where it has no business. */
  public double of(LineOfBusiness business, ToDoubleFunction<Line> figure) {
    return sum(line -> line.value().line() == business ? figure.applyAsDouble(line) : 0);
  }

  public double discretionary() {
    return sum(line -> line.value().discretionary());
  }

  /** The discretionary benefits net of reinsurance, which bound the loss that they can absorb. */
  public double netDiscretionary() {
    return discretionary() - sum(line -> line.parts().cededDiscretionary());
  }

  /** The expected profit in future premiums. */
  public double expectedProfit() {
    return sum(line -> line.parts().expectedProfit());
  }
}
