package org.riserva.cli.operate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.riserva.archive.backup.Backup;
import org.riserva.cli.console.Exit;
import org.riserva.cli.console.NewFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Copies the whole archive into one file. */
@Command(
    name = "backup",
    header = "Writes the whole archive to a zip, or checks such a zip.",
    description = {
      "Reads the database that RISERVA_DB_URL names, or the embedded one, for which the server"
          + " must be stopped. The signing key is not included: keep RISERVA_HOME/keys apart."
    })
public final class BackupCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description = "The zip. Unless it is checked, it must not exist yet.")
  Path file;

  @Option(
      names = "--check",
      description =
          "Writes nothing, and checks that FILE is whole, would restore, and agrees with its ledger.")
  boolean check;

  @Override
  public Integer call() throws IOException {
    if (check) {
      return LedgerCommand.conclude(Archives.check(file, null), spec.commandLine().getOut());
    }
    Archives.open(archive -> NewFile.write(file, out -> Backup.write(archive, out)));
    spec.commandLine().getOut().println("The archive is backed up in " + file);
    return Exit.DONE;
  }
}
