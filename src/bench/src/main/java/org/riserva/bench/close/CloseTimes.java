package org.riserva.bench.close;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.DigestOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.riserva.bench.server.ServerTimes;
import org.riserva.evidence.Sha256;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times {@code riserva value} on seeded portfolios, beside the floor that their files set. */
@Command(name = "close", description = "Times whole closes with their peak memory, phase by phase.")
public final class CloseTimes implements Callable<Integer> {
  @Mixin private Closes closes;

  @Option(
      names = "--policies",
      split = ",",
      defaultValue = "100000,1000000",
      description = "Sizes; 1 is Johansson's contract.")
  private List<Integer> sizes;

  @Option(names = "--threads", split = ",", defaultValue = "2")
  private List<Integer> threads;

  @Option(names = "--server", description = "Also close each portfolio on a new server.")
  private boolean onServer;

  @Override
  public Integer call() throws IOException, InterruptedException {
    closes.prepare();
    Path out = closes.out(0);
    for (int size : sizes) {
      Path bundle = closes.bundle(size);
      for (int count : threads) {
        List<TimedProcess> timed = new ArrayList<>();
        for (int run = 0; run < closes.runs; run++) {
          timed.add(closes.value(List.of(), bundle, out, count));
        }
        System.out.printf(
            Locale.ROOT, "%,d policies, %d threads: %s", size, count, TimedProcess.describe(timed));
      }
      System.out.printf(
          Locale.ROOT,
          "  floor: reading, writing and hashing the same bytes  %.2f s%n",
          floor(bundle, out));
      if (onServer) {
        ServerTimes.show(closes.root, bundle, closes.heap);
      }
    }
    return 0;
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
