package org.riserva.engine.filing;

import org.riserva.engine.extrapolation.RiskFreeTerms;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.run.Results;
import org.riserva.engine.solvency.SolvencyInputs;

/** Which long-term guarantee measures and transitionals a close uses. */
record Measures(boolean volatilityAdjustment, boolean transitional, boolean phaseIn) {
  static Measures of(Draft draft) {
    SolvencyInputs inputs = draft.inputs().solvency();
    RiskFreeTerms.Published published = inputs.riskFree().published();
    RiskFreeTerms.Extrapolation own = inputs.riskFree().extrapolation();
    boolean reviewed = Regime.inForceOn(draft.date()) == Regime.RULES_2027;
    double adjustment = 0;
    if (reviewed && inputs.riskFree().spreads() != null) {
      adjustment = inputs.riskFree().spreads().currency();
    } else if (published != null) {
      adjustment = published.adjusted() == null ? 0 : published.volatilityAdjustment();
    } else if (own != null) {
      adjustment = reviewed ? own.adjustment2027() : own.adjustment2016();
    }
    Results results = draft.results();
    if (results != null) {
      adjustment = results.standardFormula().curve().volatilityAdjustment();
    }
    return new Measures(
        adjustment != 0,
        inputs.provisions().deductions(draft.date()).values().stream()
            .anyMatch(deduction -> deduction != 0),
        reviewed && inputs.riskFree().phasesIn());
  }

  boolean any() {
    return volatilityAdjustment || transitional || phaseIn;
  }
}
