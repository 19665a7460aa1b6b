package org.riserva.archive.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.jdbc.JdbcStatement;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;

/** H2's file, below SQL. It is a class apart, so that H2 is loaded only where it is used. */
final class EmbeddedStore {
  private EmbeddedStore() {}

  /**
   * Returns once all that was committed is on the disk. A checkpoint alone does not promise that:
   * if H2 has just handed the changes to its writing threads, it finds nothing to do and returns
   * while they are at work. No SQL statement waits for those threads.
   */
  static void force(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute("checkpoint");
      // Payara's connections unwrap only to interfaces, but its statements to anything.
      var own = (JdbcConnection) statement.unwrap(JdbcStatement.class).getConnection();
      if (own.getSession() instanceof SessionLocal session) {
        MVStore store = session.getDatabase().getStore().getMvStore();
        if (store.isPersistent()) {
          // H2 lets its writing threads finish before any such operation.
          store.executeFilestoreOperation(() -> {});
        }
      }
      statement.execute("checkpoint sync");
    } catch (MVStoreException e) {
      throw new SQLException("The embedded database cannot be written", e);
    }
  }
}
