package org.riserva.service;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Random;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.archive.backup.Restore;
import org.riserva.archive.database.Connections;
import org.riserva.archive.database.DatabaseAddress;

class EmbeddedDatabaseTest {
  private static final String FILE = "archive/riserva.mv.db";

  /** H2 hands changes to its writing threads by itself, after a large write or half a second. */
  @Test
  void aWriteThatH2IsStillBusyWithIsWaitedFor(@TempDir Path home) throws Exception {
    byte[] content = new byte[1 << 21];
    new Random(1).nextBytes(content);
    try (Connection connection = new Connections(DatabaseAddress.embedded(home)).getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute("create table piece (content varbinary)");
      for (int pieces = 1; pieces <= 10; pieces++) {
        try (var insert = connection.prepareStatement("insert into piece values (?)")) {
          insert.setBytes(1, content);
          insert.executeUpdate();
        }
        store(connection).tryCommit();
        Connections.makeDurable(connection);
        assertThat(Files.size(home.resolve(FILE))).isGreaterThan((long) pieces * content.length);
      }
    }
  }

  /**
   * H2 2.5.252 fails this: it does not find a last write that went into a gap of the file. The
   * released server's file has such gaps. Each life ends as a crash does, with the file open.
   */
  @Test
  void noCommitIsLostBetweenCrashes(@TempDir Path home) throws Exception {
    try (InputStream in = getClass().getResourceAsStream("audit/release-0.1.0/riserva.mv.db")) {
      Files.copy(in, Files.createDirectories(home.resolve("archive")).resolve("riserva.mv.db"));
    }
    for (int life = 0; life < 20; life++) {
      try (Connection connection = new Connections(DatabaseAddress.embedded(home)).getConnection();
          Statement statement = connection.createStatement()) {
        statement.execute("create table if not exists life (content varbinary)");
        try (ResultSet lives = statement.executeQuery("select count(*) from life")) {
          lives.next();
          assertThat(lives.getInt(1)).isEqualTo(life);
        }
        statement.execute("insert into life values (secure_rand(" + (1 << life) + "))");
        Connections.makeDurable(connection);
        statement.execute("shutdown immediately");
      }
      assertThat(new String(Files.readAllBytes(home.resolve(FILE)), 0, 200, ISO_8859_1))
          .doesNotContain("clean:1");
    }
  }

  /** A copy of the open file is what a process leaves behind when it ends. */
  @Test
  void aRestoreIsOnTheDiskWithoutTheMarkOfACleanShutdown(@TempDir Path home, @TempDir Path left)
      throws Exception {
    Path backup = home.resolve("backup.zip");
    try (InputStream in =
        getClass().getResourceAsStream("/org/riserva/service/audit/format-1/backup.zip")) {
      Files.copy(in, backup);
    }
    Restore.into(DatabaseAddress.embedded(home), backup);
    Files.createDirectory(left.resolve("archive"));
    Files.copy(home.resolve(FILE), left.resolve(FILE));

    String header = new String(Files.readAllBytes(left.resolve(FILE)), 0, 200, ISO_8859_1);
    assertThat(header).startsWith("H:2").doesNotContain("clean:1");
    try (Connection connection = new Connections(DatabaseAddress.embedded(left)).getConnection();
        Statement statement = connection.createStatement();
        ResultSet entries = statement.executeQuery("select count(*) from ledger_entry")) {
      entries.next();
      assertThat(entries.getInt(1)).isEqualTo(19);
    }
  }

  private static MVStore store(Connection connection) throws SQLException {
    var session = (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
    return session.getDatabase().getStore().getMvStore();
  }
}
