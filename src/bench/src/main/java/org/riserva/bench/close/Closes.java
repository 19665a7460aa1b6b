package org.riserva.bench.close;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.riserva.bench.insurer.MadeUpInsurer;
import picocli.CommandLine.Option;

/** Makes portfolios and closes them with the launcher, under the options that benchmarks share. */
final class Closes {
  final Path root = Path.of(System.getProperty("riserva.root", "."));
  private final Path work = root.resolve("src/bench/target/closes");

  @Option(names = "--heap", defaultValue = "1g")
  String heap;

  @Option(names = "--runs", defaultValue = "3", description = "The median run is shown.")
  int runs;

  @Option(names = "--realistic", description = "Closes the example's monthly tariffs instead.")
  boolean realistic;

  /** The launcher builds itself and its class archive on first use, which is not to be timed. */
  void prepare() throws IOException, InterruptedException {
    value(List.of(), bundle(1), out(0), 1);
  }

  /** Writes a portfolio of this size; 1 is Johansson's contract. */
  Path bundle(int size) throws IOException {
    if (size == 1) {
      return root.resolve("examples/johansson");
    }
    Path bundle = work.resolve((realistic ? "realistic-" : "") + size);
    (realistic ? MadeUpInsurer.realistic(size, 1) : MadeUpInsurer.large(size, 1))
        .write(bundle, MadeUpInsurer.DATE);
    return bundle;
  }

  Path out(int number) {
    return work.resolve("out" + number);
  }

  /** Runs {@code riserva value} behind a prefix, such as a command that pins it to a core. */
  TimedProcess value(List<String> prefix, Path bundle, Path out, int threads)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(prefix);
    command.addAll(List.of(root.resolve("riserva").toString(), "value", bundle.toString()));
    command.addAll(List.of("--out", out.toString(), "--threads", Integer.toString(threads)));
    return TimedProcess.run(heap, command);
  }
}
