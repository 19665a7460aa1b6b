package org.riserva.engine.revaluation;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.riserva.engine.regulation.RuleSet;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.SurrenderShock;

/**
 * A rule set's life shocks (Art. 137 to 143), as data. Rule sets with equal shocks share their
 * valuation.
 *
 * @param massLapse the share of the policies that leaves at once
 * @param pensionLapse the same for group pension business
 */
record LifeShocks(Map<Risk, Experience> experiences, double massLapse, double pensionLapse) {

  static LifeShocks of(RuleSet rules) {
    Experience central = Experience.BEST_ESTIMATE;
    Map<Risk, Experience> shocks = new EnumMap<>(Risk.class);
    shocks.put(Risk.MORTALITY, central.withMortalityFactor(1 + rules.value("life.mortality")));
    shocks.put(Risk.LONGEVITY, central.withMortalityFactor(1 - rules.value("life.longevity")));
    shocks.put(Risk.CATASTROPHE, central.withCatastrophe(rules.value("life.catastrophe")));
    shocks.put(
        Risk.EXPENSE,
        central.withExpenses(
            1 + rules.value("life.expense", "level"), rules.value("life.expense", "inflation")));
    shocks.put(
        Risk.LAPSE_UP,
        central.withLapses(SurrenderShock.times(1 + rules.value("life.lapse", "up"))));
    shocks.put(
        Risk.LAPSE_DOWN,
        central.withLapses(
            new SurrenderShock(
                1 - rules.value("life.lapse", "down"),
                0,
                rules.value("life.lapse", "down_limit"))));
    return new LifeShocks(
        Collections.unmodifiableMap(shocks),
        rules.value("life.lapse", "mass"),
        rules.value("life.lapse", "group_pension"));
  }

  /** What the catastrophe adds to the yearly death rate. */
  double catastrophe() {
    return requireNonNull(experiences.get(Risk.CATASTROPHE)).decrements().catastrophe();
  }
}
