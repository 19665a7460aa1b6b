package org.riserva.archive.database;

import java.lang.reflect.Field;
import java.sql.Connection;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;

/**
 * Frees the threads that are caught in an H2 store which has failed, as on a full disk. H2 2.4.240
 * can then leave its count of a version's readers below zero, and a statement on any old connection
 * spins until that count is positive. Raised, it lets them through to the store's error. It is a
 * class apart, so that H2 is loaded only where it is used.
 */
final class StoreWatch implements Runnable {
  private static final System.Logger LOG = System.getLogger(StoreWatch.class.getName());
  private static final long PAUSE_MILLIS = 500;
  private static final Set<MVStore> WATCHED =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private final MVStore store;

  private StoreWatch(MVStore store) {
    this.store = store;
  }

  /**
   * Watches a connection's file until it is closed, unless that is being done. Returns whether it
   * has failed, since H2 goes on calling such a connection valid.
   */
  static BooleanSupplier over(Connection connection) {
    if (connection instanceof JdbcConnection own
        && own.getSession() instanceof SessionLocal session) {
      MVStore store = session.getDatabase().getStore().getMvStore();
      if (store.isPersistent() && WATCHED.add(store)) {
        Thread thread = new Thread(new StoreWatch(store), "riserva-store-watch");
        thread.setDaemon(true);
        thread.start();
      }
      return () -> store.getPanicException() != null;
    }
    return () -> false;
  }

  @Override
  public void run() {
    try {
      do {
        Thread.sleep(PAUSE_MILLIS);
        releaseIfFailed();
      } while (!store.isClosed());
      releaseIfFailed();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ReflectiveOperationException e) {
      LOG.log(System.Logger.Level.ERROR, "The embedded database failed; restart the server", e);
    }
  }

  private void releaseIfFailed() throws ReflectiveOperationException {
    if (store.getPanicException() != null) {
      Object readers = field(MVStore.class, "currentTxCounter").get(store);
      field(MVStore.TxCounter.class, "counter").setInt(readers, Integer.MAX_VALUE / 2);
    }
  }

  private static Field field(Class<?> type, String name) throws NoSuchFieldException {
    Field field = type.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }
}
