package org.riserva.bench.close;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.DigestOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.riserva.bench.insurer.MadeUpInsurer;
import org.riserva.evidence.Sha256;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times {@code riserva value} on seeded portfolios, beside the floor that their files set. */
@Command(name = "close", description = "Times whole closes with their peak memory, phase by phase.")
public final class CloseTimes implements Callable<Integer> {
  private final Path root = Path.of(System.getProperty("riserva.root", "."));

  @Option(
      names = "--policies",
      split = ",",
      defaultValue = "100000,1000000",
      description = "Sizes; 1 is Johansson's contract.")
  private List<Integer> sizes;

  @Option(names = "--threads", split = ",", defaultValue = "2")
  private List<Integer> threads;

  @Option(names = "--heap", defaultValue = "1g")
  private String heap;

  @Option(names = "--runs", defaultValue = "3", description = "The median run is shown.")
  private int runs;

  @Option(names = "--server", description = "Also close each portfolio on a new server.")
  private boolean onServer;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path work = root.resolve("src/bench/target/closes");
    Path out = work.resolve("out");
    Path johansson = root.resolve("examples/johansson");
    // The launcher builds itself and its class archive on first use, which is not to be timed.
    value(johansson, out, 1);
    for (int size : sizes) {
      Path bundle = size == 1 ? johansson : work.resolve(Integer.toString(size));
      if (size > 1) {
        MadeUpInsurer.large(size, 1).write(bundle, MadeUpInsurer.DATE);
      }
      for (int count : threads) {
        List<TimedProcess> timed = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
          timed.add(value(bundle, out, count));
        }
        timed.sort(Comparator.comparingDouble(TimedProcess::seconds));
        show(size, count, timed);
      }
      System.out.printf(
          Locale.ROOT,
          "  floor: reading, writing and hashing the same bytes  %.2f s%n",
          floor(bundle, out));
      if (onServer) {
        ServerTimes.show(root, bundle, heap);
      }
    }
    return 0;
  }

  private TimedProcess value(Path bundle, Path out, int count)
      throws IOException, InterruptedException {
    return TimedProcess.run(
        heap,
        List.of(
            root.resolve("riserva").toString(),
            "value",
            bundle.toString(),
            "--out",
            out.toString(),
            "--threads",
            Integer.toString(count)));
  }

  private static void show(int size, int count, List<TimedProcess> timed) {
    TimedProcess median = timed.get(timed.size() / 2);
    System.out.printf(
        Locale.ROOT,
        "%,d policies, %d threads: %.2f s (%.2f to %.2f), peak memory %d MB%n",
        size,
        count,
        median.seconds(),
        timed.get(0).seconds(),
        timed.get(timed.size() - 1).seconds(),
        median.peakBytes() >> 20);
    median
        .phases()
        .forEach(
            (phase, seconds) ->
                System.out.printf(Locale.ROOT, "  %-28s %6.2f s%n", phase, seconds));
  }

  private static double floor(Path bundle, Path out) throws IOException {
    Path copy = out.resolveSibling("floor");
    long start = System.nanoTime();
    try (InputStream in =
            new DigestInputStream(
                Files.newInputStream(bundle.resolve("policies.csv")), Sha256.digest());
        OutputStream written =
            new DigestOutputStream(Files.newOutputStream(copy), Sha256.digest())) {
      in.transferTo(OutputStream.nullOutputStream());
      Files.copy(out.resolve("policies.csv"), written);
    }
    double seconds = TimedProcess.since(start);
    Files.delete(copy);
    return seconds;
  }
}
