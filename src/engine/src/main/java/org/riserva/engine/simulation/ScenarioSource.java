package org.riserva.engine.simulation;

import org.riserva.engine.market.Fund;
import org.riserva.engine.market.Market;

/** Where a run's paths come from. It is read from several threads at once. */
public interface ScenarioSource {

  /** One block's random numbers. Its paths hold until the next are asked for, or it is closed. */
  interface Draw extends AutoCloseable {
    /** The paths on these numbers, with the rates' factor starting at a given value. */
    Paths startingAt(double rateStart);

    @Override
    void close();
  }

  /** The scenarios that the simulation is given, or else the paths of the market's own models. */
  static ScenarioSource of(Market market, Simulation simulation) {
    GivenScenarios given = simulation.given();
    return given == null
        ? new ModelScenarios(market, simulation)
        : new GivenSource(given, simulation, market.funds());
  }

  /** How many paths there are, and how they fall into blocks and batches. */
  Simulation simulation();

  /** The terms of the zero-coupon bonds that the paths price, in years, rising. */
  double[] terms();

  /** A block, as far as a month ahead. No path depends on how far that is. */
  Draw draw(int block, int months);

  /** Roughly the standard deviation of the logarithm of a fund's growth, by month ahead. */
  double[] logDeviations(Fund fund, double rateStart);

  /** About how much memory one open block takes. */
  long bytesPerBlock(int months);

  /** Lets go of any memory that was kept for further blocks. */
  void release();
}
