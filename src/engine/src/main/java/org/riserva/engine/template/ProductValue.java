package org.riserva.engine.template;

import org.riserva.engine.scr.LineOfBusiness;

/**
 * One tariff's figures for S.14.01.
 *
 * @param contracts in force; a policy of several rows counts with its first
 * @param surrenderable those of them that can be surrendered for a value
 * @param bestEstimate gross of reinsurance, and with any surplus funds still in it
 * @param surrenderableEstimate the part of it from those that can be surrendered
 * @param futurePremiums their value today
 */
public record ProductValue(
    String tariff,
    LineOfBusiness line,
    double contracts,
    double surrenderable,
    double bestEstimate,
    double surrenderableEstimate,
    double futurePremiums,
    double capitalAtRisk,
    double surrenderValue) {}
