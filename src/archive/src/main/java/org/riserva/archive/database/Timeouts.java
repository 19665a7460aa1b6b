package org.riserva.archive.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;

/**
 * How long anything waits for PostgreSQL, and PostgreSQL for us. All limits are shares of one,
 * which keeps them in order: a frozen server loses its locks before those who wait for them give
 * up, and those hear of it before they take the database for dead.
 *
 * @param answer the longest silence after a question
 */
public record Timeouts(Duration answer) {
  public static final Timeouts USUAL = new Timeouts(Duration.ofSeconds(40));

  /** For migrations and restores, one statement of which may work through a whole table. */
  static final Timeouts PATIENT = new Timeouts(Duration.ofHours(4));

  private static final String VARIABLE = "RISERVA_DB_TIMEOUT";
  private static final int FEWEST_SECONDS = 4;
  private static final int MOST_SECONDS = 3600;
  private static final int MOST_LOGIN_SECONDS = 60;

  static Timeouts from(Map<String, String> environment) {
    String text = environment.getOrDefault(VARIABLE, "").strip();
    if (text.isEmpty()) {
      return USUAL;
    }
    int seconds = text.matches("[0-9]{1,4}") ? Integer.parseInt(text) : 0;
    if (seconds < FEWEST_SECONDS || seconds > MOST_SECONDS) {
      throw new ArchiveException(
          "%s must be a number of seconds from %s to %s, not %s"
              .formatted(VARIABLE, FEWEST_SECONDS, MOST_SECONDS, text));
    }
    return new Timeouts(Duration.ofSeconds(seconds));
  }

  /**
   * Lets the transaction under way, which must hold no lock, wait for a slow reader of its rows.
   */
  public static void allowPauses(Connection connection) throws SQLException {
    if (!Connections.isH2(connection)) {
      try (Statement statement = connection.createStatement()) {
        statement.execute(
            "set local idle_in_transaction_session_timeout = " + PATIENT.answer.toMillis());
      }
    }
  }

  int validationSeconds() {
    return Math.max(1, seconds() / 8);
  }

  /** The driver's side. A parameter of the same name in the URL overrides each. */
  void limitDriver(Properties driver) {
    String login = Integer.toString(Math.min(seconds() / 4, MOST_LOGIN_SECONDS));
    driver.setProperty("connectTimeout", login);
    driver.setProperty("loginTimeout", login);
    driver.setProperty("socketTimeout", Integer.toString(seconds()));
    driver.setProperty("tcpKeepAlive", "true");
  }

  /** The database's side. The last setting ends a session that is stuck in sending to us. */
  void limitSession(Connection connection) throws SQLException {
    long millis = answer.toMillis();
    try (Statement statement = connection.createStatement()) {
      statement.execute(
          ("select set_config('idle_in_transaction_session_timeout', '%s', false),"
                  + " set_config('lock_timeout', '%s', false),"
                  + " set_config('tcp_user_timeout', '%s', false)")
              .formatted(millis * 3 / 8, millis * 3 / 4, millis));
    }
  }

  private int seconds() {
    return Math.toIntExact(answer.toSeconds());
  }
}
