package org.riserva.engine.scr;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.riserva.engine.regulation.RuleSet;

/**
 * The modules and their total, the basic SCR (Dir. Annex IV).
 *
 * @param intangibles added without diversification, and the same gross and net
 */
public record BasicScr(
    Charge market,
    Charge counterparty,
    Charge life,
    Charge health,
    Charge nonLife,
    double intangibles,
    Charge total) {
  private static final List<String> MODULES =
      List.of("market", "default", "life", "health", "non_life");

  public static BasicScr of(
      RuleSet rules,
      Charge market,
      Charge counterparty,
      Charge life,
      Charge health,
      Charge nonLife,
      double intangibleAssets) {
    List<Charge> modules = List.of(market, counterparty, life, health, nonLife);
    double intangibles = rules.value("intangible.shock") * intangibleAssets;
    Charge total =
        new Charge(
            aggregate(rules, modules, Charge::gross) + intangibles,
            aggregate(rules, modules, Charge::net) + intangibles);
    return new BasicScr(market, counterparty, life, health, nonLife, intangibles, total);
  }

  /** The total less the sum of its parts: zero or negative. */
  public Charge diversification() {
    Charge parts = market.plus(counterparty).plus(life).plus(health).plus(nonLife);
    return total.plus(parts.plus(Charge.unabsorbed(intangibles)).times(-1));
  }

  /** The adjustment for technical provisions: −max(0, min(BSCR − nBSCR, FDB)) (Art. 206). */
  public double absorptionByProvisions(double discretionaryBenefits) {
    return 0 - Math.max(0, Math.min(total.gross() - total.net(), discretionaryBenefits));
  }

  private static double aggregate(
      RuleSet rules, List<Charge> modules, ToDoubleFunction<Charge> side) {
    return Correlations.aggregate(
        rules, "bscr.correlation", MODULES, modules.stream().mapToDouble(side).toArray());
  }
}
