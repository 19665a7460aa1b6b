package org.riserva.cli.valuation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.riserva.cli.console.Exit;
import org.riserva.cli.console.NewFile;
import org.riserva.cli.console.Printable;
import org.riserva.cli.console.Running;
import org.riserva.close.Options;
import org.riserva.close.ScenarioExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Exports the paths of a close. */
@Command(
    name = "scenarios",
    header = "Writes a bundle's simulated paths as a table of scenarios.",
    description = "Saved in a bundle as scenarios.csv, the table replaces that bundle's models.",
    sortOptions = false)
public final class ScenariosCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "BUNDLE", description = "A folder, a zip or a workbook.")
  private Path bundle;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "A CSV file to create. Default: standard output.")
  private @Nullable Path file;

  @Option(
      names = "--years",
      paramLabel = "N",
      description =
          "How far ahead. Default: to the end of the longest policy, and at least 30 years.")
  private @Nullable Integer years;

  @Option(names = "--monthly", description = "Write every month, and not only whole years.")
  private boolean monthly;

  @Option(
      names = "--what-if",
      paramLabel = "NAME=VALUE",
      description = "Change a setting, such as paths or seed. May be repeated.")
  private Map<String, String> overrides = new TreeMap<>();

  @Mixin private Running running;

  @Override
  public Integer call() throws IOException {
    Options options = running.options().withOverrides(overrides);
    PrintWriter out = spec.commandLine().getOut();
    if (file == null) {
      ScenarioExport.write(bundle, years, monthly, options, out);
      if (out.checkError()) {
        throw new IOException("standard output was closed before the table's end");
      }
      return Exit.DONE;
    }
    NewFile.write(
        file,
        stream -> {
          Writer text = new OutputStreamWriter(stream, UTF_8);
          ScenarioExport.write(bundle, years, monthly, options, text);
          text.flush();
        });
    out.println("Wrote " + Printable.line(file) + ".");
    return Exit.DONE;
  }
}
