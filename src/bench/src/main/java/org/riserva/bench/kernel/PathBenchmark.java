package org.riserva.bench.kernel;

import net.finmath.montecarlo.BrownianMotionFromMersenneRandomNumbers;
import net.finmath.montecarlo.process.EulerSchemeFromProcessModel;
import net.finmath.time.TimeDiscretizationFromArray;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Warmup;
import org.riserva.engine.market.Cir;
import org.riserva.engine.market.Equity;
import org.riserva.engine.market.Fund;
import org.riserva.engine.simulation.PathBlock;
import org.riserva.engine.simulation.Shocks;
import org.riserva.engine.simulation.Simulation;
import org.riserva.engine.simulation.kernel.Arena;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * Path-steps a second on one thread, random numbers included: 10,000 paths of 480 months of the CIR
 * rate, the deflator and equity. Both return the mean of deflated equity.
 */
@Fork(
    value = 1,
    jvmArgs = {
      "-Xmx2g",
      "-XX:ActiveProcessorCount=1",
      "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0"
    })
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@OperationsPerInvocation(PathBenchmark.PATHS * PathBenchmark.MONTHS)
public class PathBenchmark {
  static final int PATHS = 10_000;
  static final int MONTHS = 480;

  private static final Cir CIR = new Cir(0.2, 0.035, 0.06, 0.024);
  private static final Equity EQUITY = new Equity(0.2, -0.1);

  @Benchmark
  public double riserva() {
    Simulation simulation = new Simulation(PATHS, 1);
    Fund index = new Fund("index", 1, 0, 0);
    Arena drawn = new Arena();
    Arena rolled = new Arena();
    double sum = 0;
    for (int block = 0; block < simulation.blocks(); block++) {
      Shocks shocks = new Shocks(simulation, block, MONTHS, drawn.reset());
      PathBlock paths = new PathBlock(CIR, EQUITY, null, shocks, rolled.reset());
      sum += Vectors.dot(paths.deflator(MONTHS), paths.of(index).growth(MONTHS));
    }
    return sum / PATHS;
  }

  @Benchmark
  public double finmath() {
    var times = new TimeDiscretizationFromArray(0.0, MONTHS, 1.0 / 12);
    var process =
        new EulerSchemeFromProcessModel(
            new FinmathModel(CIR, EQUITY),
            new BrownianMotionFromMersenneRandomNumbers(times, 2, PATHS, 1));
    return process
        .getProcessValue(MONTHS, FinmathModel.EQUITY)
        .div(process.getProcessValue(MONTHS, FinmathModel.ACCOUNT))
        .getAverage();
  }
}
