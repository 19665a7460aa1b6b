package org.riserva.archive.database;

import java.nio.file.Path;
import java.util.Map;

/** The database that holds the archive: PostgreSQL, or H2 in a file under Riserva's home. */
public record DatabaseAddress(String url, String user, String password, Timeouts timeouts) {
  private static final String POSTGRESQL = "jdbc:postgresql:";

  public DatabaseAddress {
    if (!url.startsWith(POSTGRESQL) && !url.startsWith("jdbc:h2:")) {
      throw new ArchiveException("RISERVA_DB_URL must start with jdbc:postgresql: or jdbc:h2:");
    }
  }

  public DatabaseAddress(String url, String user, String password) {
    this(url, user, password, Timeouts.USUAL);
  }

  /** Reads {@code RISERVA_DB_URL} and the other {@code RISERVA_DB_} variables. */
  public static DatabaseAddress from(Map<String, String> environment, Path home) {
    String url = environment.getOrDefault("RISERVA_DB_URL", "");
    if (url.isBlank()) {
      return embedded(home);
    }
    return new DatabaseAddress(
        url.strip(),
        environment.getOrDefault("RISERVA_DB_USER", ""),
        environment.getOrDefault("RISERVA_DB_PASSWORD", ""),
        Timeouts.from(environment));
  }

  /** H2 in {@code home/archive}. It opens no port, and one process at a time may use it. */
  public static DatabaseAddress embedded(Path home) {
    String file = home.toAbsolutePath().resolve("archive/riserva").toString();
    if (file.contains(";")) {
      throw new ArchiveException("The embedded database cannot be kept in a path with a semicolon");
    }
    // Without "retry", interrupting one thread in a read would close the file for all.
    // The file is never closed. H2 2.2 can mark it as cleanly shut down while it lists dead chunks
    // whose space was reused after a crash, and then refuses it ("Double mark"). Without that mark
    // it always recovers, and Connections.makeDurable has put every write on the disk. The same
    // message has been reported of 2.3, and a file may have been written by 2.2.
    return new DatabaseAddress(
        "jdbc:h2:retry:"
            + file
            + ";DB_CLOSE_DELAY=-1;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=60000;TRACE_LEVEL_FILE=0",
        "riserva",
        "");
  }

  /** The same database, for a migration or a restore. */
  public DatabaseAddress patient() {
    return new DatabaseAddress(url, user, password, Timeouts.PATIENT);
  }

  public boolean postgresql() {
    return url.startsWith(POSTGRESQL);
  }

  /** Leaves out the password and the URL's parameters, which may hold one. */
  @Override
  public String toString() {
    return url.split("[?;]", 2)[0];
  }
}
