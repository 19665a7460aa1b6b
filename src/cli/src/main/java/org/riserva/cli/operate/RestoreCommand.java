package org.riserva.cli.operate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.riserva.archive.audit.ArchiveAudit;
import org.riserva.archive.audit.AuditReport;
import org.riserva.archive.backup.Restore;
import org.riserva.archive.database.DatabaseAddress;
import org.riserva.cli.console.Home;
import org.riserva.server.Secrets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Loads a backup, and checks what arrived. */
@Command(
    name = "restore",
    header = "Loads a backup into an empty database, and verifies its ledger.",
    description = {
      "Writes to the database that RISERVA_DB_URL names, or to the embedded one. It need not be"
          + " of the kind that the backup came from, and no server may have started on it."
    })
public final class RestoreCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A zip that 'riserva backup' wrote.")
  Path file;

  @Override
  public Integer call() throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new NoSuchFileException(file.toString());
    }
    Secrets.createFolder(Secrets.createFolder(Home.folder()).resolve("archive"));
    DatabaseAddress restored =
        Archives.at(
            address -> {
              Restore.into(address, file);
              return address;
            });
    spec.commandLine().getOut().println("Restored into " + restored);
    AuditReport audit =
        Archives.open(
            archive -> {
              EngineCommand.printGaps(archive, spec.commandLine().getOut());
              return new ArchiveAudit(archive).verify(null);
            });
    return LedgerCommand.conclude(audit, spec.commandLine().getOut());
  }
}
