package org.riserva.archive.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;
import org.riserva.archive.database.ArchiveException;
import org.riserva.evidence.Sha256;

/**
 * File contents, as rows of a fixed size. A file of any length passes through a small buffer, and a
 * slow reader or writer holds no connection between two rows.
 */
public final class FileStore {
  /** Part of the stored format: a position in a file names its row by this size. */
  public static final int CHUNK_BYTES = 512 * 1024;

  private final DataSource database;
  private final Clock clock;

  public FileStore(DataSource database, Clock clock) {
    this.database = database;
    this.clock = clock;
  }

  /** Stores a file, which belongs to nothing until {@link FileRepository#attach} commits. */
  public Content store(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return store(in);
    } catch (IOException e) {
      throw new ArchiveException("A file cannot be stored", e);
    }
  }

  /** Stores what is left of a stream, in the same way. */
  public Content store(InputStream in) {
    String id = UUID.randomUUID().toString();
    MessageDigest digest = Sha256.digest();
    long size = 0;
    try (Connection connection = database.getConnection();
        PreparedStatement header =
            connection.prepareStatement("insert into stored_file (id, created_at) values (?, ?)");
        PreparedStatement row =
            connection.prepareStatement(
                "insert into file_chunk (file_id, chunk, content) values (?, ?, ?)")) {
      connection.setAutoCommit(true);
      header.setString(1, id);
      header.setObject(2, clock.instant().truncatedTo(ChronoUnit.MILLIS).atOffset(ZoneOffset.UTC));
      header.executeUpdate();
      byte[] buffer = new byte[CHUNK_BYTES];
      int length;
      for (int chunk = 0; (length = in.readNBytes(buffer, 0, CHUNK_BYTES)) > 0; chunk++) {
        digest.update(buffer, 0, length);
        row.setString(1, id);
        row.setInt(2, chunk);
        row.setBinaryStream(3, new ByteArrayInputStream(buffer, 0, length), length);
        row.executeUpdate();
        size += length;
      }
    } catch (IOException | SQLException e) {
      throw new ArchiveException("A file cannot be stored", e);
    }
    return new Content(id, size, HexFormat.of().formatHex(digest.digest()));
  }

  /** Streams a file. If it no longer has its hash, the stream fails before its last bytes. */
  public InputStream open(Content content) {
    return new ChunkStream(this, content, true);
  }

  /**
   * Streams a file of which only parts are wanted: {@code skip} is free, and no hash is checked.
   */
  public InputStream openForSkipping(Content content) {
    return new ChunkStream(this, content, false);
  }

  /** Reads a whole file, and tells whether it has its hash. */
  public boolean isIntact(Content content) {
    try (InputStream in = open(content)) {
      in.transferTo(OutputStream.nullOutputStream());
      return true;
    } catch (AlteredFileException e) {
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Copies a file out, checking its hash. */
  public Path copy(Content content, Path target) {
    try (InputStream in = open(content)) {
      Files.copy(in, target);
      return target;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Removes contents stored before a time and never attached, as a crash leaves them. */
  public void discardUnattached(Instant storedBefore) {
    discard("created_at < ?", storedBefore.atOffset(ZoneOffset.UTC));
  }

  /** Removes content, unless it has been attached. */
  public void discardUnattached(Content content) {
    discard("id = ?", content.id());
  }

  private void discard(String condition, Object value) {
    String loose = "stored_file where subject is null and " + condition;
    try (Connection connection = database.getConnection()) {
      connection.setAutoCommit(true);
      // A few rows at a time, so that no statement outlasts the time-out for an answer.
      String some =
          "select file_id, chunk from file_chunk where file_id in (select id from "
              + loose
              + ") fetch first 64 rows only";
      for (String rows : List.of("file_chunk where (file_id, chunk) in (" + some + ")", loose)) {
        try (PreparedStatement delete = connection.prepareStatement("delete from " + rows)) {
          delete.setObject(1, value);
          int deleted;
          do {
            deleted = delete.executeUpdate();
          } while (deleted > 0);
        }
      }
    } catch (SQLException e) {
      throw new ArchiveException("Unused files cannot be removed", e);
    }
  }

  /** One row of a file; no bytes if the row is missing. */
  byte[] chunk(Content content, int chunk) {
    try (Connection connection = database.getConnection();
        PreparedStatement query =
            connection.prepareStatement(
                "select content from file_chunk where file_id = ? and chunk = ?")) {
      query.setString(1, content.id());
      query.setInt(2, chunk);
      try (ResultSet row = query.executeQuery()) {
        return row.next() ? row.getBytes(1) : new byte[0];
      }
    } catch (SQLException e) {
      throw new ArchiveException("A stored file cannot be read", e);
    }
  }
}
