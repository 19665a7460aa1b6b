package org.riserva.engine.profit;

import java.util.List;

/**
 * The value in force by risk-adjusted discounting under one scenario, beside the risk-neutral one
 * (De Felice and Moriconi 2002, chapter 8).
 */
public record RiskAdjusted(
    Scenario scenario, Comparison portfolio, List<TariffComparison> tariffs) {

  /**
   * The two assumptions of the method, each compounded yearly.
   *
   * @param fundReturn what every fund, index and reserve earns in every year
   */
  public record Scenario(double fundReturn, double discountRate) {}

  /**
   * The two methods. A cost of guarantees is the value in force without them, less that with them.
   *
   * @param gains the risk-adjusted value, by source
   * @param riskNeutral R − V3′
   * @param guaranteesLeftOut their risk-neutral cost less what the scenario sees of it
   */
  public record Comparison(
      Gains gains,
      double guaranteesInScenario,
      double riskNeutral,
      double riskNeutralWithoutGuarantees,
      double guarantees,
      double guaranteesLeftOut) {}

  /** The two methods for one tariff. */
  public record TariffComparison(String tariff, Comparison comparison) {}
}
