package org.riserva.engine.reserve;

/**
 * The embedded options. The first four figures split the first-order reserve. Readjusted premiums
 * carry options too, so a net put or call can be negative; on benefits alone neither can.
 *
 * @param benefits the first-order benefits alone
 * @param premiums the first-order premiums alone, which the reserve deducts
 * @param conversion the part of the first-order reserve that is annuity conversion options
 */
public record Options(
    double base,
    double put,
    double guaranteed,
    double call,
    Decomposition benefits,
    Decomposition premiums,
    Decomposition thirdOrder,
    Decomposition thirdOrderBenefits,
    Decomposition thirdOrderPremiums,
    double conversion) {}
