package org.riserva.ear;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.tools.attach.VirtualMachine;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.h2.Driver;
import org.junit.jupiter.api.Test;
import org.riserva.server.client.ApiClient;
import org.riserva.server.client.ApiClient.RefusedException;

/** The generated domain is closed down. */
class DomainIT extends DeployedTest {
  private final int port = server().address().getPort();
  private final Path domain = server().local().settings().home().resolve("domain");

  @Test
  void listensForHttpAndAdministrationOnLoopbackAlone() throws Exception {
    Path ss = Path.of("/usr/bin/ss");
    assumeTrue(Files.isExecutable(ss), "ss, of iproute2, lists the sockets");
    long pid = server().local().running().orElseThrow().process().pid();
    Process listing = new ProcessBuilder(ss.toString(), "-Hlntup").start();

    List<String> sockets =
        new String(listing.getInputStream().readAllBytes(), UTF_8)
            .lines()
            .filter(line -> line.contains("pid=" + pid + ","))
            .map(line -> line.split("\\s+")[4].replaceAll("\\[::ffff:|]", ""))
            .toList();

    assertThat(sockets).containsExactlyInAnyOrder("127.0.0.1:" + port, "127.0.0.1:" + (port + 48));
  }

  @Test
  void administrationRefusesTheStockEmptyPassword() {
    var administration = server().address().resolve("//127.0.0.1:" + (port + 48) + "/");

    assertThatThrownBy(
            () -> new ApiClient(administration, "admin", "").download("management/domain.json"))
        .isInstanceOfSatisfying(
            RefusedException.class, refusal -> assertThat(refusal.status()).isEqualTo(401));
  }

  /** Payara has an older H2 of its own, and the command line opens the same file. */
  @Test
  void theEmbeddedDatabaseIsTheCommandLinesRelease() throws Exception {
    assumeTrue(server().local().settings().environment().get("RISERVA_DB_URL").isEmpty());
    Driver h2 = new Driver();

    // Flyway names the database that it finds.
    assertThat(server().local().log())
        .content(UTF_8)
        .contains("(H2 " + h2.getMajorVersion() + "." + h2.getMinorVersion() + ")");
  }

  @Test
  void onlyItsOwnerCanEnterTheDomain() throws Exception {
    assertThat(Files.getPosixFilePermissions(domain))
        .isEqualTo(PosixFilePermissions.fromString("rwx------"));
  }

  @Test
  void temporaryFilesStayInTheDomain() throws Exception {
    long pid = server().local().running().orElseThrow().process().pid();
    VirtualMachine running = VirtualMachine.attach(Long.toString(pid));
    try {
      assertThat(Path.of(running.getSystemProperties().getProperty("java.io.tmpdir")))
          .isDirectory()
          .hasParent(domain);
    } finally {
      running.detach();
    }
  }

  @Test
  void noPasswordIsInALogOrOnTheCommandLine() throws Exception {
    var environment = server().local().settings().environment();
    List<String> secrets = new ArrayList<>(List.of(server().adminPassword()));
    secrets.add(Files.readString(domain.resolve("config/asadmin-password")).strip().split("=")[1]);
    if (!environment.get("RISERVA_DB_PASSWORD").isEmpty()) {
      secrets.add(environment.get("RISERVA_DB_PASSWORD"));
    }
    ProcessHandle process = server().local().running().orElseThrow().process();

    assertThat(process.info().commandLine().orElseThrow()).doesNotContain(secrets);
    try (Stream<Path> files = Files.walk(domain.resolve("logs"))) {
      for (Path log : files.filter(Files::isRegularFile).toList()) {
        String text = new String(Files.readAllBytes(log), UTF_8);
        assertThat(secrets).as(log.toString()).noneMatch(text::contains);
      }
    }
  }

  /** {@code .ci/crash slow} shows what this is for, and takes a quarter of an hour. */
  @Test
  void aRequestHasNoTimeLimit() throws Exception {
    assertThat(Files.readString(domain.resolve("config/domain.xml")))
        .contains("request-timeout-seconds=\"-1\"");
  }

  @Test
  void healthCoversTheDatabaseTheSchedulerAndTheDisks() throws Exception {
    var health = admin().get("health");

    assertThat(health.get("status").asText()).isEqualTo("UP");
    assertThat(health.get("checks").findValuesAsText("name"))
        .contains("database", "scheduler", "disk");
  }
}
