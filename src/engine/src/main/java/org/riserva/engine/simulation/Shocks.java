package org.riserva.engine.simulation;

import java.util.EnumMap;
import java.util.Map;
import org.riserva.engine.simulation.kernel.Arena;
import org.riserva.engine.simulation.kernel.MonthlyShocks;
import org.riserva.engine.simulation.kernel.Vectors;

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

  private final Simulation simulation;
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
    this.simulation = simulation;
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

  /**
   * The same shocks with the two motions of the rates turned, so that the first random numbers
   * drive one direction in their plane. Those are the most evenly spread, and go where they matter
   * most.
   */
  Shocks aimedAt(double onFirst, double onSecond) {
    double length = Math.sqrt(onFirst * onFirst + onSecond * onSecond);
    if (length == 0) {
      return this;
    }
    double[][] first = new double[months + 1][];
    double[][] second = new double[months + 1][];
    for (int month = 1; month <= months; month++) {
      double[] main = of(Motion.RATE, month);
      double[] rest = of(Motion.SECOND_RATE, month);
      first[month] = arena.take(paths());
      second[month] = arena.take(paths());
      Vectors.combine(onFirst / length, main, -onSecond / length, rest, 0, first[month]);
      Vectors.combine(onSecond / length, main, onFirst / length, rest, 0, second[month]);
    }
    Shocks turned = new Shocks(simulation, block, months, arena);
    turned.drawn.put(Motion.RATE, first);
    turned.drawn.put(Motion.SECOND_RATE, second);
    return turned;
  }

  double[] of(Motion motion, int month) {
    double[][] byMonth =
        drawn.computeIfAbsent(
            motion,
            m -> MonthlyShocks.of(simulation.seed(), block, m.number, pairs, months, arena));
    return byMonth[month];
  }
}
