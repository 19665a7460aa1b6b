package org.riserva.engine.capital;

/**
 * The required margin of Directive 2002/83/EC, gross of reinsurance.
 *
 * @param onReserves the first result, a share of the traditional reserves
 * @param onCapitalAtRisk the second result, a share of the death benefits above them
 * @param requiredCapital the traditional reserve plus the margin
 */
public record Solvency1(
    double margin, double onReserves, double onCapitalAtRisk, double requiredCapital) {}
