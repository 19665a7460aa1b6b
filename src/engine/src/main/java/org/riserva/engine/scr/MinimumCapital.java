package org.riserva.engine.scr;

import org.riserva.engine.regulation.RuleSet;

/**
 * The MCR (Art. 248, 251): the linear figure, held within the corridor, and at least the absolute
 * floor.
 */
public record MinimumCapital(
    Volumes volumes,
    double linear,
    double floor,
    double cap,
    double combined,
    double absoluteFloor,
    double total) {

  /** Best estimates and capital at risk. Each is floored at zero. */
  public record Volumes(
      double guaranteed,
      double discretionary,
      double unitLinked,
      double other,
      double capitalAtRisk) {

    public Volumes {
      guaranteed = Math.max(0, guaranteed);
      discretionary = Math.max(0, discretionary);
      unitLinked = Math.max(0, unitLinked);
      other = Math.max(0, other);
      capitalAtRisk = Math.max(0, capitalAtRisk);
    }
  }

  public static MinimumCapital of(RuleSet rules, Volumes volumes, double scr) {
    double linear =
        rules.value("mcr.linear", "guaranteed") * volumes.guaranteed()
            + rules.value("mcr.linear", "discretionary") * volumes.discretionary()
            + rules.value("mcr.linear", "unit_linked") * volumes.unitLinked()
            + rules.value("mcr.linear", "other") * volumes.other()
            + rules.value("mcr.linear", "capital_at_risk") * volumes.capitalAtRisk();
    double floor = rules.value("mcr.corridor", "floor") * scr;
    double cap = rules.value("mcr.corridor", "cap") * scr;
    double combined = Math.min(Math.max(linear, floor), cap);
    double absolute = rules.value("mcr.absolute_floor");
    return new MinimumCapital(
        volumes, linear, floor, cap, combined, absolute, Math.max(combined, absolute));
  }
}
