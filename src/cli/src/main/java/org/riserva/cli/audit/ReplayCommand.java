package org.riserva.cli.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.output.ResultsJson;
import org.riserva.cli.console.Exit;
import org.riserva.cli.console.Interruption;
import org.riserva.cli.console.Printable;
import org.riserva.cli.console.Running;
import org.riserva.close.Scratch;
import org.riserva.close.replay.EngineFiles;
import org.riserva.close.replay.InstalledEngine;
import org.riserva.close.replay.Replay;
import org.riserva.close.replay.ReplayEngine;
import org.riserva.close.replay.ReplayReport;
import org.riserva.close.replay.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Re-performs a pack's run. */
@Command(
    name = "replay",
    header = "Recomputes an evidence pack's results and compares them.",
    description =
        "Verifies the pack first. The engine that made the run must give the same bytes, and another"
            + " the same figures. Otherwise this lists the largest differences, and exits with 1.")
public final class ReplayCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private PackArguments arguments;
  @Mixin private Running running;

  @Option(names = "--json", description = "Print the verdict and the differences as JSON.")
  private boolean json;

  @Option(
      names = "--engine",
      paramLabel = "FOLDER",
      description =
          "Replay on the engine in this unpacked release, built checkout or unpacked export. Its"
              + " code is run, so take it from a source that you trust.")
  private @Nullable Path engine;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    Replay replay;
    try (Interruption interruption = new Interruption();
        InstalledEngine installed =
            engine == null ? null : InstalledEngine.open(EngineFiles.in(engine))) {
      replay =
          Replay.of(
              arguments.pack(),
              arguments.trusted(),
              installed == null ? ReplayEngine.RUNNING : installed,
              interruption.watch(running.options()),
              Scratch.systemFolder());
    }
    if (json) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      ResultsJson.writeRecord(ReplayReport.of(replay), bytes);
      out.print(bytes.toString(UTF_8));
    } else {
      arguments.print(replay.verification(), out);
      if (replay.verification().intact()) {
        print(replay, out);
      }
    }
    return replay.verdict().reproduced() ? Exit.DONE : Exit.FAILED;
  }

  private static void print(Replay replay, PrintWriter out) {
    out.println(replay.verdict().sentence());
    out.println(
        Printable.line(
            "Recorded by engine "
                + replay.recordedBy()
                + ", recomputed by engine "
                + replay.replayedBy()
                + "."));
    if (replay.verdict() != Verdict.SAME_BYTES
        && !replay.replayedBy().equals(replay.recordedBy())) {
      out.println("To compare the bytes, give the engine that made the run with --engine.");
    }
    list(replay.problems(), out);
    if (!replay.corrections().isEmpty()) {
      out.println("Corrections made between the two:");
      list(replay.corrections(), out);
    }
    if (replay.differing() > 0) {
      out.println("Figures that differ: " + replay.differing() + ", the largest first");
      list(replay.differences(), out);
    }
    long unlisted = replay.differing() - replay.differences().size();
    if (unlisted > 0) {
      out.println("  and " + unlisted + " more");
    }
  }

  private static void list(List<?> items, PrintWriter out) {
    items.forEach(item -> out.println("  " + Printable.line(item)));
  }
}
