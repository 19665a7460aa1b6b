package org.riserva.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@code riserva} script, in a checkout of empty files, with stand-ins for Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;
  private Path checkout;
  private Path tools;

  private record Outcome(int status, List<String> out, List<String> err) {}

  @BeforeEach
  void layOut() throws IOException {
    checkout = Files.createDirectory(folder.resolve("a checkout"));
    source("pom.xml", Instant.EPOCH);
    Files.copy(Path.of(System.getProperty("riserva.root"), "riserva"), checkout.resolve("riserva"));
    Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/riserva"));
    tools = Files.createDirectories(folder.resolve("a jdk/bin"));
    for (String tool : "dirname readlink find grep mkdir touch cksum".split(" ")) {
      tool(tool, "PATH=/usr/bin:/bin exec " + tool + " \"$@\"");
    }
    Files.writeString(tools.resolveSibling("release"), "JAVA_VERSION=\"17.0.2\"\n");
    tool("java", "[ \"$1\" != --list-modules ] || echo jdk.compiler@17; printf '%s\\n' \"$@\"");
    tool(
        "mvn",
        """
        echo noise
        echo "$*" | grep -o -e '-pl [^ ]*' >>../builds
        mkdir -p src/cli/target ear/target/payara6
        """);
  }

  @Test
  void passesArgumentsThroughALinkAndKeepsTheBuildOffStandardOutput() throws Exception {
    Outcome outcome = run("check", "my bundle", "*");

    assertThat(outcome.out())
        .endsWith(
            checkout.toRealPath() + "/src/cli/target/riserva-cli.jar", "check", "my bundle", "*")
        .doesNotContain("noise")
        .noneMatch(option -> option.startsWith("-Xmx"));
  }

  @Test
  void buildsOnlyWhatTheCommandNeedsAndOnlyWhenStale() throws Exception {
    run("check");
    run("check");
    run("demo");
    run("server", "start");
    assertThat(builds()).containsExactly("-pl src/cli", "-pl ear");

    source("src/web/src/main/Page.java", Instant.now().plusSeconds(60));
    run("check");
    assertThat(builds()).hasSize(2);
    run("demo");
    source("src/engine/src/main/Reserve.java", Instant.now().plusSeconds(60));
    run("server", "stop");
    run("demo");
    assertThat(builds()).endsWith("-pl ear", "-pl ear", "-pl src/cli,ear").hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"riserva", "bin/riserva"})
  void theDistributionRunsFromEitherCopyAndBuildsNothing(String copy) throws Exception {
    Files.move(checkout.resolve("pom.xml"), checkout.resolve("riserva.ear"));
    Files.createDirectory(checkout.resolve("bin"));
    Files.copy(checkout.resolve("riserva"), checkout.resolve("bin/riserva"));
    Files.delete(folder.resolve("link"));
    Files.createSymbolicLink(folder.resolve("link"), checkout.resolve(copy));

    assertThat(run("demo").out()).endsWith(checkout.toRealPath() + "/cli/riserva-cli.jar", "demo");
    assertThat(folder.resolve("builds")).doesNotExist();
  }

  @Test
  void aFailedBuildRunsNothing() throws Exception {
    tool("mvn", "echo '[ERROR] it does not compile'; exit 1");

    Outcome outcome = run("check");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("[ERROR] it does not compile");
  }

  @Test
  void whatIsMissingGetsOneLine() throws Exception {
    Files.delete(tools.resolve("mvn"));
    assertFailsWith("apt-get install maven");
    Files.writeString(tools.resolveSibling("release"), "JAVA_VERSION=\"1.8.0_402\"\n");
    assertFailsWith("is not Java 17 or later");
    Files.delete(tools.resolve("java"));
    assertFailsWith("Java was not found. Install a JDK");
  }

  private void assertFailsWith(String advice) throws Exception {
    Outcome outcome = run("check");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).singleElement().asString().contains(advice);
  }

  private Outcome run(String... arguments) throws Exception {
    List<String> line = new ArrayList<>(List.of("/bin/bash", "link"));
    line.addAll(List.of(arguments));
    var builder = new ProcessBuilder(line).directory(folder.toFile());
    builder.environment().clear();
    builder.environment().put("PATH", tools.toString());
    Process process = builder.start();
    return new Outcome(
        process.waitFor(),
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList(),
        new String(process.getErrorStream().readAllBytes(), UTF_8).lines().toList());
  }

  private List<String> builds() throws IOException {
    return Files.readAllLines(folder.resolve("builds"));
  }

  private void source(String name, Instant saved) throws IOException {
    Path file = checkout.resolve(name);
    Files.createDirectories(file.getParent());
    Files.setLastModifiedTime(Files.createFile(file), FileTime.from(saved));
  }

  private void tool(String name, String script) throws IOException {
    Path file = Files.writeString(tools.resolve(name), "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }
}
