package org.riserva.engine.revaluation;

/**
 * The expected payments of some months ahead, undiscounted. A payment at a month's start belongs to
 * that month.
 *
 * @param firstMonth from 1
 * @param expenses with commission
 * @param presentValue of benefits and expenses less premiums
 */
public record CashFlowPeriod(
    int firstMonth,
    int lastMonth,
    double deaths,
    double surrenders,
    double maturities,
    double annuities,
    double expenses,
    double premiums,
    double presentValue) {}
