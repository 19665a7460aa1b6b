package org.riserva.archive.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.DateTimeException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.riserva.archive.database.ArchiveException;
import org.riserva.archive.database.Connections;
import org.riserva.archive.database.DatabaseAddress;
import org.riserva.archive.database.Schema;

/** Loads a {@link Backup} into an empty database, whole or not at all. */
public final class Restore {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int MOST_HEADER_BYTES = 200;

  private Restore() {}

  /** Sees each row, and returns what is to be stored of it. */
  interface Rows {
    List<String> of(String table, List<String> row);
  }

  /** Restores into the schema that the backup was taken from, and then migrates it. */
  public static void into(DatabaseAddress address, Path backup) throws IOException {
    into(address, backup, (table, row) -> row);
  }

  /** The same, with what a function makes of each table's rows. */
  static void into(DatabaseAddress address, Path backup, Rows kept) throws IOException {
    var database = new Connections(address.patient());
    try (ZipFile zip = new ZipFile(backup.toFile())) {
      String version = schemaVersion(zip);
      try (Connection connection = database.getConnection()) {
        Schema.migrate(database, version);
        connection.setAutoCommit(false);
        requireEmpty(connection, address, Schema.tables(Schema.version(database).orElseThrow()));
        for (String table : Schema.tables(version)) {
          load(connection, table, zip, kept);
        }
        connection.commit();
        Schema.migrate(database);
      }
    } catch (ZipException
        | EOFException
        | JsonProcessingException
        | IllegalArgumentException
        | DateTimeException e) {
      throw new IOException(backup + " is not a backup, or is damaged", e);
    } catch (SQLException e) {
      throw new ArchiveException("The backup cannot be restored into " + address, e);
    }
  }

  private static String schemaVersion(ZipFile zip) throws IOException {
    try (InputStream in = zip.getInputStream(entry(zip, Backup.HEADER))) {
      List<String> lines = new String(in.readNBytes(MOST_HEADER_BYTES), UTF_8).lines().toList();
      if (lines.size() != 2 || !lines.get(0).equals(Backup.FORMAT)) {
        throw new IOException(zip.getName() + " is not a backup of the format " + Backup.FORMAT);
      }
      return lines.get(1);
    }
  }

  private static void requireEmpty(
      Connection connection, DatabaseAddress address, List<String> tables) throws SQLException {
    for (String table : tables) {
      try (Statement query = connection.createStatement();
          ResultSet rows = query.executeQuery("select 1 from " + table + " fetch first row only")) {
        if (rows.next()) {
          throw new ArchiveException(
              address + " holds an archive already; restore into an empty database");
        }
      }
    }
  }

  private static void load(Connection connection, String table, ZipFile zip, Rows kept)
      throws IOException, SQLException {
    Map<String, ColumnType> columns;
    try (Statement query = connection.createStatement();
        ResultSet none = query.executeQuery("select * from " + table + " where 1 = 0")) {
      columns = ColumnType.of(none.getMetaData());
    }
    ZipEntry entry = entry(zip, table + ".json");
    keepNamed(columns, zip, entry);
    String names = String.join(", ", columns.keySet());
    String places = String.join(", ", Collections.nCopies(columns.size(), "?"));
    try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
        MappingIterator<List<String>> rows =
            JSON.readerForListOf(String.class).readValues(JSON.createParser(in));
        PreparedStatement insert =
            connection.prepareStatement(
                "insert into " + table + " (" + names + ") values (" + places + ")")) {
      if (!rows.hasNextValue() || !rows.nextValue().equals(List.copyOf(columns.keySet()))) {
        throw new ZipException(entry + " has other columns");
      }
      while (rows.hasNextValue()) {
        List<String> row = rows.nextValue();
        if (row.size() != columns.size()) {
          throw new ZipException(entry + " has a row of another length");
        }
        row = kept.of(table, row);
        int column = 0;
        for (ColumnType type : columns.values()) {
          String text = row.get(column++);
          type.bind(insert, column, text);
        }
        insert.executeUpdate();
      }
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException(entry + " has another checksum");
      }
    }
  }

  /**
   * An empty database may have a later schema than the backup, as a failed restore leaves it. That
   * serves as long as migrations only add tables and optional columns.
   */
  private static void keepNamed(Map<String, ColumnType> columns, ZipFile zip, ZipEntry entry)
      throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      List<String> named = JSON.readerForListOf(String.class).readValue(in);
      if (named == null || Collections.disjoint(named, columns.keySet())) {
        throw new ZipException(entry + " has other columns");
      }
      columns.keySet().retainAll(named);
    }
  }

  private static ZipEntry entry(ZipFile zip, String name) throws ZipException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException(name + " is missing");
    }
    return entry;
  }
}
