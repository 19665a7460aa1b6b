package org.riserva.service.scheduler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.jspecify.annotations.Nullable;
import org.quartz.Scheduler;
import org.quartz.impl.jdbcjobstore.InvalidConfigurationException;
import org.quartz.impl.jdbcjobstore.PostgreSQLDelegate;
import org.quartz.utils.ConnectionProvider;
import org.quartz.utils.DBConnectionManager;
import org.riserva.archive.database.Connections;

/**
 * Quartz's tables in the archive's database. They hold only what can be rebuilt from the archive.
 */
final class JobStore {
  private static final long CHECK_IN_MILLIS = 5_000;
  private static final long MISFIRE_MILLIS = 5_000;
  private static final long RETRY_MILLIS = 3_000;

  /**
   * Frees triggers that wait for a job that nobody is running. A crash at the wrong moment leaves
   * them so, and a cluster's recovery looks only at jobs that are on record as running.
   */
  private static final String UNBLOCK =
      """
      update qrtz_triggers t set trigger_state = 'WAITING'
      where trigger_state in ('BLOCKED', 'ACQUIRED', 'ERROR')
        and not exists (select 1 from qrtz_fired_triggers f
          where f.job_name = t.job_name or f.trigger_name = t.trigger_name)
      """;

  private JobStore() {}

  /**
   * Creates the tables if need be. On PostgreSQL the store is clustered, as other nodes may share
   * it.
   */
  static ExclusiveStore open(DataSource database, String name)
      throws SQLException, InvalidConfigurationException {
    Flyway.configure(JobStore.class.getClassLoader())
        .dataSource(database)
        .table("job_store_history")
        .locations(new String[0])
        .javaMigrations(new QuartzTables())
        .baselineOnMigrate(true)
        .baselineVersion("0")
        .load()
        .migrate();
    DBConnectionManager.getInstance().addConnectionProvider(name, new Pool(database));
    var store = new ExclusiveStore();
    try (Connection connection = database.getConnection();
        Statement statement = connection.createStatement()) {
      statement.executeUpdate(UNBLOCK);
      store.setIsClustered(!Connections.isH2(connection));
    }
    store.setDataSource(name);
    store.setDriverDelegateClass(PostgreSQLDelegate.class.getName());
    store.setClusterCheckinInterval(CHECK_IN_MILLIS);
    store.setMisfireThreshold(MISFIRE_MILLIS);
    store.setDbRetryInterval(RETRY_MILLIS);
    store.setAcquireTriggersWithinLock(true);
    store.setThreadsInheritInitializersClassLoadContext(true);
    return store;
  }

  /** Runs the script that Quartz ships for PostgreSQL, which H2 also takes. */
  private static final class QuartzTables implements JavaMigration {
    private static final String SCRIPT = "/org/quartz/impl/jdbcjobstore/tables_postgres.sql";

    @Override
    public MigrationVersion getVersion() {
      return MigrationVersion.fromVersion("1");
    }

    @Override
    public String getDescription() {
      return "Quartz tables";
    }

    @Override
    public @Nullable Integer getChecksum() {
      return null;
    }

    @Override
    public boolean canExecuteInTransaction() {
      return true;
    }

    @Override
    public void migrate(Context context) throws IOException, SQLException {
      try (InputStream script = requireNonNull(Scheduler.class.getResourceAsStream(SCRIPT));
          Statement statement = context.getConnection().createStatement()) {
        statement.execute(new String(script.readAllBytes(), UTF_8).replace("COMMIT;", ""));
      }
    }
  }

  /** Lends Quartz the archive's pool, whose life is the server's concern. */
  private record Pool(DataSource database) implements ConnectionProvider {
    @Override
    public Connection getConnection() throws SQLException {
      return database.getConnection();
    }

    @Override
    public void initialize() {}

    @Override
    public void shutdown() {}
  }
}
