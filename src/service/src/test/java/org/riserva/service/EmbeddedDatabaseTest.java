package org.riserva.service;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.archive.backup.Restore;
import org.riserva.archive.database.Connections;
import org.riserva.archive.database.DatabaseAddress;

class EmbeddedDatabaseTest {
  private static final String FILE = "archive/riserva.mv.db";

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
}
