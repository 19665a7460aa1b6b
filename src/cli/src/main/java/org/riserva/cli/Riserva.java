package org.riserva.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.riserva.cli.analysis.CompareCommand;
import org.riserva.cli.analysis.FairPriceCommand;
import org.riserva.cli.audit.KeyCommand;
import org.riserva.cli.audit.ReplayCommand;
import org.riserva.cli.audit.VerifyCommand;
import org.riserva.cli.console.Exit;
import org.riserva.cli.estimate.CalibrateCommand;
import org.riserva.cli.estimate.MortalityCommand;
import org.riserva.cli.input.CheckCommand;
import org.riserva.cli.input.InitCommand;
import org.riserva.cli.operate.BackupCommand;
import org.riserva.cli.operate.DemoCommand;
import org.riserva.cli.operate.EngineCommand;
import org.riserva.cli.operate.LedgerCommand;
import org.riserva.cli.operate.ResetPasswordCommand;
import org.riserva.cli.operate.RestoreCommand;
import org.riserva.cli.operate.ServerCommand;
import org.riserva.cli.valuation.ExplainCommand;
import org.riserva.cli.valuation.ScenariosCommand;
import org.riserva.cli.valuation.ValueCommand;
import org.riserva.close.Close;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code riserva} command, which only dispatches. */
@Command(
    name = "riserva",
    description = "Closes a life insurer's quarter: reserves, risk capitals and Solvency II.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Riserva.Release.class,
    usageHelpAutoWidth = true,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:Done", "1:Failed, or did not verify", "2:Bad input or usage"})
public final class Riserva {
  private Riserva() {}

  /** The commands, in the order of the help. */
  private static Map<String, Class<?>> commands() {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    commands.put("init", InitCommand.class);
    commands.put("check", CheckCommand.class);
    commands.put("value", ValueCommand.class);
    commands.put("explain", ExplainCommand.class);
    commands.put("verify", VerifyCommand.class);
    commands.put("replay", ReplayCommand.class);
    commands.put("key", KeyCommand.class);
    commands.put("compare", CompareCommand.class);
    commands.put("fair-price", FairPriceCommand.class);
    commands.put("calibrate", CalibrateCommand.class);
    commands.put("scenarios", ScenariosCommand.class);
    commands.put("mortality", MortalityCommand.class);
    commands.put("demo", DemoCommand.class);
    commands.put("server", ServerCommand.class);
    commands.put("backup", BackupCommand.class);
    commands.put("restore", RestoreCommand.class);
    commands.put("ledger", LedgerCommand.class);
    commands.put("engine", EngineCommand.class);
    commands.put("reset-password", ResetPasswordCommand.class);
    commands.put("completion", Completion.class);
    return commands;
  }

  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    System.exit(run(out, err, args));
  }

  /** Runs a command line and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = new CommandLine(new Riserva());
    Map<String, Class<?>> commands = commands();
    // Reading every command's annotations would slow each start, so only the named one is added.
    if (args.length > 0 && commands.containsKey(args[0]) && !args[0].equals("completion")) {
      line.addSubcommand(args[0], commands.get(args[0]));
    } else {
      commands.forEach(line::addSubcommand);
    }
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((mistake, given) -> usage(mistake, given.length == 0))
        .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, err));
    try {
      return line.execute(args);
    } catch (VirtualMachineError | LinkageError failure) {
      return Failures.report(failure, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int usage(ParameterException mistake, boolean bare) {
    CommandLine command = mistake.getCommandLine();
    PrintWriter err = command.getErr();
    if (bare) {
      command.usage(err);
    } else {
      err.println("riserva: " + mistake.getMessage());
      UnmatchedArgumentException.printSuggestions(mistake, err);
      err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return Exit.BAD_INPUT;
  }

  @Command(
      name = "completion",
      header = "Prints a completion script for bash and zsh.",
      description = "Turn it on with: source <(riserva completion)")
  static final class Completion extends AutoComplete.GenerateCompletion {}

  static final class Release implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"riserva " + Close.version()};
    }
  }
}
