package org.riserva.engine.capital;

import org.jspecify.annotations.Nullable;

/**
 * The required margin of Directive 2002/83/EC.
 *
 * @param onReserves the first result, a share of the traditional reserves
 * @param onCapitalAtRisk the second result, a share of the death benefits above them
 * @param requiredCapital the traditional reserve plus the margin
 * @param reinsurance absent without treaties
 */
public record Solvency1(
    double margin,
    double onReserves,
    double onCapitalAtRisk,
    double requiredCapital,
    @Nullable Retention reinsurance) {

  /**
   * The whole company's net amounts over its gross ones, by which the two results are multiplied.
   *
   * @param grossMargin before those ratios
   * @param ofReserves at least 85%
   * @param ofCapitalAtRisk at least 50%
   */
  public record Retention(double grossMargin, double ofReserves, double ofCapitalAtRisk) {}
}
