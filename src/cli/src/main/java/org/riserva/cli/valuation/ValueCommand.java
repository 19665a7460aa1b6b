package org.riserva.cli.valuation;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.riserva.cli.console.Exit;
import org.riserva.cli.console.Home;
import org.riserva.cli.console.Interruption;
import org.riserva.cli.console.Printable;
import org.riserva.cli.console.Running;
import org.riserva.close.Close;
import org.riserva.close.Options;
import org.riserva.evidence.Entries;
import org.riserva.evidence.RunRecord;
import org.riserva.evidence.SigningKey;
import org.riserva.report.pdf.PdfRenderer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Closes a bundle with no server. */
@Command(
    name = "value",
    header = "Values a bundle, and writes its results and report.",
    description =
        "Writes results.json, policies.csv, cashflows.csv, report.pdf, report.json, results.xlsx,"
            + " templates.xlsx"
            + " and run.json, and with the table filing the XBRL files. They replace all files of an earlier run in that folder, its evidence"
            + " pack included. A run that fails changes nothing.")
public final class ValueCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private Running running;

  @Parameters(paramLabel = "BUNDLE", description = "A folder, a zip or a workbook.")
  private Path bundle;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write.")
  private Path out;

  @Option(
      names = "--evidence",
      description = "Also write evidence.zip, signed with the key under RISERVA_HOME.")
  private boolean evidence;

  @Option(
      names = "--previous",
      paramLabel = "DIR",
      description = "The previous period's output folder or results.json, for the summary.")
  private @Nullable Path previous;

  @Option(
      names = "--what-if",
      paramLabel = "NAME=VALUE",
      description =
          "Change a setting, or one of curve_shift, mortality_scale, surrender_scale and"
              + " expense_scale. The report is marked as not for filing. May be repeated.")
  private Map<String, String> overrides = new TreeMap<>();

  @Override
  public Integer call() throws IOException {
    Options options = failingEarly(running.options(), warmRenderer());
    options = options.withPrevious(previous).withOverrides(overrides);
    SigningKey key = evidence ? SigningKey.open(Home.folder()) : null;
    spec.commandLine().getErr().println("Reading " + Printable.line(bundle));
    RunRecord run;
    try (Interruption interruption = new Interruption()) {
      run =
          Close.run(
              bundle, out, interruption.watch(key == null ? options : options.withEvidence(key)));
    }
    PrintWriter print = spec.commandLine().getOut();
    print.println("Valued " + Printable.line(run.entity()) + " at " + run.valuationDate() + ".");
    print.println("Report:   " + out.resolve(Entries.REPORT));
    print.println("Results:  " + out.resolve(Entries.RESULTS));
    RunRecord.Filed filing = run.filing();
    if (filing != null) {
      filing
          .ready()
          .forEach(
              (file, ready) ->
                  print.println(
                      "Filing:   "
                          + out.resolve(file)
                          + (ready ? ", ready" : ", NOT READY: the report says why")));
    }
    if (key != null) {
      print.println("Evidence: " + out.resolve(Close.EVIDENCE));
      print.println("Signer:   " + key.publicKeyFile());
    }
    return Exit.DONE;
  }

  /** Loads the renderer beside the valuation. */
  private static CompletableFuture<Void> warmRenderer() {
    return CompletableFuture.runAsync(
        () -> {
          try {
            PdfRenderer.warmUp();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        task -> {
          Thread thread = new Thread(task, "warm-up");
          thread.setDaemon(true);
          thread.start();
        });
  }

  /** A machine without fonts should say so before a long valuation, not after it. */
  private static Options failingEarly(Options options, CompletableFuture<Void> renderer) {
    return options.withProgress(
        (phase, done, total) -> {
          if (renderer.isCompletedExceptionally()) {
            renderer.join();
          }
          options.progress().advanced(phase, done, total);
        });
  }
}
