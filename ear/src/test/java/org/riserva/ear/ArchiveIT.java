package org.riserva.ear;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.archive.database.DatabaseAddress;
import org.riserva.evidence.SigningKey;
import org.riserva.server.client.ScheduledClose;

/** The archive outlives its server, and the operator's commands carry and check it. */
class ArchiveIT extends DeployedTest {
  @TempDir Path folder;

  @Test
  void aRunItsInputAndItsReportAreUnchangedAfterARestart() throws Exception {
    byte[] input = example("johansson", "Restarted");
    JsonNode bundle = admin().submit(input);
    var close = ScheduledClose.of(bundle);
    String run = "api/runs/" + close.await(admin(), phase -> {}).get("id");
    Map<String, byte[]> before = new LinkedHashMap<>();
    before.put("api/bundles/" + bundle.get("id") + "/content", input);
    for (String part : List.of("", "/results.json", "/policies.csv", "/report.pdf")) {
      before.put(run + part, admin().download(run + part));
    }

    var environment = server().local().settings().environment();
    Path backup = folder.resolve("backup.zip");
    Path checkpoint = folder.resolve("checkpoint.json");
    server().stop();
    try {
      assertThat(Command.run(environment, "server", "status").status()).isEqualTo(1);
      Command.run(environment, "ledger", "checkpoint", checkpoint).succeeded();
      Command.run(environment, "backup", backup).succeeded();
    } finally {
      server().start();
    }

    for (var file : before.entrySet()) {
      assertThat(admin().download(file.getKey())).as(file.getKey()).isEqualTo(file.getValue());
    }
    assertThat(close.runs(admin())).hasSize(1);
    Command.run(elsewhere(), "restore", backup).succeeded();
    assertThat(verify(checkpoint, ownKey()).succeeded()).contains("Verified");
  }

  @Test
  void aBackupOfTheRunningServerIsRestoredOnceAndShowsTampering() throws Exception {
    ScheduledClose.of(admin().submit(example("johansson", "Tampered"))).await(admin(), phase -> {});
    Path checkpoint = save("checkpoint.json", "api/ledger/checkpoint");
    Path backup = save("backup.zip", "api/backup");

    Command.run(elsewhere(), "restore", backup).succeeded();

    Command again = Command.run(elsewhere(), "restore", backup);
    assertThat(again.status()).isEqualTo(1);
    assertThat(again.err()).hasLineCount(1).contains("empty database");

    Command stranger = verify(checkpoint, SigningKey.open(folder.resolve("other")).publicKeyFile());
    assertThat(stranger.status()).isEqualTo(1);
    assertThat(stranger.out()).contains("not signed by the trusted key");

    var copy = DatabaseAddress.embedded(folder.resolve("home"));
    try (Connection connection = DriverManager.getConnection(copy.url(), copy.user(), "");
        Statement statement = connection.createStatement()) {
      statement.executeUpdate("delete from ledger_entry where id = 2");
      // Lets go of the file, for the command.
      statement.execute("checkpoint sync");
      statement.execute("shutdown immediately");
    }
    Command tampered = verify(checkpoint, ownKey());
    assertThat(tampered.status()).isEqualTo(1);
    assertThat(tampered.out()).contains("Entry 2 has been removed", "NOT verified");
  }

  private Path save(String name, String route) throws Exception {
    return Files.write(folder.resolve(name), admin().download(route));
  }

  private Command verify(Path checkpoint, Path key) throws Exception {
    return Command.run(elsewhere(), "ledger", "verify", "--checkpoint", checkpoint, "--key", key);
  }

  private Map<String, String> elsewhere() {
    return Map.of("RISERVA_HOME", folder.resolve("home").toString());
  }

  private static Path ownKey() throws Exception {
    return SigningKey.open(server().local().settings().home()).publicKeyFile();
  }
}
