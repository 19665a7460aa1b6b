package org.riserva.engine.fund;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.riserva.engine.parallel.Progress;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.pricing.BookFactors;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.ScenarioSource;
import org.riserva.engine.simulation.Simulation;
import org.riserva.engine.simulation.Statistics;
import org.riserva.engine.simulation.kernel.Arena;

/** Runs projections over all scenarios. Those that share their paths share each block's prices. */
public final class Projections {
  /** About how many factors are under way at once. */
  private static final int PART = 1 << 21;

  private final Statistics statistics;
  private final Means means;
  private final Workers workers;

  /**
   * Takes means that hold the {@link YearlyMeans} of every case, and adds their factors to them.
   */
  public Projections(Statistics statistics, Means means, Workers workers) {
    this.statistics = statistics;
    this.means = means;
    this.workers = workers;
  }

  public void run(List<FundProjection> all) {
    Map<YearlyMeans, List<FundProjection>> byPaths = new LinkedHashMap<>();
    all.forEach(one -> byPaths.computeIfAbsent(rescaling(one), key -> new ArrayList<>()).add(one));
    byPaths.forEach(
        (rescaling, projections) -> {
          int from = 0;
          long size = 0;
          for (int to = 1; to <= projections.size(); to++) {
            size += projections.get(to - 1).factors().stream().mapToLong(BookFactors::size).sum();
            if (size >= PART || to == projections.size()) {
              run(rescaling, projections.subList(from, to), size);
              from = to;
              size = 0;
            }
          }
        });
    statistics.source().release();
  }

  /** Runs one along the curve's forward rates alone. */
  public void runWithCertainty(FundProjection projection) {
    projection.add(projection.sum(rescaling(projection).certain(), new Arena(), new Arena()), 0);
  }

  private YearlyMeans rescaling(FundProjection projection) {
    FundCase projected = projection.projected();
    return YearlyMeans.request(
        projected.fund(), projected.scenario(), projection.horizon(), statistics);
  }

  private void run(YearlyMeans rescaling, List<FundProjection> part, long factors) {
    ScenarioSource source = statistics.source();
    Simulation simulation = source.simulation();
    workers
        .fitting(
            2 * (source.bytesPerBlock(rescaling.months()) + factors * Double.BYTES),
            statistics.bytesOfMeans())
        .inOrder(
            Progress.Phase.SIMULATING,
            simulation.blocks(),
            block -> sums(rescaling, part, block),
            (sums, block) -> {
              for (int i = 0; i < sums.size(); i++) {
                part.get(i).add(sums.get(i), simulation.batchOf(block));
                means.add(part.get(i).factors(), sums.get(i).factors(), block);
              }
            });
    part.forEach(projection -> means.divide(projection.factors()));
  }

  private List<FundProjection.Sums> sums(
      YearlyMeans rescaling, List<FundProjection> part, int block) {
    try (ScenarioSource.Draw draw = statistics.source().draw(block, rescaling.months())) {
      FundScenarios scenarios =
          rescaling.rescaled(
              draw.startingAt(rescaling.rateStart()), means.of(rescaling, Means.ALL));
      Arena ofFund = new Arena();
      Arena ofFactors = new Arena();
      return part.stream().map(projection -> projection.sum(scenarios, ofFund, ofFactors)).toList();
    }
  }
}
