package org.riserva.bench;

import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.riserva.bench.close.AssetTimes;
import org.riserva.bench.close.CloseTimes;
import org.riserva.bench.close.FilingTimes;
import org.riserva.bench.close.ThreadScaling;
import org.riserva.bench.cluster.ClusterProjection;
import org.riserva.bench.error.SamplingError;
import org.riserva.bench.insurer.MadeUpInsurer;
import org.riserva.bench.server.ClientsBenchmark;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs one benchmark, or writes a made-up portfolio. */
@Command(
    name = "src/bench/run",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {
      CloseTimes.class,
      AssetTimes.class,
      FilingTimes.class,
      ThreadScaling.class,
      ClientsBenchmark.Run.class,
      SamplingError.class,
      ClusterProjection.class
    })
public final class Bench {
  private Bench() {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Bench()).execute(arguments));
  }

  @Command(description = "Writes a made-up bundle with 40 tariffs on 3 funds.")
  void generate(
      @Parameters(paramLabel = "FOLDER") Path folder,
      @Option(names = "--policies", defaultValue = "100000") int policies,
      @Option(names = "--seed", defaultValue = "1") long seed,
      @Option(names = "--realistic", description = "The example's monthly tariffs instead.")
          boolean realistic)
      throws IOException {
    (realistic ? MadeUpInsurer.realistic(policies, seed) : MadeUpInsurer.large(policies, seed))
        .write(folder, MadeUpInsurer.DATE);
  }

  @Command(description = "Writes the made-up insurer of the examples again.")
  void examples(@Parameters(paramLabel = "FOLDER") Path folder) throws IOException {
    MadeUpInsurer.writeExamples(folder);
  }

  @Command(description = "Runs the JMH benchmarks: paths beside finmath-lib, and the kernels.")
  void kernels(@Parameters(paramLabel = "PATTERN", defaultValue = "Benchmark") String pattern)
      throws RunnerException {
    new Runner(new OptionsBuilder().include(pattern).build()).run();
  }
}
