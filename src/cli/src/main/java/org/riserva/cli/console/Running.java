package org.riserva.cli.console;

import java.io.PrintWriter;
import org.riserva.close.Options;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that values something. */
public final class Running {
  private static final int MOST_THREADS = 1024;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use; the results do not depend on it. Default: all processors.")
  private int threads = Runtime.getRuntime().availableProcessors();

  /** Options that report progress and warnings on standard error. */
  public Options options() {
    if (threads < 1 || threads > MOST_THREADS) {
      throw CommandException.badInput(
          "--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
    }
    PrintWriter err = command.commandLine().getErr();
    return Options.defaults()
        .withThreads(threads)
        .withProgress(new ProgressLines(err))
        .withWarnings(warning -> err.println("Warning: " + warning));
  }
}
