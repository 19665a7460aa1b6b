package org.riserva.engine.revaluation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.regulation.Change;
import org.riserva.engine.solvency.MeasuresImpact;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.engine.template.Templates;
import org.riserva.engine.valuation.NotComputed;

/**
 * All that Solvency II adds to a run.
 *
 * @param standardFormula under the rules in force on the valuation date
 * @param parallelRun under the other rule set
 */
public record SolvencyResults(
    StandardFormula standardFormula, StandardFormula parallelRun, Supplement solvency2) {

  /** The absent figures of the rules in force, under their keys in the results. */
  public List<NotComputed> notComputed() {
    List<NotComputed> gaps = new ArrayList<>();
    for (NotComputed gap : standardFormula.notComputed()) {
      gaps.add(new NotComputed("standardFormula." + gap.figure(), gap.reason()));
    }
    ModelNetOfAssets net = solvency2.internalModelNetOfAssets();
    String key = "solvency2.internalModelNetOfAssets";
    if (net == null) {
      gaps.add(new NotComputed(key, "the bundle lacks the table assets"));
    } else if (net.riskCapital().equity() == null) {
      gaps.add(
          new NotComputed(
              key + ".riskCapital.equity", "it needs equity_drift and the equity model"));
    }
    return gaps;
  }

  /**
   * What belongs to neither rule set alone, or only to that in force.
   *
   * @param bridge from the 2016 rules, one change after another; the last step gives those of 2027
   * @param withoutVolatilityAdjustment null if none is applied; any transitional deduction stays
   * @param notes what was assumed where the bundle is silent
   * @param longTermMeasures absent in the results of engine 0.1.0
   * @param ownVolatilityAdjustment that of the 2027 rules; null unless it was computed
   * @param withoutPhaseIn the 2027 rules at their final speed of extrapolation; null if there is no
   *     phase-in
   * @param investments null without assets
   */
  public record Supplement(
      List<TariffValue> tariffs,
      List<BridgeStep> bridge,
      @Nullable Headline withoutVolatilityAdjustment,
      @Nullable ModelNetOfAssets internalModelNetOfAssets,
      Templates templates,
      List<String> notes,
      @Nullable MeasuresImpact longTermMeasures,
      @Nullable OwnAdjustment ownVolatilityAdjustment,
      @Nullable Headline withoutPhaseIn,
      @Nullable InvestmentSummary investments) {

    public Supplement {
      tariffs = List.copyOf(tariffs);
      bridge = List.copyOf(bridge);
      notes = List.copyOf(notes);
    }
  }

  /** One tariff's best estimate, and its guaranteed part before the line's floor. */
  public record TariffValue(String tariff, double bestEstimate, double guaranteed) {}

  /** The figures once a change, and all before it, have been made. */
  public record BridgeStep(Change change, Headline after) {}
}
