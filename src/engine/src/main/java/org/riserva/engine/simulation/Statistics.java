package org.riserva.engine.simulation;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.riserva.engine.market.Cir;
import org.riserva.engine.market.Market;
import org.riserva.engine.parallel.Progress;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.simulation.kernel.Arena;

/** The statistics that a run needs, gathered before one pass over the paths computes them all. */
public final class Statistics {
  /** About how many arrays of months by paths one block holds at once. */
  private static final int ARRAYS = 7;

  private final Map<Object, Statistic> wanted = new LinkedHashMap<>();

  /** What finished blocks have left for the next ones, until the means are known. */
  private final Queue<Memory> spare = new ConcurrentLinkedQueue<>();

  private record Memory(Arena shocks, Arena paths) {}

  /** The statistic that is registered under an equal key, or else a new one. */
  public <S extends Statistic> S shared(Class<S> type, Object key, Supplier<S> create) {
    return type.cast(wanted.computeIfAbsent(List.of(type, key), k -> create.get()));
  }

  /** The last month that any statistic reads. */
  private int months() {
    return wanted.values().stream().mapToInt(Statistic::months).max().orElse(0);
  }

  /** Simulates here, on the given threads. */
  public Means simulate(Market market, Simulation simulation, Workers workers) {
    return simulate(market, simulation, workers, block -> sums(market, simulation, block));
  }

  /** Merges the blocks' {@link #sums} in their order, wherever they are computed. */
  public Means simulate(
      Market market, Simulation simulation, Workers workers, IntFunction<double[][]> sums) {
    Means means = new Means(List.copyOf(wanted.values()), simulation);
    if (!wanted.isEmpty()) {
      long arrays = ARRAYS + 3L * market.funds().size();
      workers
          .fitting(2 * arrays * months() * 2 * simulation.pairs(0) * Double.BYTES)
          .inOrder(Progress.Phase.SIMULATING, simulation.blocks(), sums, means::add);
      spare.clear();
      means.divide();
    }
    return means;
  }

  /** The means that {@link Means#export} gave for the same statistics. */
  public Means restore(Simulation simulation, double[][][] exported) {
    spare.clear();
    return new Means(List.copyOf(wanted.values()), simulation).holding(exported);
  }

  /** Each statistic's sums over one block of paths. */
  public double[][] sums(Market market, Simulation simulation, int block) {
    List<Statistic> statistics = List.copyOf(wanted.values());
    Memory memory =
        Objects.requireNonNullElseGet(spare.poll(), () -> new Memory(new Arena(), new Arena()));
    Shocks shocks = new Shocks(simulation, block, months(), memory.shocks().reset());
    Cir cir = requireNonNull(market.rates(), "a tariff needs paths, and the market has no model");
    double[][] sums = new double[statistics.size()][];
    for (double start :
        statistics.stream().mapToDouble(Statistic::rateStart).distinct().toArray()) {
      PathBlock paths =
          new PathBlock(cir.startingAt(start), market.equity(), shocks, memory.paths().reset());
      for (int i = 0; i < sums.length; i++) {
        if (Double.compare(statistics.get(i).rateStart(), start) == 0) {
          sums[i] = statistics.get(i).sum(paths);
        }
      }
    }
    spare.add(memory);
    return sums;
  }
}
