package org.riserva.engine.scr;

/**
 * The adjustment for deferred taxes (Art. 207), by the average tax rate. All parts are zero or
 * negative.
 *
 * @param maximum the tax rate times the loss
 * @param byLiabilities the part that reverses net deferred tax liabilities
 * @param byFutureProfit the part that future taxable profit justifies
 */
public record TaxAbsorption(
    double maximum, double byLiabilities, double byFutureProfit, double total) {

  /**
   * A net deferred tax asset already on the balance sheet has the first claim on future profit.
   *
   * @param loss BSCR + the adjustment for technical provisions + operational risk
   * @param netLiability deferred tax liabilities less assets
   */
  public static TaxAbsorption of(
      double taxRate, double loss, double netLiability, double futureTaxableProfit) {
    double maximum = taxRate * loss;
    double reversed = Math.min(maximum, Math.max(0, netLiability));
    double justified = Math.max(0, taxRate * futureTaxableProfit + Math.min(0, netLiability));
    double future = Math.min(maximum - reversed, justified);
    return new TaxAbsorption(0 - maximum, 0 - reversed, 0 - future, 0 - reversed - future);
  }
}
