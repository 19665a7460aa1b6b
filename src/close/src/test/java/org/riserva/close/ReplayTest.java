package org.riserva.close;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.evidence.Entries;
import org.riserva.evidence.PackReader;
import org.riserva.evidence.PackWriter;
import org.riserva.evidence.SigningKey;
import org.riserva.evidence.Verification;

class ReplayTest {
  @TempDir static Path folder;
  private static SigningKey key;
  private static Path zip;
  private static Path pack;

  /** A what-if run of a zipped bundle, since both must survive the pack. */
  @BeforeAll
  static void close() throws IOException {
    Path bundle = Cases.quick("johansson", folder.resolve("bundle"));
    zip = folder.resolve("q4.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String name : bundle.toFile().list()) {
        out.putNextEntry(new ZipEntry(name));
        Files.copy(bundle.resolve(name), out);
      }
    }
    key = SigningKey.open(folder);
    Options options =
        Options.defaults().withEvidence(key).withOverrides(Map.of("curve_shift", "-1%"));
    Close.run(zip, folder.resolve("out"), options);
    pack = folder.resolve("out").resolve(Close.EVIDENCE);
  }

  @Test
  void reproducesTheRunFromTheBundleAsSubmitted() throws IOException {
    try (ZipFile entries = new ZipFile(pack.toFile())) {
      assertThat(entries.getInputStream(entries.getEntry("submitted/q4.zip")))
          .hasBinaryContent(Files.readAllBytes(zip));
    }
    assertThat(Replay.of(pack, List.of(key.signer()), Options.defaults()).identical()).isTrue();
  }

  @Test
  void listsTheFiguresThatAnotherEngineGave(@TempDir Path other) throws IOException {
    Verification verified = PackReader.verify(pack, List.of());
    PackReader.unpack(pack, verified, other);
    Cases.edit(other.resolve(Entries.RUN), Close.version(), "0.0.9");
    Cases.edit(other.resolve(Entries.RESULTS), "\"margin\": [\\d.]+", "\"margin\": 1.5");
    Cases.edit(other.resolve(Entries.POLICIES), "15102\\.\\d+", "2.5000");
    PackWriter writer = new PackWriter();
    verified.hashes().keySet().stream()
        .filter(name -> !name.equals("signer.pem"))
        .forEach(name -> writer.add(name, other.resolve(name)));
    try (OutputStream out = Files.newOutputStream(other.resolve("old.zip"))) {
      writer.write(out, key);
    }

    Replay replay = Replay.of(other.resolve("old.zip"), List.of(), Options.defaults());
    assertThat(replay.identical()).isFalse();
    assertThat(replay.recordedVersion()).isEqualTo("0.0.9");
    assertThat(replay.differences()).hasSize(2);
    assertThat(replay.differences().get(0).toString())
        .startsWith("results.json, solvency1.margin: recorded 1.5, recomputed 628.9");
    assertThat(replay.differences().get(1).toString())
        .startsWith("policies.csv, policy P1, traditional: recorded 2.5000, recomputed 15102.1");
  }

  @Test
  void aDifferenceNamesItsPolicyWhateverTheNameHolds(
      @TempDir Path recorded, @TempDir Path recomputed) throws IOException {
    String rows = "policy,traditional\n\"A,\n1\",";
    for (Path side : List.of(recorded, recomputed)) {
      Files.writeString(side.resolve(Entries.RESULTS), "{}");
    }
    Files.writeString(recorded.resolve(Entries.POLICIES), rows + "1.0000\n\"B\"x\n");
    Files.writeString(recomputed.resolve(Entries.POLICIES), rows + "2.0000\n");

    assertThat(Differences.between(recorded, recomputed).listed())
        .map(Object::toString)
        .containsExactly(
            "policies.csv, policy A,\n1, traditional: recorded 1.0000, recomputed 2.0000",
            "policies.csv, policy Bx, policy: recorded Bx, recomputed nothing");
  }

  @Test
  void packOfAnUntrustedSignerIsNotReproduced(@TempDir Path elsewhere) throws IOException {
    Replay replay =
        Replay.of(pack, List.of(SigningKey.open(elsewhere).signer()), Options.defaults());
    assertThat(replay.identical()).isFalse();
    assertThat(replay.recordedVersion()).isNull();
  }
}
