package org.riserva.engine.solvency;

import org.riserva.engine.scr.LineOfBusiness;

/**
 * The best estimate of one line of business: benefits + expenses − premiums, and also guaranteed +
 * discretionary.
 *
 * @param discretionary what the best estimate exceeds its value under the guaranteed rule by,
 *     floored at zero for the line as a whole
 * @param withOptions the part of the best estimate from policies with a guarantee on linked
 *     benefits, a conversion option or a surrender value
 */
public record LineValue(
    LineOfBusiness line,
    double bestEstimate,
    double guaranteed,
    double discretionary,
    double withOptions,
    double benefits,
    double expenses,
    double premiums,
    double surrenderValue) {

  LineValue plus(LineValue other) {
    return new LineValue(
        line,
        bestEstimate + other.bestEstimate,
        guaranteed + other.guaranteed,
        discretionary + other.discretionary,
        withOptions + other.withOptions,
        benefits + other.benefits,
        expenses + other.expenses,
        premiums + other.premiums,
        surrenderValue + other.surrenderValue);
  }

  /** The same without some of its discretionary benefits. */
  LineValue less(double amount) {
    double share = bestEstimate > 0 ? Math.max(0, Math.min(1, withOptions / bestEstimate)) : 0;
    return plus(new LineValue(line, -amount, 0, -amount, -amount * share, -amount, 0, 0, 0));
  }
}
