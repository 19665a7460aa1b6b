package org.riserva.archive.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.riserva.archive.Archive;
import org.riserva.archive.database.ArchiveException;
import org.riserva.archive.database.Schema;
import org.riserva.archive.database.Timeouts;

/**
 * Writes an archive as a zip with one JSON entry for each table: an array of the column names, then
 * an array for each row. The scheduler's tables are left out, since a server rebuilds them.
 */
public final class Backup {
  static final String FORMAT = "riserva-backup/1";

  /** Two lines: the format, and the version of the schema. It is written last, as a seal. */
  static final String HEADER = "backup.txt";

  private static final int ROWS_AT_ONCE = 32;
  private static final JsonFactory JSON =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  private Backup() {}

  /**
   * Writes one consistent moment of the archive while others go on using it. Leaves the stream
   * open.
   */
  public static void write(Archive archive, OutputStream out) throws IOException {
    String version = Schema.version(archive.database()).orElseThrow();
    var zip = new ZipOutputStream(new BufferedOutputStream(out));
    zip.setLevel(Deflater.BEST_SPEED);
    try (Connection connection = archive.database().getConnection()) {
      int isolation = connection.getTransactionIsolation();
      connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
      connection.setAutoCommit(false);
      try {
        Timeouts.allowPauses(connection);
        for (String table : Schema.TABLES) {
          zip.putNextEntry(new ZipEntry(table + ".json"));
          writeTable(connection, table, zip);
        }
      } finally {
        connection.rollback();
        connection.setAutoCommit(true);
        connection.setTransactionIsolation(isolation);
      }
    } catch (SQLException e) {
      throw new ArchiveException("The archive cannot be read", e);
    }
    zip.putNextEntry(new ZipEntry(HEADER));
    zip.write((FORMAT + "\n" + version + "\n").getBytes(UTF_8));
    zip.finish();
    zip.flush();
  }

  private static void writeTable(Connection connection, String table, OutputStream out)
      throws SQLException, IOException {
    try (Statement query = connection.createStatement();
        JsonGenerator json = JSON.createGenerator(out)) {
      query.setFetchSize(ROWS_AT_ONCE);
      try (ResultSet rows = query.executeQuery("select * from " + table + " order by 1, 2")) {
        Map<String, ColumnType> columns = ColumnType.of(rows.getMetaData());
        json.writeArray(columns.keySet().toArray(String[]::new), 0, columns.size());
        while (rows.next()) {
          json.writeRaw('\n');
          json.writeStartArray();
          int column = 0;
          for (ColumnType type : columns.values()) {
            json.writeString(type.read(rows, ++column));
          }
          json.writeEndArray();
        }
      }
    }
  }
}
