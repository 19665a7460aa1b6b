package org.riserva.cli.operate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Archive;
import org.riserva.archive.audit.AuditReport;
import org.riserva.archive.audit.Checkpoint;
import org.riserva.archive.backup.BackupCheck;
import org.riserva.archive.database.ArchiveException;
import org.riserva.archive.database.DatabaseAddress;
import org.riserva.cli.console.CommandException;
import org.riserva.cli.console.Home;

/** Opens the archive that the environment names, without a server. */
final class Archives {
  private Archives() {}

  /** Work that may fail to read or write. */
  interface Work<S, T> {
    T on(S subject) throws IOException;
  }

  static <T> T open(Work<Archive, T> work) throws IOException {
    return at(
        address -> {
          try (Archive archive = Archive.open(address)) {
            return work.on(archive);
          }
        });
  }

  static <T> T at(Work<DatabaseAddress, T> work) throws IOException {
    return quietly(Home.folder(), home -> work.on(DatabaseAddress.from(System.getenv(), home)));
  }

  /** Audits a backup. The archive that the environment names is not touched. */
  static AuditReport check(Path backup, @Nullable Checkpoint checkpoint) throws IOException {
    if (!Files.isRegularFile(backup)) {
      throw new NoSuchFileException(backup.toString());
    }
    return quietly(backup, file -> BackupCheck.of(file, checkpoint));
  }

  private static <T> T quietly(Path path, Work<Path, T> work) throws IOException {
    if (System.getenv("RISERVA_DEBUG") == null) {
      // Hibernate and Flyway narrate their start, and what matters reaches us as an exception.
      Logger.getLogger("").setLevel(Level.OFF);
    }
    try {
      return work.on(path);
    } catch (ArchiveException e) {
      throw CommandException.failed(String.valueOf(e.getMessage()));
    }
  }
}
