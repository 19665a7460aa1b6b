package org.riserva.report.valuation;

import org.riserva.engine.run.Assumptions;
import org.riserva.engine.simulation.ScenarioLayout;

/** Says where a close's paths come from: one of the rate models, or the user's own scenarios. */
final class MarketWords {
  private MarketWords() {}

  static String curve(Assumptions assumptions) {
    if (assumptions.curveFromModel()) {
      return "No curve was given, so the curve is the CIR model's own.";
    }
    return assumptions.scenarios() == null
        ? "The model's short rate is shifted so that it reprices this curve exactly."
        : "The bundle's own scenarios are rescaled so that they reprice this curve exactly. Any"
            + " model's parameters below play no part in the paths.";
  }

  static String model(Assumptions assumptions) {
    if (assumptions.scenarios() != null) {
      return "Rates and indices follow the bundle's own scenarios, rescaled to each curve.";
    }
    String rate = "the Cox-Ingersoll-Ross model, shifted to fit the curve (CIR++)";
    if (assumptions.hullWhite() != null) {
      rate = "the Hull-White model, which fits the curve";
    } else if (assumptions.g2() != null) {
      rate = "the two-factor Gaussian model, shifted to fit the curve (G2++)";
    }
    return "The short rate follows "
        + rate
        + (assumptions.property() == null ? ". Equity is" : ". Equity and property are")
        + " lognormal and correlated with it.";
  }

  static String steps(Assumptions assumptions) {
    ScenarioLayout given = assumptions.scenarios();
    if (given == null) {
      return "Paths are risk-neutral, in monthly steps and antithetic pairs.";
    }
    return "The scenarios are taken as risk-neutral and equally likely."
        + (given.step() == 1
            ? ""
            : " The months between their dates are filled in by a Brownian bridge, with the"
                + " covariances that the scenarios show.");
  }

  static String limitation(Assumptions assumptions) {
    if (assumptions.scenarios() != null) {
      return "The scenarios are the bundle's own. They are tested against the curve, but the"
          + " value of guarantees rests on their volatilities, which rescaling leaves as they are.";
    }
    return (assumptions.g2() == null ? "One factor drives" : "Two factors drive")
        + " interest rates, and equity volatility is constant, so the model cannot match every"
        + " option price in the market.";
  }
}
