package org.riserva.cli.audit;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.riserva.cli.console.Exit;
import org.riserva.cli.console.Home;
import org.riserva.evidence.SigningKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Shows or changes the installation's key. */
@Command(
    name = "key",
    header = "Prints the public key that auditors should trust.",
    description =
        "Prints it as PEM on standard output, and its fingerprint on standard error. The key is"
            + " made on first use, under RISERVA_HOME.")
public final class KeyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--rotate",
      description = "Replace the key first. Old public keys are kept, and old packs still verify.")
  private boolean rotate;

  @Override
  public Integer call() throws IOException {
    SigningKey key = rotate ? SigningKey.rotate(Home.folder()) : SigningKey.open(Home.folder());
    PrintWriter err = spec.commandLine().getErr();
    spec.commandLine().getOut().print(key.signer().pem());
    err.println("Fingerprint: " + key.signer().fingerprint());
    return Exit.DONE;
  }
}
