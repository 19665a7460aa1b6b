package org.riserva.cli.audit;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.riserva.cli.console.Exit;
import org.riserva.cli.console.Interruption;
import org.riserva.cli.console.Printable;
import org.riserva.cli.console.Running;
import org.riserva.close.BadInputException;
import org.riserva.close.Close;
import org.riserva.close.Replay;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Re-performs a pack's run. */
@Command(
    name = "replay",
    header = "Recomputes an evidence pack's results and compares them to the bit.",
    description = "Verifies the pack first. Lists the figures that differ, and then exits with 1.")
public final class ReplayCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private PackArguments arguments;
  @Mixin private Running running;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    Replay replay;
    try (Interruption interruption = new Interruption()) {
      replay =
          Replay.of(arguments.pack(), arguments.trusted(), interruption.watch(running.options()));
    } catch (BadInputException e) {
      out.println(
          "NOT REPRODUCED: the pack verifies, but engine "
              + Close.version()
              + " refuses its inputs.");
      e.problems().forEach(problem -> out.println("  " + problem));
      return Exit.FAILED;
    }
    arguments.print(replay.verification(), out);
    String versions =
        "Recorded by engine "
            + replay.recordedVersion()
            + ", recomputed by engine "
            + replay.currentVersion()
            + ".";
    if (replay.identical()) {
      out.println("Reproduced: results.json and policies.csv are identical to the bit.");
      out.println(Printable.line(versions));
    } else if (replay.verification().intact()) {
      out.println("NOT REPRODUCED. Figures that differ: " + replay.differing());
      out.println(Printable.line(versions));
      replay.differences().forEach(difference -> out.println("  " + Printable.line(difference)));
      long unlisted = replay.differing() - replay.differences().size();
      if (unlisted > 0) {
        out.println("  and " + unlisted + " more");
      }
    }
    return replay.identical() ? Exit.DONE : Exit.FAILED;
  }
}
