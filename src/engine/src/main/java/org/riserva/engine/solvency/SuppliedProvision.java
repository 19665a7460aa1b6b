package org.riserva.engine.solvency;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.scr.Segment;

/**
 * Business that was valued elsewhere, on the best estimate's curve under the rules in force.
 *
 * @param segment present exactly for the {@linkplain LineOfBusiness#nonLife non-life} lines
 * @param fund whose assets stand behind it, if it is linked or shares that fund with linked
 *     business
 * @param discretionary the part of the best estimate that is future discretionary benefits
 * @param withOptions whether its contracts have options or guarantees
 * @param capitalAtRisk net of reinsurance
 * @param expectedProfit in future premiums
 * @param years 1, 2, … ahead, without a gap
 */
public record SuppliedProvision(
    String name,
    LineOfBusiness line,
    @Nullable Segment segment,
    @Nullable String fund,
    double bestEstimate,
    double discretionary,
    boolean withOptions,
    double surrenderValue,
    double capitalAtRisk,
    double expectedProfit,
    Premiums premiums,
    List<Year> years,
    List<Shocked> shocks) {

  public SuppliedProvision {
    years = List.copyOf(years);
    shocks = List.copyOf(shocks);
  }

  /**
   * The premiums of a health or non-life line, which the company's own figures leave out.
   *
   * @param earned gross, in the last twelve months
   * @param previousEarned the same in the twelve months before
   * @param written net, in the last twelve months
   */
  public record Premiums(double earned, double previousEarned, double written) {}

  /**
   * One year's undiscounted payments, which are taken to fall in its middle.
   *
   * @param discretionary the part of the benefits that is
   */
  public record Year(double benefits, double discretionary, double expenses, double premiums) {
    public double net() {
      return benefits + expenses - premiums;
    }
  }

  /**
   * The contracts that one shock touches.
   *
   * @param subject the name or the currency, for a risk that has a scenario for each
   * @param rules absent if the rise holds under both rule sets
   * @param before their best estimate
   */
  public record Shocked(
      Risk risk, @Nullable String subject, @Nullable Regime rules, double before, Charge rise) {}

  /** The value of its units, if it is linked. The best estimate stands in for a surrender value. */
  public double units() {
    return line != LineOfBusiness.UNIT_LINKED
        ? 0
        : surrenderValue > 0 ? surrenderValue : Math.max(0, bestEstimate);
  }

  public SuppliedProvision with(
      double otherValue, List<Year> otherYears, List<Shocked> otherShocks) {
    return new SuppliedProvision(
        name,
        line,
        segment,
        fund,
        otherValue,
        discretionary,
        withOptions,
        surrenderValue,
        capitalAtRisk,
        expectedProfit,
        premiums,
        otherYears,
        otherShocks);
  }

  /**
   * What another curve adds to its value: the guaranteed payments are discounted again, unless it
   * is linked.
   */
  public double rise(Curve from, Curve to) {
    ToDoubleFunction<Year> fixed = year -> year.net() - year.discretionary();
    return line == LineOfBusiness.UNIT_LINKED ? 0 : valueOf(fixed, to, 0) - valueOf(fixed, from, 0);
  }

  /** Today's value, on a curve, of one figure of the years after the first so many. */
  public double valueOf(ToDoubleFunction<Year> figure, Curve curve, int after) {
    double value = 0;
    for (int year = after; year < years.size(); year++) {
      value += figure.applyAsDouble(years.get(year)) * curve.discount(year + 0.5);
    }
    return value;
  }
}
