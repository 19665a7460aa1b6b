package org.riserva.ear.cluster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.close.Close;
import org.riserva.close.Options;
import org.riserva.evidence.Sha256;
import org.riserva.server.Installation;
import org.riserva.server.Secrets;
import org.riserva.server.ServerException;
import org.riserva.server.client.ApiClient;
import org.riserva.server.client.BundleZip;
import org.riserva.server.client.ScheduledClose;

/**
 * Two real servers on Payara's grid. Each test starts the nodes that it needs, and their order only
 * saves starts. What a node did is read from the leader's log.
 */
@EnabledIfEnvironmentVariable(
    named = "RISERVA_TEST_DB_URL",
    matches = "jdbc:postgresql:.*",
    disabledReason = "A cluster needs PostgreSQL: set RISERVA_TEST_DB_URL, as .ci/run does")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(value = 15, unit = TimeUnit.MINUTES)
class ClusterIT {
  /** The suite's other server must not share the scheduler, so the nodes have their own. */
  private static final String DATABASE = "riserva_cluster_test";

  /** Enough paths that they outlast a helper which has just started and reads slowly. */
  private static final String PATHS = "40000";

  /** The example's policies, so many times over that a node can be killed among them. */
  private static final int COPIES = 20;

  private static final List<String> FILES =
      List.of("results.json", "policies.csv", "cashflows.csv");

  @TempDir static Path folder;
  private static List<TestNode> nodes = List.of();
  private static long bundle;
  private static long closedAlone;
  private static long runs = 1;

  /** A run under way, with the node that leads it and the one that has begun to help. */
  private record Shared(long run, TestNode leader, TestNode helper) {}

  @BeforeAll
  static void closeWithoutAServerAndOnOneNode() throws Exception {
    sql("drop database if exists " + DATABASE + " with (force)");
    sql("create database " + DATABASE);
    String url =
        System.getenv("RISERVA_TEST_DB_URL").replaceFirst("(//[^/]*/)[^?]*", "$1" + DATABASE);
    nodes =
        TestNode.pair(
            Map.of("RISERVA_DB_URL", url, "RISERVA_ADMIN_PASSWORD", Secrets.newPassword()));
    Runtime.getRuntime().addShutdownHook(new Thread(ClusterIT::killNodes));
    Path zip = largeBundle();
    Close.run(zip, folder.resolve("expected"), Options.defaults());
    nodes.get(0).start();
    ApiClient admin = nodes.get(0).admin();
    JsonNode submitted = admin.submit(Files.readAllBytes(zip));
    bundle = submitted.get("id").asLong();
    closedAlone = ScheduledClose.of(submitted).await(admin, phase -> {}).get("id").asLong();
  }

  @AfterAll
  static void leaveNothingBehind() throws SQLException {
    killNodes();
    sql("drop database if exists " + DATABASE + " with (force)");
  }

  @Test
  @Order(1)
  void oneNode() throws Exception {
    nodes.get(0).start();

    assertArchivedOnce(nodes.get(0), closedAlone, 1);
  }

  @Test
  @Order(2)
  void twoNodes() throws Exception {
    Shared close = startOnBoth("paths");

    assertArchivedOnce(close.helper(), close.run(), 1);
    for (String node : List.of("the leader", close.helper().name())) {
      assertThat(close.leader().log())
          .containsPattern(
              "run %s: %s did [1-9]\\d* blocks of paths and [1-9]\\d* of policies"
                  .formatted(close.run(), node));
    }
  }

  @Test
  @Order(3)
  void theHelperIsKilledInMidRun() throws Exception {
    Shared close = startOnBoth("policies");

    close.helper().server().kill();

    assertArchivedOnce(close.leader(), close.run(), 1);
    assertThat(close.leader().log())
        .contains("run " + close.run() + ": " + close.helper().name() + " is lost");
  }

  @Test
  @Order(4)
  void aNodeWithAnotherEngineIsRefused() throws Exception {
    int up = nodes.get(0).server().running().isPresent() ? 0 : 1;
    nodes.get(up).start();
    TestNode odd = nodes.get(1 - up);
    odd.server().kill();
    Path ear = earOfVersion("9.9.9");

    assertThatThrownBy(() -> odd.start(ear)).isInstanceOf(ServerException.class);

    assertThat(odd.server().running()).isEmpty();
    assertThat(odd.log())
        .containsPattern("has engine 9\\.9\\.9 .* but " + nodes.get(up).name() + " has ");
  }

  @Test
  @Order(5)
  void theLeaderIsKilledInMidRun() throws Exception {
    Shared close = startOnBoth("policies");

    close.leader().server().kill();

    assertArchivedOnce(close.helper(), close.run(), 2);
  }

  private static long startRun(TestNode node) throws IOException, InterruptedException {
    runs++;
    return node.admin().post("api/runs", Map.of("bundleId", bundle)).get("id").asLong();
  }

