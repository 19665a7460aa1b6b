package org.riserva.engine.run;

import java.util.List;
import java.util.Objects;
import org.riserva.engine.simulation.GivenScenarios;
import org.riserva.engine.simulation.MartingaleTest;
import org.riserva.engine.simulation.RepricedSwaption;
import org.riserva.engine.simulation.ScenarioChecks;
import org.riserva.engine.simulation.Simulation;

/**
 * How the paths were drawn, and how well they reprice the market.
 *
 * @param paths in antithetic pairs, unless they are given
 * @param batches the independent groups of paths whose spread gives each standard error
 * @param martingaleTests empty if no policy needs paths. Those of given scenarios are taken before
 *     they are rescaled
 * @param scenarioStart how given scenarios start against the curve; empty for drawn paths
 * @param swaptions those that are quoted and expire within the paths, as the paths price them
 */
public record SimulationQuality(
    int paths,
    long seed,
    int batches,
    List<MartingaleTest> martingaleTests,
    List<ScenarioChecks.Start> scenarioStart,
    List<RepricedSwaption> swaptions) {

  /** The results of engine 0.1.0 lack the last two lists. */
  public SimulationQuality {
    scenarioStart = Objects.requireNonNullElse(scenarioStart, List.of());
    swaptions = Objects.requireNonNullElse(swaptions, List.of());
  }

  /** Takes the tests of the paths that were drawn. */
  static SimulationQuality of(
      Simulation simulation, List<MartingaleTest> tests, List<RepricedSwaption> swaptions) {
    GivenScenarios given = simulation.given();
    return new SimulationQuality(
        simulation.paths(),
        simulation.seed(),
        simulation.batches(),
        given == null ? tests : given.checks().martingaleTests(),
        given == null ? List.of() : given.checks().start(),
        swaptions);
  }
}
