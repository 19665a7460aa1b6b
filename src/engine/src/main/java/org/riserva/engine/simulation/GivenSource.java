package org.riserva.engine.simulation;

import java.util.List;
import org.riserva.engine.market.Fund;

/**
 * Reads the paths from the user's own scenarios. They are the same wherever the rates' factor
 * starts, so a move of that factor is met by rescaling them to the moved curve.
 */
final class GivenSource implements ScenarioSource {
  private final GivenScenarios given;
  private final Simulation simulation;
  private final List<Fund> funds;

  GivenSource(GivenScenarios given, Simulation simulation, List<Fund> funds) {
    this.given = given;
    this.simulation = simulation;
    this.funds = funds;
  }

  @Override
  public Simulation simulation() {
    return simulation;
  }

  @Override
  public double[] terms() {
    return given.layout().terms().stream().mapToDouble(Double::doubleValue).toArray();
  }

  @Override
  public Draw draw(int block, int months) {
    GivenBlock values = given.block(simulation.first(block), simulation.size(block), months);
    Paths paths = new GivenPaths(given, values, months, funds);
    return new Draw() {
      @Override
      public Paths startingAt(double rateStart) {
        return paths;
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public double[] logDeviations(Fund fund, double rateStart) {
    return given.rescaling().of(fund, funds).logDeviations().clone();
  }

  @Override
  public long bytesPerBlock(int months) {
    long arrays = given.layout().width() + given.layout().bond(0) + 2L * funds.size();
    return arrays * months * simulation.size(simulation.blocks() - 1) * Double.BYTES;
  }

  @Override
  public void release() {}
}
