package org.riserva.engine.simulation;

import java.util.EnumMap;
import java.util.Map;
import org.riserva.engine.simulation.kernel.Arena;
import org.riserva.engine.simulation.kernel.MonthlyShocks;

/** The random numbers of one block, which every scenario shares. Not thread-safe. */
public final class Shocks {

  /** The model's independent Brownian motions. Their numbers are part of the random streams. */
  enum Motion {
    RATE(0),
    EQUITY(1),
    REAL_RATE(2),
    PRICES(3),
    PROPERTY(4),
    SECOND_RATE(MonthlyShocks.THIRD_SOBOL);

    private final int number;

    Motion(int number) {
      this.number = number;
    }
  }

  private final long seed;
  private final int block;
  private final int pairs;
  private final int months;
  private final Arena arena;
  private final Map<Motion, double[][]> drawn = new EnumMap<>(Motion.class);

  public Shocks(Simulation simulation, int block, int months) {
    this(simulation, block, months, new Arena());
  }

  /** Shocks that hold until the arena is reset. */
  public Shocks(Simulation simulation, int block, int months, Arena arena) {
    this.arena = arena;
    this.seed = simulation.seed();
    this.block = block;
    this.pairs = simulation.pairs(block);
    this.months = months;
  }

  int paths() {
    return 2 * pairs;
  }

  int months() {
    return months;
  }

  double[] of(Motion motion, int month) {
    double[][] byMonth =
        drawn.computeIfAbsent(
            motion, m -> MonthlyShocks.of(seed, block, m.number, pairs, months, arena));
    return byMonth[month];
  }
}
