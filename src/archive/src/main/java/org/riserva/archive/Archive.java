package org.riserva.archive;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool.PoolInitializationException;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.EntityTransaction;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.Persistence;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;
import org.hibernate.Session;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.type.format.jackson.JacksonJsonFormatMapper;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.database.ArchiveException;
import org.riserva.archive.database.Connections;
import org.riserva.archive.database.DatabaseAddress;
import org.riserva.archive.database.Schema;
import org.riserva.archive.file.FileStore;

/**
 * The archive: records in Hibernate, and files beside them in the same database.
 *
 * <p>Writers take turns, across every node, on one locked row. The ledger needs that order anyway,
 * and it means that a rule checked inside {@link #write} still holds at the commit. Transactions
 * are therefore kept short: files are streamed in beforehand, and valued outside.
 */
public final class Archive implements AutoCloseable {
  private final DataSource database;
  private final EntityManagerFactory factory;
  private final Clock clock;
  private final FileStore files;
  private @Nullable HikariDataSource ownPool;

  /** An archive on a migrated database, whose pool and factory belong to the caller. */
  public Archive(DataSource database, EntityManagerFactory factory, Clock clock) {
    this.database = database;
    this.factory = factory;
    this.clock = clock;
    this.files = new FileStore(database, clock);
  }

  /** Opens an existing archive outside the server, and brings its schema up to date. */
  public static Archive open(DatabaseAddress address) {
    var settings = new HikariConfig();
    settings.setDataSource(new Connections(address));
    settings.setMinimumIdle(1);
    HikariDataSource pool;
    try {
      pool = new HikariDataSource(settings);
    } catch (PoolInitializationException e) {
      throw new ArchiveException(
          "The database " + address + " cannot be opened",
          Objects.requireNonNullElse(e.getCause(), e));
    }
    try {
      if (Schema.version(pool).isEmpty()) {
        throw new ArchiveException("There is no archive in " + address);
      }
      Schema.migrate(pool);
      var archive = new Archive(pool, factory(pool), Clock.systemUTC());
      archive.ownPool = pool;
      return archive;
    } catch (RuntimeException e) {
      pool.close();
      throw e;
    }
  }

  /** Starts Hibernate on a migrated database. */
  public static EntityManagerFactory factory(DataSource database) {
    // No column holds JSON or XML. Left to choose, Hibernate loads every Jackson module in sight,
    // and Payara's do not fit the application's Jackson.
    var unused = new JacksonJsonFormatMapper(new ObjectMapper());
    return Persistence.createEntityManagerFactory(
        "riserva",
        Map.of(
            AvailableSettings.JAKARTA_NON_JTA_DATASOURCE, database,
            AvailableSettings.JSON_FORMAT_MAPPER, unused,
            AvailableSettings.XML_FORMAT_MAPPER, unused));
  }

  /** Reads records. Changes to them are not saved. */
  public <T> T read(Function<Transaction, T> work) {
    return run(work, false);
  }

  /** Changes records, all or none, and returns once the change is on disk. */
  public <T> T write(Function<Transaction, T> work) {
    return run(work, true);
  }

  /** Like {@link #write}, for work without a result. */
  public void change(Consumer<Transaction> work) {
    write(
        transaction -> {
          work.accept(transaction);
          return true;
        });
  }

  public FileStore files() {
    return files;
  }

  public DataSource database() {
    return database;
  }

  /** The time, to the millisecond that both databases keep exactly. */
  public Instant now() {
    return clock.instant().truncatedTo(ChronoUnit.MILLIS);
  }

  private <T> T run(Function<Transaction, T> work, boolean writing) {
    try (EntityManager entities = factory.createEntityManager()) {
      EntityTransaction transaction = entities.getTransaction();
      transaction.begin();
      try {
        if (writing) {
          entities.createNativeQuery("select id from write_lock for update").getResultList();
        } else {
          entities.setFlushMode(FlushModeType.COMMIT);
        }
        T result = work.apply(new Transaction(entities, now()));
        if (writing) {
          transaction.commit();
          entities.unwrap(Session.class).doWork(Connections::makeDurable);
        }
        return result;
      } finally {
        if (transaction.isActive()) {
          transaction.rollback();
        }
      }
    }
  }

  /** Releases what {@link #open} took. */
  @Override
  public void close() {
    if (ownPool != null) {
      factory.close();
      ownPool.close();
    }
  }
}
