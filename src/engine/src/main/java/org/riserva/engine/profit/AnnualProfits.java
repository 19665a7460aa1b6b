package org.riserva.engine.profit;

import java.util.List;

/**
 * The value in force as a stream of yearly profits, on the third-order office basis.
 *
 * @param value of all the years; its total equals R − V3′
 */
public record AnnualProfits(Profit value, List<Year> years, List<TariffProfit> tariffs) {

  /**
   * Gains, with the investment gain split as base less put.
   *
   * @param investmentBase the investment gain if nothing were guaranteed
   * @param investmentPut what the guarantees take from it
   */
  public record Profit(Gains gains, double investmentBase, double investmentPut) {
    static Profit of(Gains gains, Gains base) {
      return new Profit(gains, base.investment(), base.investment() - gains.investment());
    }
  }

  /**
   * The policy years that end within one year ahead.
   *
   * @param expected the amounts that discount, on today's curve, to the value
   */
  public record Year(int year, Profit expected, Profit value) {}

  /** The value of one tariff's profits. */
  public record TariffProfit(String tariff, Profit value) {}
}
