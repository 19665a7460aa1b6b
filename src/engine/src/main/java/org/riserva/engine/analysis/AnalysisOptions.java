package org.riserva.engine.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.profit.NewPolicy;
import org.riserva.engine.profit.RiskAdjusted.Scenario;
import org.riserva.engine.risk.Confidence;

/**
 * Which of the analyses that cost extra valuations are wanted.
 *
 * @param confidence of the values at risk
 * @param runOffRate the flat rate of the run-off; absent for no run-off
 * @param scenario of risk-adjusted discounting; absent for none
 * @param newPolicies to test for profit
 */
public record AnalysisOptions(
    boolean sensitivities,
    boolean assetLiability,
    Confidence confidence,
    @Nullable Double runOffRate,
    boolean annualProfits,
    @Nullable Scenario scenario,
    boolean valuationRates,
    boolean rationalSurrender,
    List<NewPolicy> newPolicies) {

  public static final AnalysisOptions NONE =
      new AnalysisOptions(
          false, false, Confidence.DEFAULT, null, false, null, false, false, List.of());

  public AnalysisOptions {
    newPolicies = List.copyOf(newPolicies);
  }
}
