package org.riserva.archive;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.EntityTransaction;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.Persistence;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;
import org.hibernate.Session;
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
  private @Nullable Connection keptOpen;

  /** An archive on a migrated database, whose pool and factory belong to the caller. */
  public Archive(DataSource database, EntityManagerFactory factory, Clock clock) {
    this.database = database;
    this.factory = factory;
    this.clock = clock;
    this.files = new FileStore(database, clock);
  }

  /** Opens an existing archive outside the server, and brings its schema up to date. */
  public static Archive open(DatabaseAddress address) {
    var database = new Connections(address);
    try {
      // H2 closes its file with the last connection, and there is no pool here to hold one.
      Connection held = database.getConnection();
      try {
        if (Schema.version(database).isEmpty()) {
          throw new ArchiveException("There is no archive in " + address);
        }
        Schema.migrate(database);
        var archive = new Archive(database, factory(database), Clock.systemUTC());
        archive.keptOpen = held;
        return archive;
      } catch (RuntimeException e) {
        held.close();
        throw e;
      }
    } catch (SQLException e) {
      throw new ArchiveException("The database " + address + " cannot be opened", e);
    }
  }

  /** Starts Hibernate where no container does. */
  public static EntityManagerFactory factory(DataSource database) {
    return Persistence.createEntityManagerFactory(
        "riserva", Map.of("jakarta.persistence.nonJtaDataSource", database));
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
    if (keptOpen != null) {
      factory.close();
      try {
        keptOpen.close();
      } catch (SQLException e) {
        throw new ArchiveException("The database cannot be closed", e);
      }
    }
  }
}
