package org.riserva.engine.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.simulation.GivenScenarios;
import org.riserva.engine.simulation.MartingaleTest;
import org.riserva.engine.simulation.ScenarioChecks;
import org.riserva.engine.simulation.ScenarioLayout;
import org.riserva.engine.simulation.Simulation;

/**
 * How the paths were drawn, and how well they reprice the market.
 *
 * @param paths in antithetic pairs, unless they are given
 * @param batches the independent groups of paths whose spread gives each standard error
 * @param martingaleTests empty if no policy needs paths. Those of given scenarios are taken before
 *     they are rescaled
 * @param given null where the paths were drawn from the models
 */
public record SimulationQuality(
    int paths,
    long seed,
    int batches,
    List<MartingaleTest> martingaleTests,
    @Nullable Given given) {

  /** What the user's own scenarios hold, and how they start against the curve. */
  public record Given(ScenarioLayout layout, List<ScenarioChecks.Start> start) {}

  /** Takes the tests of the paths that were drawn. */
  static SimulationQuality of(Simulation simulation, List<MartingaleTest> tests) {
    GivenScenarios given = simulation.given();
    return new SimulationQuality(
        simulation.paths(),
        simulation.seed(),
        simulation.batches(),
        given == null ? tests : given.checks().martingaleTests(),
        given == null ? null : new Given(given.layout(), given.checks().start()));
  }
}
