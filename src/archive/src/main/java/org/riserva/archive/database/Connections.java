package org.riserva.archive.database;

import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Properties;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Opens connections to a {@link DatabaseAddress}. The server's pool draws on it, so that the
 * database's password is never written to the server's configuration.
 */
public class Connections implements DataSource {
  private static final int H2_FILE_LOCKED = 90020;

  private final DatabaseAddress address;
  private final Validation validation;

  public Connections(DatabaseAddress address) {
    this.address = address;
    this.validation = new Validation(address.timeouts());
  }

  /** Whether a connection leads to H2 rather than to PostgreSQL. */
  public static boolean isH2(Connection connection) throws SQLException {
    return connection.getMetaData().getDatabaseProductName().equals("H2");
  }

  /**
   * Forces what has been committed onto the disk. PostgreSQL has done so by the time a commit
   * returns; H2 would wait up to half a second, and a crash could undo what a user was told is
   * done.
   */
  public static void makeDurable(Connection connection) throws SQLException {
    if (isH2(connection)) {
      EmbeddedStore.force(connection);
    }
  }

  @Override
  public Connection getConnection() throws SQLException {
    var properties = new Properties();
    if (!address.user().isEmpty()) {
      properties.setProperty("user", address.user());
    }
    properties.setProperty("password", address.password());
    if (address.postgresql()) {
      // Without this, a file's bytes come as hexadecimal text until a statement's fifth use.
      properties.setProperty("prepareThreshold", "-1");
      address.timeouts().limitDriver(properties);
    }

    try {
      Connection connection = driver().connect(address.url(), properties);
      if (connection == null) {
        throw new SQLException("The address " + address + " is malformed");
      }
      return address.postgresql()
          ? limited(connection)
          : validation.of(connection, StoreWatch.over(connection));
    } catch (SQLException e) {
      if (!address.postgresql() && e.getErrorCode() == H2_FILE_LOCKED) {
        throw new SQLException("It is in use by another process, such as a running server", e);
      }
      throw e;
    }
  }

  private Connection limited(Connection connection) throws SQLException {
    try {
      address.timeouts().limitSession(connection);
      return validation.of(connection, () -> false);
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  /** Loaded by name, since only one of the two need be there: H2 comes with the domain. */
  private Driver driver() throws SQLException {
    String name = address.postgresql() ? "org.postgresql.Driver" : "org.h2.Driver";
    try {
      return Class.forName(name).asSubclass(Driver.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new SQLException("The driver " + name + " is missing", e);
    }
  }

  /** Connects as the address says: a pool passes credentials of its own, which are empty. */
  @Override
  public Connection getConnection(String user, String password) throws SQLException {
    return getConnection();
  }

  @Override
  public @Nullable PrintWriter getLogWriter() {
    return null;
  }

  @Override
  public void setLogWriter(PrintWriter out) {}

  @Override
  public int getLoginTimeout() {
    return 0;
  }

  @Override
  public void setLoginTimeout(int seconds) {}

  @Override
  public Logger getParentLogger() throws SQLFeatureNotSupportedException {
    throw new SQLFeatureNotSupportedException();
  }

  @Override
  public <T> T unwrap(Class<T> type) throws SQLException {
    if (!isWrapperFor(type)) {
      throw new SQLException("Not a " + type.getName());
    }
    return type.cast(this);
  }

  @Override
  public boolean isWrapperFor(Class<?> type) {
    return type.isInstance(this);
  }
}
