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
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.close.replay.Correction;
import org.riserva.close.replay.Difference;
import org.riserva.close.replay.Replay;
import org.riserva.close.replay.Verdict;
import org.riserva.evidence.Entries;
import org.riserva.evidence.PackReader;
import org.riserva.evidence.PackWriter;
import org.riserva.evidence.SigningKey;

class ReplayTest {
  @TempDir static Path folder;
  private static SigningKey key;
  private static Path zip;
  private static Path pack;
  @TempDir Path other;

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

  @BeforeEach
  void copyThePack() throws IOException {
    PackReader.unpack(pack, PackReader.verify(pack, List.of()), other);
  }

  @Test
  void reproducesTheRunFromTheBundleAsSubmitted() throws IOException {
    try (ZipFile entries = new ZipFile(pack.toFile())) {
      assertThat(entries.getInputStream(entries.getEntry("submitted/q4.zip")))
          .hasBinaryContent(Files.readAllBytes(zip));
    }
    Replay replay = Replay.of(pack, List.of(key.signer()), Options.defaults());
    assertThat(replay.verdict()).isEqualTo(Verdict.SAME_BYTES);
    assertThat(replay.recordedBy().build()).matches("[0-9a-f]{64}").isEqualTo(Close.build());
  }

  @Test
  void anotherVersionAloneIsNoDifference() throws IOException {
    Cases.edit(other.resolve(Entries.RUN), Close.version(), "0.0.9");
    Cases.edit(other.resolve(Entries.RESULTS), Close.version(), "0.0.9");
    assertThat(replayEdited().verdict()).isEqualTo(Verdict.SAME_FIGURES);
  }

  @Test
  void listsTheFiguresThatAnotherEngineGaveWithTheLargestFirst() throws IOException {
    Cases.edit(other.resolve(Entries.RUN), Close.version(), "0.0.9");
    Cases.edit(other.resolve(Entries.RESULTS), "\"margin\": [\\d.]+", "\"margin\": 1.5");
    Cases.edit(other.resolve(Entries.POLICIES), "15102\\.\\d+", "2.5000");

    Replay replay = replayEdited();
    assertThat(replay.verdict()).isEqualTo(Verdict.DIFFERENT_UNDER_ANOTHER_ENGINE);
    assertThat(replay.recordedBy().version()).isEqualTo("0.0.9");
    assertThat(replay.corrections()).isEqualTo(Correction.all());
    assertThat(replay.differences()).hasSize(2);
    assertThat(replay.differences().get(0).toString())
        .startsWith("policies.csv, policy P1, traditional: recorded 2.5000, recomputed 15102.1");
    assertThat(replay.differences().get(1).toString())
        .startsWith("results.json, solvency1.margin: recorded 1.5, recomputed 628.9");
  }

  @Test
  void theBuildDecidesWhetherRoundingIsForgiven() throws IOException {
    Cases.edit(other.resolve(Entries.RESULTS), "(\"margin\": 628\\.\\d{8})\\d+", "$1");
    Replay replay = replayEdited();
    assertThat(replay.verdict()).isEqualTo(Verdict.DIFFERENT_UNDER_SAME_ENGINE);
    assertThat(replay.differences()).map(Difference::figure).containsExactly("solvency1.margin");
    assertThat(replay.corrections()).isEmpty();

    Cases.edit(other.resolve(Entries.RUN), Close.build(), "0".repeat(64));
    assertThat(replayEdited().verdict()).isEqualTo(Verdict.SAME_FIGURES);
  }

  @Test
  void refusedInputsAreAVerdictOfTheirOwn() throws IOException {
    Cases.edit(other.resolve(Entries.RUN), "curve_shift", "no_such_setting");
    Replay replay = replayEdited();
    assertThat(replay.verdict()).isEqualTo(Verdict.INPUTS_REFUSED);
    assertThat(replay.problems()).singleElement().asString().contains("no_such_setting");
  }

  @Test
  void packOfAnUntrustedSignerIsNotReproduced(@TempDir Path elsewhere) throws IOException {
    Replay replay =
        Replay.of(pack, List.of(SigningKey.open(elsewhere).signer()), Options.defaults());
    assertThat(replay.verdict()).isEqualTo(Verdict.NOT_VERIFIED);
    assertThat(replay.recordedBy()).isNull();
  }

  /** Signs the edited copy of the pack, as another engine would have. */
  private Replay replayEdited() throws IOException {
    PackWriter writer = new PackWriter();
    PackReader.verify(pack, List.of()).hashes().keySet().stream()
        .filter(name -> !name.equals("signer.pem"))
        .forEach(name -> writer.add(name, other.resolve(name)));
    try (OutputStream out = Files.newOutputStream(other.resolve("edited.zip"))) {
      writer.write(out, key);
    }
    return Replay.of(other.resolve("edited.zip"), List.of(), Options.defaults());
  }
}
