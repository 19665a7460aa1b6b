package org.riserva.engine.reserve;

/**
 * The value of business in force, by source (Johansson 2008, section 6).
 *
 * @param financial R − V1
 * @param mortality V1 − V2
 * @param surrender V2 − V3
 * @param loading V3 − V3′
 * @param total R − V3′
 */
public record ValueInForce(
    double financial, double mortality, double surrender, double loading, double total) {

  static ValueInForce of(Reserves reserves) {
    return new ValueInForce(
        reserves.traditional() - reserves.firstOrder(),
        reserves.firstOrder() - reserves.secondOrder(),
        reserves.secondOrder() - reserves.thirdOrder(),
        reserves.thirdOrder() - reserves.thirdOrderOffice(),
        reserves.traditional() - reserves.thirdOrderOffice());
  }
}
