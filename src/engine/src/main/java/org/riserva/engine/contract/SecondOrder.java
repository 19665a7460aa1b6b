package org.riserva.engine.contract;

import org.riserva.engine.mortality.MortalityTable;

/**
 * The realistic mortality.
 *
 * @param scale multiplies the table's rates
 * @param riskLoading λ of Wang's transform of survival; positive lengthens lives
 */
public record SecondOrder(MortalityTable table, double scale, double riskLoading) {}
