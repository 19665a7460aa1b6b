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
import java.sql.SQLTimeoutException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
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
  private static final Duration MOST_AT_THE_DOOR = Duration.ofSeconds(60);

  private final DataSource database;
  private final EntityManagerFactory factory;
  private final Clock clock;
  private final FileStore files;

  /**
   * Lets one writer of this node at a time go to the locked row. The database would hand the row to
   * each waiting session of a frozen node in turn, and take it away only after a time-out.
   */
  private final Lock door = new ReentrantLock(true);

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
      Schema.migrate(new Connections(address.patient()));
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
    enter();
    try {
      return run(work, true);
    } finally {
      door.unlock();
    }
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

  private void enter() {
    try {
      if (!door.tryLock(MOST_AT_THE_DOOR.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new ArchiveException(
            "The archive is locked",
            new SQLTimeoutException("by this node's other writers", "HYT00"));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ArchiveException("The wait for the archive was interrupted", e);
    }
  }

  private <T> T run(Function<Transaction, T> work, boolean writing) {
    try (EntityManager manager = factory.createEntityManager()) {
      EntityTransaction transaction = manager.getTransaction();
      transaction.begin();
      try {
        if (writing) {
          manager.createNativeQuery("select id from write_lock for update").getResultList();
        } else {
          manager.setFlushMode(FlushModeType.COMMIT);
        }
        T result = work.apply(new Transaction(manager, now()));
        if (writing) {
          transaction.commit();
          manager.unwrap(Session.class).doWork(Connections::makeDurable);

        } else {
          transaction.rollback();
        }
        return result;
      } catch (RuntimeException | Error e) {
        rollBack(transaction, e);
        throw e;
      }
    }
  }

  /** On a broken connection this fails too, which must not hide why it broke. */
  private static void rollBack(EntityTransaction transaction, Throwable cause) {
    try {
      if (transaction.isActive()) {
        transaction.rollback();
      }
    } catch (RuntimeException e) {
      cause.addSuppressed(e);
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
