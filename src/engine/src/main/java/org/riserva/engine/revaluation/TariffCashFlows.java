package org.riserva.engine.revaluation;

import java.util.List;

/**
 * One tariff's expected payments under the rules in force. Their present values add up to its best
 * estimate.
 *
 * @param periods by month for five years and by year after that, until the last payment
 */
public record TariffCashFlows(String tariff, List<CashFlowPeriod> periods) {}
