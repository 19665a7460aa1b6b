package org.riserva.cli.audit;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.riserva.cli.console.Exit;
import org.riserva.evidence.PackReader;
import org.riserva.evidence.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Checks a pack offline. */
@Command(
    name = "verify",
    header = "Checks an evidence pack's hashes and signature, offline.",
    description = "Names every changed, missing, added or repeated entry, and then exits with 1.")
public final class VerifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private PackArguments arguments;

  @Override
  public Integer call() throws IOException {
    Verification verification = PackReader.verify(arguments.pack(), arguments.trusted());
    arguments.print(verification, spec.commandLine().getOut());
    return verification.intact() ? Exit.DONE : Exit.FAILED;
  }
}