  /** Returns as soon as the helper has done a block of the given kind. */
  private static Shared startOnBoth(String kind) throws IOException, InterruptedException {
    for (TestNode node : nodes) {
      node.start();
    }
    long run = startRun(nodes.get(0));
    while (true) {
      for (int i = 0; i < 2; i++) {
        var close = new Shared(run, nodes.get(i), nodes.get(1 - i));
        String log = close.leader().log();
        String helper = "run " + run + ": " + close.helper().name();
        if (log.contains(helper + " has done its first block of " + kind)) {
          return close;
        }
        assertThat(log).as("the close ended unshared").doesNotContain(run + ": the leader did");
      }
      Thread.sleep(50);
    }
  }

  private static void assertArchivedOnce(TestNode node, long id, int attempts) throws Exception {
    ApiClient admin = node.admin();
    JsonNode run = admin.get("api/runs/" + id);
    while (run.get("status").asText().matches("queued|running")) {
      Thread.sleep(500);
      run = admin.get("api/runs/" + id);
    }
    assertThat(run.get("status").asText()).as(run.toString()).isEqualTo("completed");
    assertThat(run.get("attempts").asInt()).isEqualTo(attempts);
    for (String name : FILES) {
      assertThat(Sha256.of(admin.download("api/runs/" + id + "/" + name)))
          .as(name)
          .isEqualTo(Sha256.of(folder.resolve("expected").resolve(name)));
    }
    assertThat(admin.get("api/runs").get("total").asLong()).isEqualTo(runs);
    assertThat(admin.get("api/ledger?size=500").get("items"))
        .filteredOn(entry -> entry.get("subject").asText().equals("run " + id))
        .filteredOn(entry -> entry.get("action").asText().matches("(?i)run.completed"))
        .hasSize(1);
  }

  /** A table's lines, with those that begin in some way replaced. */
  private static List<String> edited(Path bundle, String file, String start, String line)
      throws IOException {
    return Files.readAllLines(bundle.resolve(file), UTF_8).stream()
        .map(row -> row.matches(start + ".*") ? line : row)
        .filter(row -> !row.isEmpty())
        .toList();
  }

  private static Path largeBundle() throws IOException {
    Path example = Installation.launcherPath("riserva.examples").resolve("insurer");
    Path zip =
        Files.write(folder.resolve("bundle.zip"), BundleZip.of(example, Map.of("paths", PATHS)));
    List<String> rows = Files.readAllLines(example.resolve("policies.csv"), UTF_8);
    List<String> copies = new ArrayList<>(rows.subList(0, 1));
    for (int copy = 0; copy < COPIES; copy++) {
      for (String row : rows.subList(1, rows.size())) {
        copies.add(row.replaceAll("\\bP(?=\\d{8})", copy + "-P"));
      }
    }
    try (FileSystem tables = FileSystems.newFileSystem(zip)) {
      Files.write(tables.getPath("policies.csv"), copies, UTF_8);
      // The leader alone projects funds at book value, so only the smaller one stays such a fund.
      Files.write(
          tables.getPath("funds.csv"),
          edited(example, "funds.csv", "SEGREGATED,", "SEGREGATED,0.12,9,0.028" + ",".repeat(13)),
          UTF_8);
      Files.write(
          tables.getPath("dynamic_surrenders.csv"),
          edited(example, "dynamic_surrenders.csv", "(END_SINGLE|RECURRING),", ""),
          UTF_8);
    }
    return zip;
  }

  /** The shipped application, but for the version in its engine and its pipeline. */
  private static Path earOfVersion(String version) throws IOException {
    Path ear = Files.copy(Installation.fromLauncher().ear(), folder.resolve("other.ear"));
    try (FileSystem application = FileSystems.newFileSystem(ear)) {
      setVersion(application, "riserva-engine-", "org/riserva/engine/run/Engine.class", version);
      setVersion(application, "riserva-close-", "org/riserva/close/Close.class", version);
    }
    return ear;
  }

  private static void setVersion(FileSystem ear, String jar, String type, String version)
      throws IOException {
    assertThat(version).hasSameSizeAs(Close.version());
    try (Stream<Path> jars = Files.list(ear.getPath("lib"));
        FileSystem library =
            FileSystems.newFileSystem(
                jars.filter(file -> file.toString().contains(jar)).findFirst().orElseThrow())) {
      Path file = library.getPath(type);
      String code = Files.readString(file, ISO_8859_1);
      Files.writeString(file, code.replace(Close.version(), version), ISO_8859_1);
    }
  }

  private static void killNodes() {
    try {
      for (TestNode node : nodes) {
        node.server().kill();
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void sql(String command) throws SQLException {
    try (Connection connection =
            DriverManager.getConnection(
                System.getenv("RISERVA_TEST_DB_URL"),
                System.getenv("RISERVA_TEST_DB_USER"),
                System.getenv("RISERVA_TEST_DB_PASSWORD"));
        Statement statement = connection.createStatement()) {
      statement.execute(command);
    }
  }
}
