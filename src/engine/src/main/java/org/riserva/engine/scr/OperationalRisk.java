package org.riserva.engine.scr;

import org.riserva.engine.regulation.RuleSet;

/**
 * Operational risk (Art. 204): min(cap, max(on premiums, on provisions)) + on unit-linked expenses.
 */
public record OperationalRisk(
    double onPremiums, double onProvisions, double cap, double onUnitLinked, double total) {

  /**
   * What the charge is measured on, all gross of reinsurance.
   *
   * @param premiums earned in the last twelve months, unit-linked business left out
   * @param previousPremiums the same for the twelve months before
   * @param provisions the best estimate, unit-linked business left out
   * @param unitLinkedExpenses of the last twelve months
   */
  public record Volumes(
      double premiums, double previousPremiums, double provisions, double unitLinkedExpenses) {}

  public static OperationalRisk of(RuleSet rules, Volumes volumes, double bscr) {
    double growth =
        volumes.premiums()
            - rules.value("operational.premiums", "growth") * volumes.previousPremiums();
    double onPremiums =
        rules.value("operational.premiums", "factor") * (volumes.premiums() + Math.max(0, growth));
    double onProvisions = rules.value("operational.provisions") * Math.max(0, volumes.provisions());
    double cap = rules.value("operational.cap") * bscr;
    double onUnitLinked = rules.value("operational.unit_linked") * volumes.unitLinkedExpenses();
    double total = Math.min(cap, Math.max(onPremiums, onProvisions)) + onUnitLinked;
    return new OperationalRisk(onPremiums, onProvisions, cap, onUnitLinked, total);
  }
}
