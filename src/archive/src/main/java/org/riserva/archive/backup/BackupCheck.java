package org.riserva.archive.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Archive;
import org.riserva.archive.audit.ArchiveAudit;
import org.riserva.archive.audit.AuditReport;
import org.riserva.archive.audit.Checkpoint;
import org.riserva.archive.database.ArchiveException;
import org.riserva.archive.database.Connections;
import org.riserva.archive.database.DatabaseAddress;
import org.riserva.archive.file.Content;
import org.riserva.archive.file.FileStore;
import org.riserva.evidence.Sha256;

/**
 * Finds what a restore and the audit after it would find, and writes nothing. The records are
 * loaded into a database in memory, and the files' bytes are only hashed as they pass.
 */
public final class BackupCheck {
  private final Map<String, Hashed> files = new HashMap<>();

  private BackupCheck() {}

  /**
   * Audits the archive in a backup, against a checkpoint if one is given.
   *
   * @throws IOException if the file is cut short, damaged or no backup
   */
  @SuppressWarnings("try") // The database lasts while the connection is open.
  public static AuditReport of(Path backup, @Nullable Checkpoint checkpoint) throws IOException {
    var check = new BackupCheck();
    var memory = new DatabaseAddress("jdbc:h2:mem:" + UUID.randomUUID(), "", "");
    try (Connection unused = new Connections(memory).getConnection()) {
      Restore.into(memory, backup, check::withoutBytes);
      try (Archive archive = Archive.open(memory)) {
        return new ArchiveAudit(archive, check::isIntact).verify(checkpoint);
      }
    } catch (SQLException e) {
      throw new ArchiveException("The backup cannot be checked", e);
    }
  }

  private List<String> withoutBytes(String table, List<String> row) {
    if (!table.equals("file_chunk")) {
      return row;
    }
    if (row.contains(null)) {
      throw new IllegalArgumentException("A piece of a file lacks a value");
    }
    files
        .computeIfAbsent(row.get(0), id -> new Hashed())
        .add(Integer.parseInt(row.get(1)), Base64.getDecoder().decode(row.get(2)));
    return List.of(row.get(0), row.get(1), "");
  }

  private boolean isIntact(Content content) {
    return files.getOrDefault(content.id(), new Hashed()).is(content);
  }

  /** A file's pieces so far. A backup has them in order. */
  private static final class Hashed {
    private final MessageDigest digest = Sha256.digest();
    private long size;
    private boolean inPlace = true;

    void add(int chunk, byte[] bytes) {
      inPlace &=
          size == (long) chunk * FileStore.CHUNK_BYTES && bytes.length <= FileStore.CHUNK_BYTES;
      size += bytes.length;
      digest.update(bytes);
    }

    boolean is(Content content) {
      return inPlace
          && size == content.size()
          && HexFormat.of().formatHex(digest.digest()).equals(content.sha256());
    }
  }
}
