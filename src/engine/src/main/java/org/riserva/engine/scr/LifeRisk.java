package org.riserva.engine.scr;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.riserva.engine.regulation.RuleSet;

/**
 * The life underwriting module (Art. 136).
 *
 * @param lapseScenario the one with the largest net charge, which the gross total takes as well
 */
public record LifeRisk(Charges gross, Charges net, Risk lapseScenario) {
  private static final List<String> RISKS =
      List.of(
          "mortality", "longevity", "disability", "expense", "revision", "lapse", "catastrophe");

  /**
   * The module's charges, all gross or all net.
   *
   * @param lapse the retained one of the three lapse scenarios
   */
  public record Charges(
      double mortality,
      double longevity,
      double disability,
      double expense,
      double revision,
      double lapseUp,
      double lapseDown,
      double lapseMass,
      double lapse,
      double catastrophe,
      double total) {

    /** The total less the sum of its sub-modules: zero or negative. */
    public double diversification() {
      return total
          - (mortality + longevity + disability + expense + revision + lapse + catastrophe);
    }
  }

  public static LifeRisk of(RuleSet rules, Function<Risk, Charge> charges) {
    Risk lapse = Risk.LAPSE_UP;
    for (Risk other : List.of(Risk.LAPSE_DOWN, Risk.LAPSE_MASS)) {
      if (charges.apply(other).exceeds(charges.apply(lapse))) {
        lapse = other;
      }
    }
    return new LifeRisk(
        side(rules, lapse, risk -> charges.apply(risk).gross()),
        side(rules, lapse, risk -> charges.apply(risk).net()),
        lapse);
  }

  public Charge total() {
    return new Charge(gross.total(), net.total());
  }

  private static Charges side(RuleSet rules, Risk lapseScenario, ToDoubleFunction<Risk> charge) {
    double mortality = charge.applyAsDouble(Risk.MORTALITY);
    double longevity = charge.applyAsDouble(Risk.LONGEVITY);
    double disability = charge.applyAsDouble(Risk.DISABILITY);
    double expense = charge.applyAsDouble(Risk.EXPENSE);
    double revision = charge.applyAsDouble(Risk.REVISION);
    double lapse = charge.applyAsDouble(lapseScenario);
    double catastrophe = charge.applyAsDouble(Risk.CATASTROPHE);
    double[] parts = {mortality, longevity, disability, expense, revision, lapse, catastrophe};
    return new Charges(
        mortality,
        longevity,
        disability,
        expense,
        revision,
        charge.applyAsDouble(Risk.LAPSE_UP),
        charge.applyAsDouble(Risk.LAPSE_DOWN),
        charge.applyAsDouble(Risk.LAPSE_MASS),
        lapse,
        catastrophe,
        Correlations.aggregate(rules, "life.correlation", RISKS, parts));
  }
}
