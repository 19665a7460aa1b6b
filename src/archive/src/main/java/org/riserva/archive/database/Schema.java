package org.riserva.archive.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationVersion;

/** The archive's Flyway migrations: one set for both databases. */
public final class Schema {
  /** The archive's tables, each after those that it refers to. */
  public static final List<String> TABLES =
      List.of(
          "insurer",
          "due_close",
          "account",
          "account_role",
          "token",
          "submission",
          "run",
          "stored_file",
          "file_chunk",
          "ledger_entry",
          "notice",
          "kept_engine");

  /** The version that made each table which the first did not. */
  private static final Map<String, String> ADDED_IN = Map.of("kept_engine", "2");

  private static final String LATEST = "latest";

  private static final Map<String, String> H2 = Map.of("bytes", "blob", "postgresql", "--");
  private static final Map<String, String> POSTGRESQL = Map.of("bytes", "bytea", "postgresql", "");

  private Schema() {}

  /** Those of the {@link #TABLES} that a version of the schema has. */
  public static List<String> tables(String version) {
    MigrationVersion schema = MigrationVersion.fromVersion(version);
    return TABLES.stream()
        .filter(table -> schema.isAtLeast(ADDED_IN.getOrDefault(table, "1")))
        .toList();
  }

  /** Creates the schema or brings it up to date, and refuses one from a later release. */
  public static void migrate(DataSource database) {
    migrate(database, LATEST);
  }

  /**
   * Migrates as far as a version, so that a backup is restored into the schema it was taken from.
   */
  public static void migrate(DataSource database, String version) {
    try {
      flyway(database, version).migrate();
      try (Connection connection = database.getConnection()) {
        Connections.makeDurable(connection);
      }
    } catch (FlywayException | SQLException e) {
      throw new ArchiveException("The database cannot be migrated", e);
    }
  }

  /** The version of the database's schema, if it has one. */
  public static Optional<String> version(DataSource database) {
    MigrationInfo current = flyway(database, LATEST).info().current();
    return Optional.ofNullable(current).map(migration -> migration.getVersion().getVersion());
  }

  private static Flyway flyway(DataSource database, String version) {
    try (Connection connection = database.getConnection()) {
      return Flyway.configure(Schema.class.getClassLoader())
          .dataSource(database)
          .locations("classpath:org/riserva/archive/migration")
          .failOnMissingLocations(true)
          .placeholders(Connections.isH2(connection) ? H2 : POSTGRESQL)
          .ignoreMigrationPatterns(new String[0])
          .target(version)
          .load();
    } catch (SQLException e) {
      throw new ArchiveException("The database cannot be opened", e);
    }
  }
}
