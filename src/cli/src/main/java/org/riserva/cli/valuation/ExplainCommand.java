package org.riserva.cli.valuation;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.riserva.cli.console.CommandException;
import org.riserva.cli.console.Exit;
import org.riserva.cli.console.Printable;
import org.riserva.cli.console.Running;
import org.riserva.cli.console.SectionPrinter;
import org.riserva.close.Workings;
import org.riserva.report.document.Document;
import org.riserva.report.document.Section;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints one policy's workings. */
@Command(
    name = "explain",
    header = "Shows how one policy's reserves come about, or a fund's book return, year by year.",
    description =
        "For each reserve, lists the payments with their probability, amount, factor and value. The"
            + " values add up to the policy's figure in policies.csv. With --fund, lists the accounts of a fund at book value in one scenario.")
public final class ExplainCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private Running running;

  @Parameters(index = "0", paramLabel = "BUNDLE", description = "A folder, a zip or a workbook.")
  private Path bundle;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "POLICY",
      description = "The policy's identifier.")
  private @Nullable String policy;

  @Option(
      names = "--fund",
      paramLabel = "NAME",
      description = "A fund at book value, in place of a policy.")
  private @Nullable String fund;

  @Option(
      names = "--scenario",
      paramLabel = "N",
      description = "Which of the fund's scenarios, counted from 1 in their order. Default: 1.")
  private @Nullable Integer scenario;

  @Option(
      names = "--year",
      paramLabel = "YEAR",
      description =
          "The policy year whose payments are listed one by one, or 0 for all. Each other year is"
              + " summed. Default: all if the payments are yearly, and otherwise the running year.")
  private @Nullable Integer year;

  @Override
  public Integer call() throws IOException {
    Document workings = workings();
    PrintWriter out = spec.commandLine().getOut();
    out.println(
        Printable.line(
            workings.entity() + " at " + workings.date() + ", in " + workings.currency()));
    out.println();
    for (Section section : workings.sections()) {
      out.println(Printable.line(section.title()));
      out.println("=".repeat(section.title().length()));
      SectionPrinter.print(section, out);
    }
    return Exit.DONE;
  }

  private Document workings() throws IOException {
    if (policy != null && fund == null && scenario == null) {
      return Workings.explain(bundle, policy, year, running.options())
          .orElseThrow(() -> lacks("policy \"" + policy + "\""));
    }
    if (policy != null || fund == null || year != null) {
      throw new ParameterException(
          spec.commandLine(),
          "Give either POLICY, with any --year, or --fund, with any --scenario.");
    }
    int number = Objects.requireNonNullElse(scenario, 1);
    return Workings.explainFund(bundle, fund, number, running.options())
        .orElseThrow(
            () ->
                lacks(
                    "fund \""
                        + fund
                        + "\" at book value that backs policies, or no scenario "
                        + number));
  }

  private CommandException lacks(String what) {
    return CommandException.badInput(Printable.line(bundle + " has no " + what));
  }
}
