package org.riserva.ear;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's example, compiled and run against the built jars as the manual says. */
class LibraryExampleIT {

  @Test
  void printsJohanssonsTraditionalReserve(@TempDir Path folder) throws Exception {
    Path root = Path.of(System.getProperty("riserva.root"));
    String example = Files.readString(root.resolve("docs/library.md")).split("```(java)?\n")[1];
    Path source = Files.writeString(folder.resolve("Reserve.java"), example);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    Process process =
        new ProcessBuilder(
                java, "-cp", "src/cli/target/lib/*", source.toString(), "examples/johansson")
            .directory(root.toFile())
            .redirectError(folder.resolve("errors").toFile())
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).as(Files.readString(folder.resolve("errors"))).isZero();
    assertThat(Double.parseDouble(printed)).isCloseTo(15_102.18, within(0.005));
  }
}
