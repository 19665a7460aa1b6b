package org.riserva.service.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.riserva.service.Office.ADMIN;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.archive.KeptEngines;
import org.riserva.archive.audit.ArchiveAudit;
import org.riserva.archive.backup.Backup;
import org.riserva.archive.backup.Restore;
import org.riserva.archive.run.RunStatus;
import org.riserva.close.Close;
import org.riserva.close.replay.EngineFiles;
import org.riserva.evidence.EngineId;
import org.riserva.evidence.SigningKey;
import org.riserva.service.Office;
import org.riserva.service.OfficeTest;
import org.riserva.service.queue.EngineKeeper;
import org.riserva.service.queue.Leader;

/**
 * Which engine a run of the first release's archive is given. The kept zips hold no code, so one
 * that is opened shows it by failing. UpgradeIT replays on real ones.
 */
class KeptEnginesTest extends OfficeTest {
  private static final EngineId RELEASED = new EngineId("0.1.0", null);

  private KeptEngines engines;
  private Path zip;

  @BeforeEach
  void restoreTheReleasedArchive() throws IOException {
    office.wipe();
    try (InputStream in = getClass().getResourceAsStream("format-1/backup.zip")) {
      Files.copy(in, home.resolve("released.zip"));
    }
    Restore.into(Office.address(), home.resolve("released.zip"));
    engines = new KeptEngines(office.archive, home);
    zip = home.resolve("engine.zip");
    try (var out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry("riserva-close-0.1.0.jar"));
    }
  }

  @Test
  void withoutItsEngineARunIsReplayedOnTodays() {
    RunCheck check = office.audits.replay(ADMIN, 1);
    assertThat(check.replay().verdict()).isIn("same_figures", "different_under_another_engine");
    assertThat(check.replay().replayedBy()).isEqualTo(Close.engine());
    assertThat(check.summary()).contains("made by engine 0.1.0 and", "can register it");
  }

  @Test
  void anEngineFromAnotherInstallationRunsOnlyOnceTheOperatorTrustsIt(@TempDir Path elsewhere)
      throws IOException {
    new KeptEngines(office.archive, elsewhere).keep(RELEASED, zip, "intruder");
    assertThat(office.audits.replay(ADMIN, 1).summary()).contains("was not run");

    engines.trust(engines.all().get(0), "operator");
    SigningKey.rotate(home);
    assertThatThrownBy(() -> office.audits.replay(ADMIN, 1)).hasMessageContaining("is incomplete");
    assertThat(office.history("engine 1")).containsExactly("ENGINE_KEPT", "ENGINE_TRUSTED");
    assertThat(findings()).isEmpty();
  }

  @Test
  void anAlteredEngineIsReportedAndNotRun() throws IOException {
    engines.keep(RELEASED, zip, "operator");
    office.sql("delete from file_chunk where file_id = '" + engines.all().get(0).jars().id() + "'");

    RunCheck check = office.audits.replay(ADMIN, 1);
    assertThat(check.passed()).isFalse();
    assertThat(check.findings()).isEqualTo(findings()).hasSize(1);
    assertThat(engines.usable(RELEASED)).isEmpty();
  }

  @Test
  void theSignatureCoversTheBytesAndTheName() throws IOException {
    engines.keep(RELEASED, zip, "operator");
    engines.keep(RELEASED, zip, "operator");
    office.sql("update stored_file set sha256 = 'other' where subject = 'engine 1'");
    office.sql("update kept_engine set version = '0.0.9' where id = 2");

    assertThat(engines.all()).hasSize(2).noneMatch(KeptEngines.Entry::trusted);
    assertThat(findings()).anyMatch(finding -> finding.startsWith("engine 2: version is 0.0.9"));
  }

  @Test
  void aRunsOwnBuildGoesBeforeANewerOneOfItsVersion() throws IOException {
    for (String build : List.of("a", "b", "c")) {
      engines.keep(new EngineId("1.0.0", build), zip, "operator");
    }
    assertThat(engines.closestTo(new EngineId("1.0.0", "b")).orElseThrow().kept().id())
        .isEqualTo(2);
    assertThat(engines.closestTo(new EngineId("1.0.0", "d")).orElseThrow().kept().id())
        .isEqualTo(3);
    assertThat(engines.closestTo(new EngineId("1.1.0", "b"))).isEmpty();
  }

  @Test
  void aBackupCarriesTheEngines() throws IOException {
    engines.keep(RELEASED, zip, "operator");
    try (OutputStream out = Files.newOutputStream(home.resolve("backup.zip"))) {
      Backup.write(office.archive, out);
    }
    office.wipe();
    Restore.into(Office.address(), home.resolve("backup.zip"));

    Path copy = home.resolve("copy.zip");
    office.archive.files().copy(engines.usable(RELEASED).orElseThrow().jars(), copy);
    assertThat(copy).hasSameBinaryContentAs(zip);
    assertThat(findings()).isEmpty();
  }

  @Test
  void noRunCompletesWhoseEngineCannotBeKept() {
    long id = office.queued("2026-09-30").id();
    Leader plain = run -> Office::quickClose;
    var keeper =
        new EngineKeeper(plain, engines, office.workbench, () -> new EngineFiles(List.of()));
    office.drain(keeper.pipeline(null));

    assertThat(office.run(id).status()).isEqualTo(RunStatus.QUEUED);
    assertThat(office.run(id).failure()).contains("The engine is incomplete");
  }

  private List<String> findings() {
    return new ArchiveAudit(office.archive).verify(null).findings();
  }
}
