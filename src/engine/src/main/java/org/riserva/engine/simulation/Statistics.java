package org.riserva.engine.simulation;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.riserva.engine.market.Cir;
import org.riserva.engine.market.Market;
import org.riserva.engine.parallel.Progress;
import org.riserva.engine.parallel.Workers;

/** The statistics that a run needs, gathered before one pass over the paths computes them all. */
public final class Statistics {
  /** About how many arrays of months by paths one block holds at once. */
  private static final int ARRAYS = 7;

  private final Map<Object, Statistic> wanted = new LinkedHashMap<>();

  /** The statistic that is registered under an equal key, or else a new one. */
  public <S extends Statistic> S shared(Class<S> type, Object key, Supplier<S> create) {
    return type.cast(wanted.computeIfAbsent(List.of(type, key), k -> create.get()));
  }

  public boolean isEmpty() {
    return wanted.isEmpty();
  }

  /** The last month that any statistic reads. */
  public int months() {
    return wanted.values().stream().mapToInt(Statistic::months).max().orElse(0);
  }

  public Means simulate(Market market, Simulation simulation, Workers workers) {
    List<Statistic> statistics = List.copyOf(wanted.values());
    Means means = new Means(statistics, simulation);
    if (statistics.isEmpty()) {
      return means;
    }
    int months = months();
    long blockBytes =
        (ARRAYS + 3L * market.funds().size()) * months * 2 * simulation.pairs(0) * Double.BYTES;
    workers
        .fitting(2 * blockBytes)
        .inOrder(
            Progress.Phase.SIMULATING,
            simulation.blocks(),
            block -> sums(statistics, market, new Shocks(simulation, block, months)),
            means::add);
    means.divide();
    return means;
  }

  private static double[][] sums(List<Statistic> statistics, Market market, Shocks shocks) {
    Cir cir = requireNonNull(market.rates(), "a tariff needs paths, and the market has no model");
    double[][] sums = new double[statistics.size()][];
    for (double start :
        statistics.stream().mapToDouble(Statistic::rateStart).distinct().toArray()) {
      PathBlock paths = new PathBlock(cir.startingAt(start), market.equity(), shocks);
      for (int i = 0; i < sums.length; i++) {
        if (Double.compare(statistics.get(i).rateStart(), start) == 0) {
          sums[i] = statistics.get(i).sum(paths);
        }
      }
    }
    return sums;
  }
}
