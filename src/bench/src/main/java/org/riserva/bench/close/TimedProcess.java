package org.riserva.bench.close;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * One finished run of the launcher.
 *
 * @param peakBytes the most resident memory; zero where the system does not tell
 * @param phases seconds by the phase that the progress lines named
 */
record TimedProcess(double seconds, long peakBytes, Map<String, Double> phases) {

  static TimedProcess run(String heap, List<String> command)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("JAVA_TOOL_OPTIONS", "-Xmx" + heap);
    long start = System.nanoTime();
    Process process = builder.start();
    Map<String, Double> phases = new LinkedHashMap<>();
    List<String> said = new ArrayList<>();
    Thread listener = new Thread(() -> listen(process, start, phases, said));
    listener.start();
    long peak = 0;
    while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, highWater(process.pid()));
    }
    double seconds = since(start);
    listener.join();
    if (process.exitValue() != 0) {
      throw new IOException(String.join("\n", said));
    }
    return new TimedProcess(seconds, peak, phases);
  }

  static TimedProcess median(List<TimedProcess> runs) {
    return runs.stream()
        .sorted(Comparator.comparingDouble(TimedProcess::seconds))
        .toList()
        .get(runs.size() / 2);
  }

  /** The median run, with the range of all and a line for each phase. */
  static String describe(List<TimedProcess> runs) {
    TimedProcess median = median(runs);
    DoubleSummaryStatistics all =
        runs.stream().mapToDouble(TimedProcess::seconds).summaryStatistics();
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "%.2f s (%.2f to %.2f), peak memory %d MB%n",
                median.seconds,
                all.getMin(),
                all.getMax(),
                median.peakBytes >> 20));
    median.phases.forEach(
        (phase, seconds) ->
            text.append(String.format(Locale.ROOT, "  %-28s %6.2f s%n", phase, seconds)));
    return text.toString();
  }

  static double since(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  private static void listen(
      Process process, long start, Map<String, Double> phases, List<String> said) {
    String phase = "Starting";
    long from = start;
    try (BufferedReader lines = process.errorReader(StandardCharsets.UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        said.add(line);
        if (!line.startsWith("Picked up")) {
          phases.merge(phase, since(from), Double::sum);
          from = System.nanoTime();
          phase =
              line.equals("Valuing the policies: 100%")
                  ? "Reporting"
                  : line.replaceFirst("(?<=^Reading) .*|:.*", "");
        }
      }
      phases.merge(phase, since(from), Double::sum);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static long highWater(long pid) {
    try (Stream<String> lines = Files.lines(Path.of("/proc", Long.toString(pid), "status"))) {
      return lines
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException | UncheckedIOException ended) {
      return 0;
    }
  }
}
