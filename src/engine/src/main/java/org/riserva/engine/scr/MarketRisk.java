package org.riserva.engine.scr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.riserva.engine.regulation.RuleSet;

/**
 * The market module (Art. 164).
 *
 * @param interestScenario the direction with the larger net charge. It gives the gross charge too,
 *     and picks the correlation matrix of both totals
 */
public record MarketRisk(Charges gross, Charges net, Risk interestScenario) {
  private static final List<String> RISKS =
      List.of("interest", "equity", "property", "spread", "concentration", "currency");

  /**
   * The module's charges, all gross or all net.
   *
   * @param interest the retained one of up and down
   */
  public record Charges(
      double interestUp,
      double interestDown,
      double interest,
      double equity,
      double property,
      double spread,
      double concentration,
      double currency,
      double total) {

    /** The total less the sum of its sub-modules: zero or negative. */
    public double diversification() {
      return total - (interest + equity + property + spread + concentration + currency);
    }
  }

  /** Aggregates scenarios. A risk that has none is one that the insurer does not run. */
  public static MarketRisk of(RuleSet rules, List<Scenario> scenarios) {
    boolean up =
        interest(rules, scenarios, Risk.INTEREST_UP)
            .exceeds(interest(rules, scenarios, Risk.INTEREST_DOWN));
    return new MarketRisk(
        side(rules, scenarios, up, Charge::gross),
        side(rules, scenarios, up, Charge::net),
        up ? Risk.INTEREST_UP : Risk.INTEREST_DOWN);
  }

  public Charge total() {
    return new Charge(gross.total(), net.total());
  }

  private static Charges side(
      RuleSet rules, List<Scenario> scenarios, boolean up, ToDoubleFunction<Charge> side) {
    ToDoubleFunction<Risk> charge = risk -> side.applyAsDouble(sum(scenarios, risk));
    double interestUp = side.applyAsDouble(interest(rules, scenarios, Risk.INTEREST_UP));
    double interestDown = side.applyAsDouble(interest(rules, scenarios, Risk.INTEREST_DOWN));
    double interest = up ? interestUp : interestDown;
    double equity =
        Correlations.pair(
            rules.value("equity.correlation"),
            charge.applyAsDouble(Risk.EQUITY_TYPE1),
            charge.applyAsDouble(Risk.EQUITY_TYPE2)
                + charge.applyAsDouble(Risk.INFRASTRUCTURE)
                + charge.applyAsDouble(Risk.INFRASTRUCTURE_CORPORATE));
    double property = charge.applyAsDouble(Risk.PROPERTY);
    double spread = charge.applyAsDouble(Risk.SPREAD) + charge.applyAsDouble(Risk.SECURITISATION);
    double concentration = concentration(scenarios, side);
    double currency = side.applyAsDouble(currency(scenarios));
    double[] parts = {interest, equity, property, spread, concentration, currency};
    String matrix = up ? "market.correlation.up" : "market.correlation.down";
    return new Charges(
        interestUp,
        interestDown,
        interest,
        equity,
        property,
        spread,
        concentration,
        currency,
        Correlations.aggregate(rules, matrix, RISKS, parts));
  }

  /** One direction, added up over the currencies (Art. 165(1)). */
  private static Charge interest(RuleSet rules, List<Scenario> scenarios, Risk direction) {
    if (rules.value("interest.floor_by_currency") != 0) {
      return sum(scenarios, direction);
    }
    return scenarios.stream()
        .filter(scenario -> scenario.risk() == direction)
        .map(Scenario::loss)
        .reduce(Charge.NONE, Charge::plus)
        .floored();
  }

  private static Charge sum(List<Scenario> scenarios, Risk risk) {
    return scenarios.stream()
        .filter(scenario -> scenario.risk() == risk)
        .map(Scenario::charge)
        .reduce(Charge.NONE, Charge::plus);
  }

  /** Names are independent (Art. 183). */
  private static double concentration(List<Scenario> scenarios, ToDoubleFunction<Charge> side) {
    double squares = 0;
    for (Scenario scenario : scenarios) {
      if (scenario.risk() == Risk.CONCENTRATION) {
        double charge = side.applyAsDouble(scenario.charge());
        squares += charge * charge;
      }
    }
    return Math.sqrt(squares);
  }

  /** Each currency's worse direction, added up (Art. 188). */
  private static Charge currency(List<Scenario> scenarios) {
    Map<String, Charge> worse = new LinkedHashMap<>();
    for (Scenario scenario : scenarios) {
      if (scenario.risk() == Risk.CURRENCY_UP || scenario.risk() == Risk.CURRENCY_DOWN) {
        worse.merge(
            String.valueOf(scenario.subject()), scenario.charge(), (a, b) -> b.exceeds(a) ? b : a);
      }
    }
    return worse.values().stream().reduce(Charge.NONE, Charge::plus);
  }
}
