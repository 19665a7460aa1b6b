package org.riserva.bench.kernel;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * Nanoseconds for each path of a block, in the kernels and in the plain loops that they replace.
 */
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(KernelBenchmark.PATHS)
@State(Scope.Thread)
public class KernelBenchmark {
  static final int PATHS = 512;

  private final double[] values = new Random(1).doubles(PATHS, -0.1, 0.1).toArray();
  private final double[] others = new Random(2).doubles(PATHS).toArray();
  private final double[] results = new double[PATHS];
  private final double[] scratch = new double[PATHS];

  @Benchmark
  public double[] exp() {
    System.arraycopy(values, 0, results, 0, PATHS);
    Vectors.exp(results, scratch);
    return results;
  }

  @Benchmark
  public double[] expByStrictMath() {
    Arrays.setAll(results, i -> StrictMath.exp(values[i]));
    return results;
  }

  @Benchmark
  public double dot() {
    return Vectors.dot(values, others);
  }

  @Benchmark
  public double dotByOneSum() {
    double sum = 0;
    for (int i = 0; i < PATHS; i++) {
      sum += values[i] * others[i];
    }
    return sum;
  }
}
