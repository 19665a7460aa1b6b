package org.riserva.ear.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.close.Close;
import org.riserva.close.Options;
import org.riserva.close.replay.EngineFiles;
import org.riserva.ear.Command;
import org.riserva.evidence.SigningKey;

/** Replays on engines that are loaded from folders, which needs the built jars. */
class OtherEnginesIT {
  private static final Path RELEASED_PACK =
      Checkout.current().root().resolve("src/close/src/test/resources/packs/0.1.0/evidence.zip");

  @TempDir Path folder;

  @Test
  void theReleasedEngineGivesItsPackToTheBit() throws Exception {
    JsonNode replay = replay(RELEASED_PACK, Checkout.released().root());

    assertThat(replay.get("verdict").asText()).isEqualTo("same_bytes");
    assertThat(replay.at("/replayedBy/version").asText()).isEqualTo("0.1.0");
  }

  /** Later releases will call this one so. A workbook needs the most libraries. */
  @Test
  void whatIsKeptOfThisEngineReplaysAWhatIfOfAWorkbook() throws Exception {
    Path workbook = folder.resolve("starter.xlsx");
    Command.run(Map.of(), "init", workbook).succeeded();
    Close.run(
        workbook,
        folder.resolve("out"),
        Options.defaults()
            .withOverrides(Map.of("paths", "128", "curve_shift", "1%"))
            .withEvidence(SigningKey.open(folder)));
    Path zip = EngineFiles.in(Checkout.current().root()).zip(folder.resolve("engine.zip"));
    EngineFiles.unzip(zip, folder.resolve("the engine"));

    JsonNode replay = replay(folder.resolve("out/evidence.zip"), folder.resolve("the engine"));

    assertThat(replay.get("verdict").asText()).isEqualTo("same_bytes");
    assertThat(replay.at("/replayedBy/build").asText()).isEqualTo(Close.build());
  }

  @Test
  void aFolderThatHoldsNoEngineIsRefused() throws Exception {
    assertRefused(folder.resolve("absent"), 2, "does not exist");
    assertRefused(RELEASED_PACK, 2, "is a file");
    assertRefused(folder, 2, "is not an unpacked release");
    Files.createFile(folder.resolve("pom.xml"));
    assertRefused(folder, 2, "is a checkout that is not built");
    Files.createFile(folder.resolve("riserva-close-9.jar"));
    assertRefused(folder, 1, "incomplete or damaged");
  }

  private static void assertRefused(Path engine, int status, String message) throws Exception {
    Command command = Command.run(Map.of(), "replay", RELEASED_PACK, "--engine", engine);
    assertThat(command.status()).as(command.err()).isEqualTo(status);
    assertThat(command.err()).contains(message);
    assertThat(command.out()).isEmpty();
  }

  private static JsonNode replay(Path pack, Path engine) throws Exception {
    return Surface.JSON.readTree(
        Command.run(Map.of(), "replay", pack, "--engine", engine, "--json").succeeded());
  }
}
