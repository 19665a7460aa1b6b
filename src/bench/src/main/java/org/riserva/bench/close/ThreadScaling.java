package org.riserva.bench.close;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Times two threads against one. The JVM compiles and collects on a second core even in a close of
 * one thread, so that close is also timed on one core. Two such closes at once, which share nothing
 * but the hardware, show how much the machine's second core can give at all.
 */
@Command(name = "threads", description = "Times two threads against one. Needs Linux's taskset.")
public final class ThreadScaling implements Callable<Integer> {
  private static final String TWO = "two threads on two cores";
  private static final String ALONE = "one thread on one core";
  private static final String TOGETHER = "the same, beside another such close";

  @Mixin private Closes closes;

  @Option(names = "--policies", defaultValue = "1000000")
  private int size;

  private final Map<String, List<TimedProcess>> timed = new LinkedHashMap<>();

  @Override
  public Integer call() throws Exception {
    closes.prepare();
    Path bundle = closes.bundle(size);
    // Taking turns spreads any drift in the machine's speed over all four.
    for (int run = 0; run < closes.runs; run++) {
      add(TWO, value("0,1", bundle, 0, 2));
      add("one thread on two cores", value("0,1", bundle, 0, 1));
      add(ALONE, value("0", bundle, 0, 1));
      FutureTask<TimedProcess> other = new FutureTask<>(() -> value("1", bundle, 1, 1));
      new Thread(other).start();
      add(TOGETHER, value("0", bundle, 0, 1));
      add(TOGETHER, other.get());
    }
    timed.forEach(
        (name, runs) -> {
          System.out.print(name + ": " + TimedProcess.describe(runs));
          System.out.printf(Locale.ROOT, "  %.2f times two threads%n", median(name) / median(TWO));
        });
    System.out.printf(
        Locale.ROOT,
        "Two cores do %.2f times the work of one here.%n",
        2 * median(ALONE) / median(TOGETHER));
    return 0;
  }

  private TimedProcess value(String cores, Path bundle, int out, int threads)
      throws IOException, InterruptedException {
    return closes.value(List.of("taskset", "-c", cores), bundle, closes.out(out), threads);
  }

  private void add(String name, TimedProcess run) {
    timed.computeIfAbsent(name, key -> new ArrayList<>()).add(run);
  }

  private double median(String name) {
    return TimedProcess.median(timed.getOrDefault(name, List.of())).seconds();
  }
}
