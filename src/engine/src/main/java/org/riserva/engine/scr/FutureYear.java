package org.riserva.engine.scr;

import java.util.EnumMap;
import java.util.Map;

/**
 * One line of business some whole years from today, as it is expected to stand then.
 *
 * @param charges the rise in its best estimate if a life shock strikes then, net, less that in its
 *     recoverables, and not floored
 * @param benefits the value of those still to be paid
 * @param annuities the same for annuities alone
 * @param premiums paid in the twelve months before
 */
public record FutureYear(
    Map<Risk, Double> charges,
    double bestEstimate,
    double benefits,
    double annuities,
    double premiums) {

  public FutureYear plus(FutureYear other) {
    Map<Risk, Double> both = new EnumMap<>(Risk.class);
    both.putAll(charges);
    other.charges.forEach((risk, charge) -> both.merge(risk, charge, Double::sum));
    return new FutureYear(
        both,
        bestEstimate + other.bestEstimate,
        benefits + other.benefits,
        annuities + other.annuities,
        premiums + other.premiums);
  }
}
