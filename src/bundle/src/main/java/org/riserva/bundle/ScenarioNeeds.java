package org.riserva.bundle;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.scenario.ScenarioReader;
import org.riserva.bundle.table.Codes;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.Fund;
import org.riserva.engine.simulation.ScenarioLayout.Index;

/** What the contracts ask of a table of scenarios. */
final class ScenarioNeeds {
  private ScenarioNeeds() {}

  /** The indices that the tariffs follow. */
  static void indices(ScenarioReader scenarios, List<Tariff> inUse, Codes<Fund> funds) {
    for (Tariff tariff : inUse) {
      if (tariff.terms().interest().inflationLinked()) {
        scenarios.require(
            Index.CONSUMER_PRICES,
            "tariff " + Names.quote(tariff.name()) + " is linked to inflation");
      }
      Optional.ofNullable(tariff.terms().referenceFund())
          .flatMap(funds::find)
          .filter(fund -> fund.equityShare() > 0)
          .ifPresent(
              fund ->
                  scenarios.require(
                      Index.EQUITY, "fund " + Names.quote(fund.name()) + " holds it"));
    }
  }

  /** The indices that a fund at book value follows. */
  static void indices(ScenarioReader scenarios, BookFund fund) {
    String why = "fund " + Names.quote(fund.name()) + " holds it";
    if (fund.needsEquity()) {
      scenarios.require(Index.EQUITY, why);
    }
    if (fund.needsProperty()) {
      scenarios.require(Index.PROPERTY, why);
    }
  }

  /** The years of the longest policy that is valued on paths. */
  static void years(
      ScenarioReader scenarios, Stream<Standing> policies, Predicate<Tariff> onPaths) {
    policies
        .filter(standing -> onPaths.test(standing.tariff()))
        .max(Comparator.comparingInt(Standing::years))
        .ifPresent(
            longest ->
                scenarios.requireYears(
                    longest.years(),
                    "policy %s of tariff %s"
                        .formatted(
                            Names.quote(longest.policy().id()),
                            Names.quote(longest.policy().tariff().name()))));
  }
}
