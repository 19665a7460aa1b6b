package org.riserva.cli.operate;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.riserva.archive.Credentials;
import org.riserva.archive.people.Passwords;
import org.riserva.cli.console.Exit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lets whoever owns the installation back in. */
@Command(
    name = "reset-password",
    header = "Gives an administrator a new password, without a login.",
    description = {
      "Prints the password once, revokes the user's tokens, and records both in the ledger. Writes"
          + " to the database that RISERVA_DB_URL names, or to the embedded one, for which the"
          + " server must be stopped."
    })
public final class ResetPasswordCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "USER",
      defaultValue = "admin",
      description = "An administrator of all entities. Default: admin.")
  String user;

  @Override
  public Integer call() throws IOException {
    String password = Passwords.generate();
    String hash = new Passwords(Passwords.ROUNDS).hash(password);
    PrintWriter out = spec.commandLine().getOut();
    return Archives.open(
        archive -> {
          archive.change(transaction -> Credentials.recover(transaction, user, hash));
          out.println("Login: " + user + " / " + password + " (shown once)");
          out.println("The user's tokens are revoked, and the ledger records this reset.");
          return Exit.DONE;
        });
  }
}
