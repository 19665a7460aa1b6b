package org.riserva.close;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.close.replay.Replay;
import org.riserva.close.replay.Verdict;
import org.riserva.evidence.Entries;
import org.riserva.evidence.PackReader;
import org.riserva.evidence.PackWriter;
import org.riserva.evidence.RunRecord;
import org.riserva.evidence.Sha256;
import org.riserva.evidence.SignOff;
import org.riserva.evidence.Signer;
import org.riserva.evidence.SigningKey;
import org.riserva.evidence.Verification;

/**
 * Every release must open the packs of all earlier ones, and give their figures again but for its
 * listed corrections. On releasing a version, add its pack by running this test with
 * -Driserva.writePack; never replace that of a released version.
 */
class StoredPackTest {
  private static final Path PACKS = Path.of("src/test/resources/packs");

  @TempDir static Path folder;

  /** An approved run of the mixed case on few paths, signed with a key that is thrown away. */
  @BeforeAll
  static void writePackIfAsked() throws IOException {
    if (System.getProperty("riserva.writePack") == null) {
      return;
    }
    Path bundle = Cases.quick("mixed", folder.resolve("bundle"));
    Path out = folder.resolve("out");
    RunRecord run = Close.run(bundle, out, Options.defaults());
    SignOff signOff =
        new SignOff(
            "1",
            SignOff.Decision.APPROVED,
            "preparer",
            "approver",
            "2026-10-20T09:00:00Z",
            "A made-up approval, for this fixture.",
            Sha256.of(out.resolve(Entries.REPORT)),
            Sha256.of(out.resolve(Entries.RESULTS)),
            "0".repeat(64));
    ByteArrayOutputStream certificate = new ByteArrayOutputStream();
    Certificate.write(run, signOff, certificate);
    PackWriter pack =
        new PackWriter()
            .signOff(signOff, () -> new ByteArrayInputStream(certificate.toByteArray()));
    for (String name : out.toFile().list()) {
      pack.add(name, out.resolve(name));
    }
    for (BundleSummary.File file : Close.check(bundle).files()) {
      pack.add(Entries.INPUTS + file.name(), bundle.resolve(file.name()));
    }
    SigningKey key = SigningKey.open(folder);
    Path stored = Files.createDirectories(PACKS.resolve(Close.version()));
    Files.writeString(stored.resolve("trusted.pem"), key.signer().pem());
    try (OutputStream zip = Files.newOutputStream(stored.resolve(Close.EVIDENCE))) {
      pack.write(zip, key);
    }
  }

  @Test
  void everyStoredPackVerifiesOpensAndIsRecomputed() throws IOException {
    assertThat(PACKS.resolve("0.1.0")).isDirectory();
    for (String version : PACKS.toFile().list()) {
      Path pack = PACKS.resolve(version).resolve(Close.EVIDENCE);
      List<Signer> trusted = List.of(Signer.read(pack.resolveSibling("trusted.pem")));
      Replay replay = Replay.of(pack, trusted, Options.defaults());
      Verification verified = replay.verification();
      assertThat(verified.faults()).isEmpty();
      assertThat(verified.signOff().decidedBy()).isEqualTo("approver");
      assertThat(replay.recordedBy().version()).isEqualTo(version);
      assertThat(replay.problems()).isEmpty();
      if (version.equals(Close.version())) {
        assertThat(replay.verdict())
            .as("other bits from the same inputs need another Engine.VERSION")
            .isEqualTo(Verdict.SAME_BYTES);
      } else {
        assertThat(replay.verdict())
            .isIn(Verdict.SAME_FIGURES, Verdict.DIFFERENT_UNDER_ANOTHER_ENGINE);
      }
      assertThat(replay.unexplained().stream().limit(20))
          .as("figures of %s that no row of corrections.csv names under 'moves'", version)
          .isEmpty();

      Path unpacked = folder.resolve(version);
      PackReader.unpack(pack, verified, unpacked);
      assertThat(Cases.lines(Cases.report(unpacked), "summary"))
          .contains("Traditional reserve | 2,842,723.53");
    }
  }
}
