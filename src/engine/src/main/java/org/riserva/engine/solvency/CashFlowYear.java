package org.riserva.engine.solvency;

/**
 * The expected payments of one year of the projection, undiscounted: each is its market value over
 * the discount factor of its date.
 *
 * @param year from 1, for the first twelve months
 * @param presentValue of benefits and expenses less premiums; the years add up to the best estimate
 */
public record CashFlowYear(
    int year,
    double deaths,
    double surrenders,
    double maturities,
    double annuities,
    double expenses,
    double premiums,
    double presentValue) {}
