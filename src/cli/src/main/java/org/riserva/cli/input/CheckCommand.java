package org.riserva.cli.input;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.riserva.bundle.Bundle;
import org.riserva.bundle.BundleSummary;
import org.riserva.bundle.portfolio.ControlTotal;
import org.riserva.cli.console.CommandException;
import org.riserva.cli.console.Exit;
import org.riserva.cli.console.Printable;
import org.riserva.close.FilingFiles;
import org.riserva.close.Forecast;
import org.riserva.close.Options;
import org.riserva.engine.filing.Finding;
import org.riserva.engine.filing.Submission;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code riserva check}: makes every check that a close makes, and values nothing. */
@Command(
    name = "check",
    header = "Lists a bundle's problems by file, row and cause.",
    description =
        "Also lists what a filing still lacks, and estimates the close's heap and time. Exits with 0 if the bundle can be valued in this heap,"
            + " even with warnings, and with 2 if not.")
public final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "BUNDLE", description = "A folder, a zip or an .xlsx workbook.")
  private Path path;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    try (Bundle bundle = Bundle.open(path)) {
      bundle.warnings().forEach(warning -> out.println("warning: " + warning));
      if (bundle instanceof Bundle.Rejected rejected) {
        rejected.problems().forEach(out::println);
        spec.commandLine()
            .getErr()
            .println("riserva: this bundle cannot be valued until these problems are fixed");
        return Exit.BAD_INPUT;
      }
      var accepted = (Bundle.Accepted) bundle;
      describe(accepted, out);
      FilingFiles.check(accepted)
          .submissions()
          .forEach((file, submission) -> describe(file, submission, out));
      Forecast forecast = Forecast.of(accepted.inputs(), Options.defaults());
      if (!forecast.fits()) {
        throw CommandException.badInput(forecast.describe());
      }
      out.println(forecast.describe());
      int warnings = bundle.warnings().size();
      out.println(
          warnings == 0 ? "No problems." : "No problems, " + count(warnings, "warning") + ".");
      return Exit.DONE;
    }
  }

  private static void describe(Bundle.Accepted bundle, PrintWriter out) {
    BundleSummary summary = bundle.summary();
    out.println(Printable.line(summary.entity()) + " at " + summary.valuationDate());
    out.printf(
        Locale.ROOT,
        "%s, %s, %s; sum insured %,.2f %s%n",
        count(summary.policies(), "policy row"),
        count(summary.tariffs(), "tariff"),
        count(summary.funds(), "fund"),
        summary.sumInsured(),
        summary.currency());
    for (ControlTotal total : bundle.controlTotals()) {
      out.println(total.name() + " of " + total.expected().toPlainString() + " is met");
    }
  }

  private static void describe(String file, Submission submission, PrintWriter out) {
    String taxonomy = file + ", under taxonomy " + submission.module().taxonomy().version();
    out.println(
        taxonomy
            + (submission.ready()
                ? ", lacks nothing that shows before the valuation."
                : ", will NOT BE READY:"));
    for (Finding finding : submission.findings()) {
      out.println(
          "  "
              + finding.severity().name().toLowerCase(Locale.ROOT)
              + ": "
              + Printable.line(finding.toString()));
    }
  }

  private static String count(long number, String thing) {
    return String.format(Locale.ROOT, "%,d %s%s", number, thing, number == 1 ? "" : "s");
  }
}
