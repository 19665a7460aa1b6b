package org.riserva.bench.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.IntToDoubleFunction;
import org.riserva.bench.cluster.Meter.Step;
import org.riserva.bench.insurer.MadeUpInsurer;
import org.riserva.engine.valuation.Portfolio;
import org.riserva.evidence.Entries;
import org.riserva.server.client.BundleZip;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the two tables of docs/cluster.md, which explains the model. */
@Command(
    name = "cluster",
    showDefaultValues = true,
    description = "Measures tasks and traffic as CPU time and bytes, and projects a cluster.")
public final class ClusterProjection implements Callable<Integer> {
  private static final int WARM_UP_POLICIES = 100_000;
  private static final double MEGA = 1e6;

  @Option(names = "--sample", description = "Policies in the close that is measured.")
  private int sample = 1_000_000;

  @Option(names = "--policies", description = "Policies in the close that is projected.")
  private long policies = 100_000_000;

  @Option(names = "--nodes")
  private int nodes = 16;

  @Option(names = "--cores", description = "Of each node.")
  private int cores = 4;

  @Option(names = "--network", description = "MB a second into the leader.")
  private double network = 1000;

  @Option(names = "--database", description = "MB a second into or out of the archive.")
  private double database = 200;

  private double totalAlone;
  private double totalTogether;

  @Override
  public Integer call() throws IOException {
    Path work = Path.of(System.getProperty("riserva.root", "."), "src/bench/target/cluster");
    Path out = work.resolve("out");
    Meter.close(bundle(WARM_UP_POLICIES, work), out);
    Path bundle = bundle(sample, work);
    Meter meter = Meter.close(bundle, out);
    long input = Files.size(bundle);
    long output = Files.size(out.resolve(Entries.POLICIES));
    showMeasured(meter, input, output);
    showProjected(meter, input, output);
    return 0;
  }

  /** Zipped, as the server keeps it. */
  private static Path bundle(int size, Path work) throws IOException {
    Path folder = work.resolve("bundle");
    MadeUpInsurer.large(size, 1).write(folder, MadeUpInsurer.DATE);
    return Files.write(work.resolve("bundle.zip"), BundleZip.of(folder, Map.of()));
  }

  private void showMeasured(Meter meter, long input, long output) {
    double millions = sample / MEGA;
    int paths = meter.tasks(Step.SIMULATE);
    double blocks = (double) sample / Portfolio.BLOCK;
    print("| Measured on %,d policies | CPU time | Bytes |%n|---|--:|--:|", sample);
    measured("Reading a million policies (bytes: their zip)", meter, Step.READ, millions, input);
    measured("Surveying a million policies", meter, Step.SURVEY, millions, 0);
    measured("Planning", meter, Step.PLAN, 1, 0);
    long sums = meter.bytes(Step.SIMULATE);
    measured("Task: one of " + paths + " blocks of paths", meter, Step.SIMULATE, paths, sums);
    measured("The leader receives and adds it", meter, Step.MERGE_PATHS, paths, 0);
    measured(
        "A node takes the means over all paths", meter, Step.MEANS, 1, meter.bytes(Step.MEANS));
    measured("Task: a block of policies", meter, Step.VALUE, blocks, meter.bytes(Step.VALUE));
    measured("A helper serialises it", meter, Step.SEND, blocks, 0);
    measured("The leader deserialises it", meter, Step.RECEIVE, blocks, 0);
    measured("The leader adds, hashes and writes it", meter, Step.WRITE, blocks, output);
    measured("Results and reports", meter, Step.REPORT, 1, 0);
  }

  private static void measured(String name, Meter meter, Step step, double units, long bytes) {
    String size = bytes == 0 ? "" : String.format(Locale.ROOT, "%.2f MB", bytes / units / MEGA);
    print("| %s | %,.1f ms | %s |", name, 1000 * meter.seconds(step) / units, size);
  }

  private void showProjected(Meter meter, long input, long output) {
    double scale = (double) policies / sample;
    print(
        "%n| Projected for %,d policies, %d cores a node | 1 node | %d nodes |%n|---|--:|--:|",
        policies, cores, nodes);
    projected("Fetching the bundle, once for each node", n -> n * scale * input / MEGA / database);
    projected("Reading it, on one thread of every node", n -> scale * meter.seconds(Step.READ));
    projected("Surveying it, on every node", n -> scale * meter.seconds(Step.SURVEY) / cores);
    projected("Planning, paths, means and reports", n -> fixed(meter, n));
    projected("Valuing the policies and writing their rows", n -> scale * valuing(meter, n));
    projected("Archiving the rows", n -> scale * output / MEGA / database);
    print("| **The close** | **%,.0f s** | **%,.0f s** |", totalAlone, totalTogether);
    print(
        "%nOn %d nodes, valuing is the longest of: processors %,.0f s, the leader's writing %,.0f s,"
            + " its network %,.0f s (%,.0f GB).",
        nodes,
        scale * computing(meter, nodes),
        scale * meter.seconds(Step.WRITE),
        scale * traffic(meter, nodes) / network,
        scale * traffic(meter, nodes) / 1000);
  }

  private void projected(String name, IntToDoubleFunction seconds) {
    double alone = seconds.applyAsDouble(1);
    double together = seconds.applyAsDouble(nodes);
    totalAlone += alone;
    totalTogether += together;
    print("| %s | %,.0f s | %,.0f s |", name, alone, together);
  }

  /** Paths count as the leader's alone: its heap bounds how many blocks are under way. */
  private double fixed(Meter meter, int count) {
    return meter.seconds(Step.PLAN)
        + meter.seconds(Step.SIMULATE) / cores
        + meter.seconds(Step.MERGE_PATHS)
        + count * meter.seconds(Step.MEANS)
        + meter.seconds(Step.REPORT);
  }

  /** Processors, the writing thread and the network work side by side, and the slowest decides. */
  private double valuing(Meter meter, int count) {
    return Math.max(
        computing(meter, count),
        Math.max(meter.seconds(Step.WRITE), traffic(meter, count) / network));
  }

  private double computing(Meter meter, int count) {
    double carrying = (meter.seconds(Step.SEND) + meter.seconds(Step.RECEIVE)) * remote(count);
    return (meter.seconds(Step.VALUE) + meter.seconds(Step.WRITE) + carrying) / count / cores;
  }

  /** In MB. */
  private static double traffic(Meter meter, int count) {
    return meter.bytes(Step.VALUE) * remote(count) / MEGA;
  }

  /** The share of the blocks that helpers do. */
  private static double remote(int count) {
    return (count - 1.0) / count;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is no dependency.
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
