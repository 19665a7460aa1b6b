package org.riserva.engine.risk;

import org.jspecify.annotations.Nullable;

/**
 * Assets and first-order liabilities under one model (De Felice and Moriconi 2002, chapter 7).
 *
 * @param other cash, property and intangibles, which neither of the model's factors moves
 * @param investments bonds, equities and the other assets
 * @param assets investments and future premiums
 * @param reserveGap benefits less premiums
 * @param gap assets less benefits
 * @param investmentsAlone the value at risk of the investments
 * @param netted the value at risk of assets less benefits
 */
public record AssetLiability(
    Exposure bonds,
    Exposure equities,
    Exposure other,
    Exposure investments,
    Exposure premiums,
    Exposure assets,
    Exposure benefits,
    Exposure.Gap reserveGap,
    Exposure.Gap gap,
    Confidence confidence,
    ValueAtRisk investmentsAlone,
    ValueAtRisk netted) {

  /** The total adds the two risks, as its source does, so it allows for no diversification. */
  public record ValueAtRisk(
      @Nullable Loss interest, @Nullable Loss equity, @Nullable Double total) {}

  /**
   * The losses in the worse direction of one risk. A gain is a negative loss.
   *
   * @param move of the rate, or of the index as a share of its level
   * @param valueAtRisk the sum of the losses, or zero
   */
  public record Loss(
      double move, double investments, double premiums, double benefits, double valueAtRisk) {}
}
