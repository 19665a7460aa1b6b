package org.riserva.engine.scr;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.regulation.RuleSet;

/**
 * Operational risk (Art. 204): min(cap, max(on premiums, on provisions)) + on unit-linked expenses.
 *
 * @param volumes absent in the results of engine 0.1.0
 */
public record OperationalRisk(
    double onPremiums,
    double onProvisions,
    double cap,
    double onUnitLinked,
    double total,
    @Nullable Volumes volumes) {

  /**
   * What the charge is measured on, all gross of reinsurance. The first three are of life business,
   * and of health business that is pursued like it.
   *
   * @param premiums earned in the last twelve months, unit-linked business left out
   * @param previousPremiums the same for the twelve months before
   * @param provisions the best estimate, unit-linked business left out
   * @param unitLinkedExpenses of the last twelve months
   */
  public record Volumes(
      double premiums,
      double previousPremiums,
      double provisions,
      double unitLinkedExpenses,
      double nonLifePremiums,
      double previousNonLifePremiums,
      double nonLifeProvisions) {
    /** Without non-life business. */
    public Volumes(
        double premiums, double previousPremiums, double provisions, double unitLinkedExpenses) {
      this(premiums, previousPremiums, provisions, unitLinkedExpenses, 0, 0, 0);
    }
  }

  public static OperationalRisk of(RuleSet rules, Volumes volumes, double bscr) {
    double onPremiums =
        rules.value("operational.premiums", "factor")
                * withGrowth(rules, volumes.premiums(), volumes.previousPremiums())
            + rules.value("operational.non_life", "premiums")
                * withGrowth(rules, volumes.nonLifePremiums(), volumes.previousNonLifePremiums());
    double onProvisions =
        rules.value("operational.provisions") * Math.max(0, volumes.provisions())
            + rules.value("operational.non_life", "provisions")
                * Math.max(0, volumes.nonLifeProvisions());
    double cap = rules.value("operational.cap") * bscr;
    double onUnitLinked = rules.value("operational.unit_linked") * volumes.unitLinkedExpenses();
    double total = Math.min(cap, Math.max(onPremiums, onProvisions)) + onUnitLinked;
    return new OperationalRisk(onPremiums, onProvisions, cap, onUnitLinked, total, volumes);
  }

  private static double withGrowth(RuleSet rules, double premiums, double previous) {
    return premiums
        + Math.max(0, premiums - rules.value("operational.premiums", "growth") * previous);
  }
}
