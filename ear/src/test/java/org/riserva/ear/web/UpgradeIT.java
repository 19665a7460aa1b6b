package org.riserva.ear.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.close.Close;
import org.riserva.close.replay.EngineFiles;
import org.riserva.ear.Command;
import org.riserva.ear.release.Checkout;
import org.riserva.server.Installation;
import org.riserva.server.LocalServer;
import org.riserva.server.ServerSettings;

/**
 * One archive through the steps of an upgrade, on a server of its own. A server of the released
 * commit left the file on stopping, with an approved close and a what-if. It is never made again.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class UpgradeIT {
  private static final String PASSWORD = "service-test-password";
  private static final Path STORED =
      Checkout.current()
          .root()
          .resolve("src/service/src/test/resources/org/riserva/service/audit/release-0.1.0");

  @TempDir static Path folder;
  private static LocalServer server;

  @BeforeAll
  static void startOnTheReleasedArchive() throws Exception {
    assumeTrue(System.getenv("RISERVA_TEST_DB_URL") == null, "the stored archive is an H2 file");
    Path archive = Files.createDirectories(folder.resolve("home/archive"));
    Files.copy(STORED.resolve("riserva.mv.db"), archive.resolve("riserva.mv.db"));
    server = new LocalServer(ServerSettings.isolated(folder.resolve("home"), Map.of()));
    server.start(Installation.fromLauncher(), System.out::println);
  }

  @AfterAll
  static void stop() throws Exception {
    if (server != null) {
      server.kill();
    }
  }

  @Test
  @Order(1)
  void anOldRunReplaysOnTodaysEngine() {
    assertThat(replayThroughThePages(1))
        .containsAnyOf("The figures are the same", "Corrections made between the two engines")
        .contains("made by engine 0.1.0 and replayed by " + Close.engine(), "can register it");
  }

  @Test
  @Order(2)
  void theFirstCloseKeepsItsEngineAndABackupCarriesIt() throws Exception {
    Client admin = new Client(server.settings().address(), "admin", PASSWORD);
    close(admin);
    JsonNode run = close(admin);
    assertThat(run.get("engineBuild").asText()).isEqualTo(Close.build());
    assertThat(admin.get("api/ledger?size=100").json().findValuesAsText("subject"))
        .containsOnlyOnce("engine 1")
        .doesNotContain("engine 2");
    Path pack = save(admin, "api/runs/" + run.get("id") + "/evidence.zip", "evidence.zip");
    Path backup = save(admin, "api/backup", "backup.zip");

    var elsewhere = Map.of("RISERVA_HOME", folder.resolve("elsewhere").toString());
    assertThat(Command.run(elsewhere, "restore", backup).succeeded())
        .contains("Engine 0.1.0 made 2 runs and is not kept", "'riserva engine trust 1'");
    Command.run(elsewhere, "engine", "trust", 1).succeeded();
    assertThat(Command.run(elsewhere, "engine", "list").succeeded())
        .contains("Engine 1, " + Close.engine())
        .doesNotContain("trust");
    Command.run(elsewhere, "engine", "export", 1, folder.resolve("engine.zip")).succeeded();
    EngineFiles.unzip(folder.resolve("engine.zip"), folder.resolve("engine"));
    assertThat(
            Command.run(elsewhere, "replay", pack, "--engine", folder.resolve("engine"))
                .succeeded())
        .contains("identical to the bit");
  }

  @Test
  @Order(3)
  void onceItsEngineIsRegisteredAnOldRunReplaysToTheBit() throws Exception {
    Path release = Checkout.released().root();
    Map<String, String> environment = server.settings().environment();
    server.stop();
    assertThat(Command.run(environment, "engine", "register", release).succeeded())
        .contains("Registered 0.1.0")
        .doesNotContain("is not kept");
    assertThat(Command.run(environment, "engine", "register", release).succeeded())
        .contains("kept already");
    Command.run(environment, "ledger", "verify", "--checkpoint", STORED.resolve("checkpoint.json"))
        .succeeded();
    server.start(Installation.fromLauncher(), System.out::println);

    for (long run = 1; run <= 2; run++) {
      assertThat(replayThroughThePages(run))
          .contains(
              "Passed.", "the same to the bit", "made by engine 0.1.0 and replayed by 0.1.0.");
    }
  }

  private static String replayThroughThePages(long run) {
    try (Browser browser = new Browser(server.settings().address())) {
      browser.logIn(new Client(server.settings().address(), "approver", PASSWORD));
      browser.open("runs/" + run);
      browser.click("Downloads and checks");
      browser.click("Replay");
      browser.awaitText("made by engine");
      browser.inspect();
      return browser.text();
    }
  }

  /** Values the archived bundle again, on few paths. */
  private static JsonNode close(Client admin) throws Exception {
    JsonNode run =
        admin.json("POST", "api/runs/1/what-ifs", Map.of("changes", Map.of("paths", "128"))).json();
    while (run.get("finishedAt").isNull() && run.get("failure").isNull()) {
      Thread.sleep(200);
      run = admin.get("api/runs/" + run.get("id")).json();
    }
    assertThat(run.get("status").asText()).as(run.toString()).isEqualTo("completed");
    return run;
  }

  private static Path save(Client client, String path, String name) throws Exception {
    return Files.write(folder.resolve(name), client.get(path).expect(200).bytes());
  }
}
