package org.riserva.engine.simulation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.riserva.engine.market.Fund;
import org.riserva.engine.parallel.Progress;
import org.riserva.engine.parallel.Workers;

/**
 * The statistics that a run needs, gathered before a pass over the paths computes them. If they are
 * many they are computed in parts, each on the same paths, so that few sums are under way at once.
 * A task is one block of paths for one part.
 */
public final class Statistics {
  /** How many numbers a part holds, about. Every machine of a cluster must cut the same parts. */
  private static final int PART = 1 << 20;

  private final ScenarioSource source;
  private final Map<Key, Averaged> wanted = new LinkedHashMap<>();

  private final Map<Sampled, PathSample> samples = new HashMap<>();

  private record Sampled(Fund fund, double rateStart) {}

  private record Key(Class<?> type, Record within) {}

  public Statistics(ScenarioSource source) {
    this.source = source;
  }

  public ScenarioSource source() {
    return source;
  }

  /** The statistic that is registered under an equal key, or else a new one. */
  public <S extends Averaged> S shared(Class<S> type, Record key, Supplier<S> create) {
    return type.cast(wanted.computeIfAbsent(new Key(type, key), k -> create.get()));
  }

  /**
   * All that are registered of one type. Those that are no {@link Statistic} are summed by others.
   */
  public <S extends Averaged> List<S> all(Class<S> type) {
    return wanted.values().stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** A fund's whole paths, as far as a month ahead. */
  public PathSample sample(Fund fund, double rateStart, int month) {
    PathSample sample =
        samples.computeIfAbsent(
            new Sampled(fund, rateStart), key -> new PathSample(source, fund, rateStart));
    sample.reach(month);
    return sample;
  }

  /** Simulates here, on the given threads. */
  public Means simulate(Workers workers) {
    return simulate(workers, this::sums);
  }

  /** Merges the tasks' {@link #sums} in their order, wherever they are computed. */
  public Means simulate(Workers workers, IntFunction<double[][]> sums) {
    Simulation simulation = source.simulation();
    Means means = new Means(List.copyOf(wanted.values()), simulation);
    if (!wanted.isEmpty()) {
      List<List<Statistic>> parts = parts();
      int blocks = simulation.blocks();
      workers
          .fitting(2 * bytesPerTask(), bytesOfMeans())
          .inOrder(
              Progress.Phase.SIMULATING,
              parts.size() * blocks,
              sums,
              (found, task) -> means.add(parts.get(task / blocks), found, task % blocks));
      source.release();
      means.divide(all(Statistic.class));
    }
    return means;
  }

  /** The means that {@link Means#export} gave for the same statistics. */
  public Means restore(double[][][] exported) {
    source.release();
    return new Means(List.copyOf(wanted.values()), source.simulation()).holding(exported);
  }

  /** The sums of one task, by statistic. */
  public double[][] sums(int task) {
    int blocks = source.simulation().blocks();
    List<Statistic> part = parts().get(task / blocks);
    double[][] sums = new double[part.size()][];
    try (ScenarioSource.Draw draw = source.draw(task % blocks, months(part))) {
      for (double start : part.stream().mapToDouble(Statistic::rateStart).distinct().toArray()) {
        Paths paths = draw.startingAt(start);
        for (int i = 0; i < sums.length; i++) {
          if (Double.compare(part.get(i).rateStart(), start) == 0) {
            sums[i] = part.get(i).sum(paths);
          }
        }
      }
    }
    return sums;
  }

  /**
   * The memory that the means and any samples take, from the end of the simulation to the end of
   * the run.
   */
  public long bytesOfMeans() {
    int copies = 1 + source.simulation().batches();
    return wanted.values().stream()
            .mapToLong(s -> (long) Double.BYTES * s.size() * (s.byBatch() ? copies : 1))
            .sum()
        + samples.values().stream().mapToLong(PathSample::bytes).sum();
  }

  /** About how much memory a task takes while it runs. */
  public long bytesPerTask() {
    long numbers = Math.min(PART, numbers());
    return source.bytesPerBlock(months(all(Statistic.class))) + numbers * Double.BYTES;
  }

  /** How many numbers are summed over the paths. */
  public long numbers() {
    return wanted.values().stream().mapToLong(Averaged::size).sum();
  }

  private List<List<Statistic>> parts() {
    List<List<Statistic>> parts = new ArrayList<>();
    long size = PART;
    for (Statistic statistic : all(Statistic.class)) {
      if (size >= PART) {
        parts.add(new ArrayList<>());
        size = 0;
      }
      parts.get(parts.size() - 1).add(statistic);
      size += statistic.size();
    }
    return parts;
  }

  /** The last month that any of them reads. */
  private static int months(Collection<Statistic> statistics) {
    return statistics.stream().mapToInt(Statistic::months).max().orElse(0);
  }
}
