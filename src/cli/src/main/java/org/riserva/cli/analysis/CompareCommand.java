package org.riserva.cli.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.output.ResultsJson;
import org.riserva.cli.console.Exit;
import org.riserva.cli.console.Running;
import org.riserva.cli.console.SectionPrinter;
import org.riserva.close.Comparison;
import org.riserva.engine.movement.Movement;
import org.riserva.report.analysis.MovementSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The analysis of movement between two bundles. */
@Command(
    name = "compare",
    header = "Explains the change in reserves and value in force between two bundles.",
    description =
        "Splits it into exits, ageing, market, assumptions and new business, and shows what is left unexplained.")
public final class CompareCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private Running running;

  @Parameters(index = "0", paramLabel = "OPENING", description = "The earlier bundle.")
  private Path opening;

  @Parameters(
      index = "1",
      paramLabel = "CLOSING",
      description = "The later one, or another at the same date.")
  private Path closing;

  @Option(names = "--json", description = "Print the figures as JSON.")
  private boolean json;

  @Option(
      names = "--pdf",
      paramLabel = "FILE",
      description =
          "Also write a report, with both closes' key figures and the inputs that differ.")
  private @Nullable Path pdf;

  @Override
  public Integer call() throws IOException {
    Movement movement = Comparison.movement(opening, closing, running.options(), pdf);
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      ResultsJson.writeRecord(movement, bytes);
      out.print(bytes.toString(UTF_8));
    } else {
      SectionPrinter.print(MovementSection.of(movement), out);
    }
    return Exit.DONE;
  }
}
