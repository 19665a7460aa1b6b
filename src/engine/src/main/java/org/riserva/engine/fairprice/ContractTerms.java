package org.riserva.engine.fairprice;

/**
 * The four numbers that price Bacinello's participating endowment, fair or not.
 *
 * @param marketRate r, continuously compounded and constant
 * @param technicalRate i, compounded yearly, which is also the minimum guaranteed
 * @param participation η, the policyholder's share of the fund's return
 * @param volatility σ of the fund
 */
public record ContractTerms(
    double marketRate, double technicalRate, double participation, double volatility) {

  /**
   * The price v* of one readjusted unit due in a year: exp(−r) + η c / (1 + i), equation 15. The
   * contract is fair when this is 1 / (1 + i).
   */
  public double valuationFactor() {
    return (1 + year().excessCost(technicalRate, participation)) / (1 + technicalRate);
  }

  /** The price of a year's put on one unit of reserve, paying max(i − I, 0): section 5. */
  public double hedgePut() {
    return year().put(technicalRate);
  }

  private FundYear year() {
    return new FundYear(marketRate, volatility);
  }
}
