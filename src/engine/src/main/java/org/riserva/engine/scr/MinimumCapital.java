package org.riserva.engine.scr;

import java.util.List;
import org.riserva.engine.regulation.RuleSet;

/**
 * The MCR (Art. 248 to 251): the linear figure, held within the corridor, and at least the absolute
 * floor.
 *
 * @param linear for life and non-life business together
 * @param nonLife the segments that have any business
 */
public record MinimumCapital(
    Volumes volumes,
    double linear,
    double floor,
    double cap,
    double combined,
    double absoluteFloor,
    double total,
    List<NonLife> nonLife) {

  /** The results of engine 0.1.0 have no segments. */
  public MinimumCapital {
    nonLife = nonLife == null ? List.of() : List.copyOf(nonLife);
  }

  /**
   * One segment's volumes, net of reinsurance and floored at zero, and its part of the linear MCR.
   *
   * @param premiums written in the last twelve months
   */
  public record NonLife(Segment segment, double bestEstimate, double premiums, double linear) {
    public static NonLife of(RuleSet rules, Segment segment, double bestEstimate, double premiums) {
      double provisions = Math.max(0, bestEstimate);
      double written = Math.max(0, premiums);
      return new NonLife(
          segment,
          provisions,
          written,
          rules.value("mcr.non_life.provisions", segment.key()) * provisions
              + rules.value("mcr.non_life.premiums", segment.key()) * written);
    }
  }

  public double linearNonLife() {
    return sum(nonLife);
  }

  public double linearLife() {
    return linear - linearNonLife();
  }

  private static double sum(List<NonLife> segments) {
    return segments.stream().mapToDouble(NonLife::linear).reduce(0, Double::sum);
  }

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
    return of(rules, volumes, List.of(), scr);
  }

  public static MinimumCapital of(
      RuleSet rules, Volumes volumes, List<NonLife> nonLife, double scr) {
    double linear =
        rules.value("mcr.linear", "guaranteed") * volumes.guaranteed()
            + rules.value("mcr.linear", "discretionary") * volumes.discretionary()
            + rules.value("mcr.linear", "unit_linked") * volumes.unitLinked()
            + rules.value("mcr.linear", "other") * volumes.other()
            + rules.value("mcr.linear", "capital_at_risk") * volumes.capitalAtRisk()
            + sum(nonLife);
    double floor = rules.value("mcr.corridor", "floor") * scr;
    double cap = rules.value("mcr.corridor", "cap") * scr;
    double combined = Math.min(Math.max(linear, floor), cap);
    double absolute = rules.value("mcr.absolute_floor");
    return new MinimumCapital(
        volumes, linear, floor, cap, combined, absolute, Math.max(combined, absolute), nonLife);
  }
}
