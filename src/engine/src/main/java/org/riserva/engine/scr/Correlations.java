package org.riserva.engine.scr;

import java.util.List;
import org.riserva.engine.regulation.RuleSet;

/** Aggregation by the root of a quadratic form. */
final class Correlations {
  private Correlations() {}

  /** √(Σ Corr(i, j) × charge(i) × charge(j)), the risks being in the order of the matrix. */
  static double aggregate(RuleSet rules, String matrix, List<String> risks, double... charges) {
    double sum = 0;
    for (int i = 0; i < charges.length; i++) {
      sum += charges[i] * charges[i];
      for (int j = i + 1; j < charges.length; j++) {
        sum += 2 * rules.value(matrix, risks.get(i) + "/" + risks.get(j)) * charges[i] * charges[j];
      }
    }
    return Math.sqrt(Math.max(0, sum));
  }

  static double pair(double correlation, double first, double second) {
    return Math.sqrt(first * first + 2 * correlation * first * second + second * second);
  }
}
