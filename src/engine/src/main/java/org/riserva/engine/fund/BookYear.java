package org.riserva.engine.fund;

/**
 * One year of a fund in one scenario. Balances are those at its end.
 *
 * @param payments the policies' benefits and expenses less their premiums
 * @param toShareholders below zero where they pay in
 * @param fundReturn which the next year's anniversaries credit
 */
public record BookYear(
    int year,
    double payments,
    double averageBalance,
    double income,
    double reserves,
    double toShareholders,
    double realisedGains,
    double profitReserve,
    double fundReturn,
    double bookValue,
    double marketValue,
    double benchmark,
    double cashReturn,
    double deflator) {}
