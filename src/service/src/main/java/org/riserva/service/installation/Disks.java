package org.riserva.service.installation;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.riserva.archive.Archive;

/** Whether the server has room to work: on its own disks, and on that of its database. */
public class Disks {
  /** With less, a small close may not fit, and the embedded database is about to fail. */
  private static final long LEAST_FREE_BYTES = 32L << 20;

  private static final int TRIAL_BYTES = 2 << 20;

  private final Archive archive;
  private final List<Path> folders;
  private final boolean embedded;

  /** PostgreSQL does not tell how much room it has, only that a write found none. */
  private volatile boolean databaseWasFull;

  public Disks(Archive archive, Installation installation) {
    Path home = installation.home();
    this.archive = archive;
    this.embedded = !installation.database().postgresql();
    this.folders =
        List.of(
            home,
            home.resolve("archive"),
            home.resolve("scratch"),
            Path.of(System.getProperty("java.io.tmpdir")));
  }

  /**
   * The outage behind a failure, which is remembered if it is a full disk. Libraries word that in
   * many ways or hide it, so a disk that is full now explains whatever else is unexplained.
   */
  public Optional<Outage> explain(Throwable failure) {
    Optional<Outage> outage = Outage.behind(failure);
    if (outage.equals(Optional.of(Outage.DATABASE_DISK_FULL))) {
      databaseWasFull = true;
    }
    // The embedded database closes when it cannot write, and then seems to be away.
    boolean explained = outage.isPresent() && !(embedded && outage.get() == Outage.DATABASE_AWAY);
    return explained || foldersHaveRoom() ? outage : Optional.of(Outage.DISK_FULL);
  }

  /**
   * Which disk is full, if one is. The database's is tried with a file until it takes one again.
   */
  public Optional<Outage> shortage() {
    if (!foldersHaveRoom()) {
      return Optional.of(Outage.DISK_FULL);
    }
    if (databaseWasFull) {
      databaseWasFull = !databaseTakesAFile();
    }
    return databaseWasFull ? Optional.of(Outage.DATABASE_DISK_FULL) : Optional.empty();
  }

  private boolean foldersHaveRoom() {
    return folders.stream().filter(Files::isDirectory).allMatch(Disks::hasRoom);
  }

  /** Writing also finds a spent quota and a lack of inodes, which the free bytes do not show. */
  private static boolean hasRoom(Path folder) {
    Path trial = folder.resolve(".room-" + UUID.randomUUID());
    try (OutputStream out = Files.newOutputStream(trial, CREATE_NEW, DELETE_ON_CLOSE)) {
      out.write(new byte[1 << 12]);
      return folder.toFile().getUsableSpace() >= LEAST_FREE_BYTES;
    } catch (IOException e) {
      return Outage.behind(e).isEmpty() && folder.toFile().getUsableSpace() >= LEAST_FREE_BYTES;
    }
  }

  private boolean databaseTakesAFile() {
    try {
      archive
          .files()
          .discardUnattached(
              archive.files().store(new ByteArrayInputStream(new byte[TRIAL_BYTES])));
      return true;
    } catch (RuntimeException e) {
      return false;
    }
  }
}
