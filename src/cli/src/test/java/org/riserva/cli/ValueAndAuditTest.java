package org.riserva.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValueAndAuditTest {
  private static final Path ROOT = Path.of(System.getProperty("riserva.root"));
  private static final Path BUNDLE = ROOT.resolve("examples/johansson");

  @TempDir static Path folder;
  private static Path pack;
  private static Path key;

  private record Outcome(int status, String out, String err) {}

  @BeforeAll
  static void value() throws IOException {
    System.setProperty("riserva.home", folder.resolve("home").toString());
    Outcome valued =
        run(
            "value",
            BUNDLE,
            "--out",
            folder,
            "--evidence",
            "--threads",
            1,
            "--what-if",
            "paths=256");
    assertThat(valued.status()).as(valued.err()).isZero();
    pack = folder.resolve("evidence.zip");
    key = Files.writeString(folder.resolve("trusted.pem"), run("key").out());
  }

  @AfterAll
  static void forgetHome() {
    System.clearProperty("riserva.home");
  }

  @Test
  void verifySaysWhetherTheSignerWasChecked() {
    String fingerprint = run("key").err().replace("Fingerprint:", "").strip();
    assertThat(run("verify", pack).out())
        .contains("Verified", fingerprint, "signer is not checked");
    Outcome trusted = run("verify", pack, "--key", key);
    assertThat(trusted.status()).isZero();
    assertThat(trusted.out()).contains("key that you trust").doesNotContain("not checked");
  }

  @Test
  void changedEntryIsNamedAndFailsBothCommands() throws IOException {
    Path changed = Files.copy(pack, folder.resolve("changed.zip"));
    try (FileSystem zip = FileSystems.newFileSystem(changed)) {
      Files.writeString(zip.getPath("inputs/curve.csv"), "maturity,rate\n");
    }
    for (String command : new String[] {"verify", "replay"}) {
      Outcome outcome = run(command, changed);
      assertThat(outcome.status()).isEqualTo(1);
      assertThat(outcome.out()).contains("NOT VERIFIED", "inputs/curve.csv: changed");
    }
  }

  /** In a JVM of its own, since libraries remember what they derived from the first locale. */
  @Test
  void replayReproducesTheRunInAnotherLocaleAndTimeZone() throws Exception {
    Process replay =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-Duser.timezone=Pacific/Kiritimati",
                "-Dfile.encoding=ISO-8859-9",
                "-cp",
                System.getProperty("java.class.path"),
                Riserva.class.getName(),
                "replay",
                pack.toString(),
                "--threads=3")
            .redirectErrorStream(true)
            .start();
    assertThat(new String(replay.getInputStream().readAllBytes(), UTF_8))
        .contains("identical to the bit");
    assertThat(replay.waitFor()).isZero();
  }

  @Test
  void manualsCheckWithoutRiservaWorks() throws Exception {
    assumeTrue(
        shell("command -v unzip && command -v sha256sum && openssl version | grep -v ' [01]\\.'")
            == 0);
    Matcher block =
        Pattern.compile("## Check a pack without Riserva.*?```sh\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(ROOT.resolve("docs/auditing.md")));
    assertThat(block.find()).isTrue();
    assertThat(shell(block.group(1))).isZero();
  }

  @Test
  void explainPrintsThePayments() {
    Outcome outcome = run("explain", BUNDLE, "P1");
    assertThat(outcome.out()).contains("Probability", "Factor").containsPattern("Total +15,102.18");
  }

  @Test
  void badInputAndUsageExitWithTwoAndNoStackTrace() {
    Path out = folder.resolve("never");
    Object[][] mistakes = {
      {},
      {"valeu"},
      {"value", BUNDLE},
      {"value", folder.resolve("absent"), "--out", out},
      {"value", BUNDLE, "--out", out, "--threads", 0},
      {"value", BUNDLE, "--out", key},
      {"explain", BUNDLE, "nobody"},
      {"verify", folder.resolve("absent.zip")},
      {"verify", pack, "--key", pack}
    };
    for (Object[] mistake : mistakes) {
      Outcome outcome = run(mistake);
      assertThat(outcome.status()).as(Arrays.toString(mistake)).isEqualTo(2);
      assertThat(outcome.err()).isNotBlank().doesNotContain("Exception", "\tat ");
    }
    assertThat(out).doesNotExist();
  }

  @Test
  void describesItself() {
    assertThat(run("--help").out()).contains("value", "verify", "Exit status");
    assertThat(run("value", "--help").out()).contains("--evidence");
    assertThat(run("--version").out()).matches("riserva \\d+\\.\\d+\\.\\d+\\s*");
    assertThat(run("completion").out()).contains("--previous", "complete -F");
  }

  private static int shell(String script) throws Exception {
    return new ProcessBuilder("bash", "-ec", script)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
  }

  private static Outcome run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int status = Riserva.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Outcome(status, out.toString(), err.toString());
  }
}
