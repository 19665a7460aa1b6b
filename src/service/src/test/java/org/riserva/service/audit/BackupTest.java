package org.riserva.service.audit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.riserva.service.Office.ADMIN;
import static org.riserva.service.Office.PASSWORD;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.riserva.archive.backup.BackupCheck;
import org.riserva.archive.backup.Restore;
import org.riserva.service.Office;
import org.riserva.service.OfficeTest;
import org.riserva.service.run.RunView;

class BackupTest extends OfficeTest {
  private Path backup;

  @BeforeEach
  void backUp() throws IOException {
    office.whatIfs.start(ADMIN, office.completed("2026-09-30").id(), Map.of("curve_shift", "1%"));
    office.tokens.issue(ADMIN, "nightly");
    backup = home.resolve("backup.zip");
    try (OutputStream out = Files.newOutputStream(backup)) {
      office.audits.backup(ADMIN, out);
    }
  }

  @Test
  void restoredArchiveIsTheSameAndGoesOn() throws IOException {
    String checkpoint = office.audits.checkpoint(ADMIN);
    List<RunView> runs = office.allRuns();
    assertThatThrownBy(() -> Restore.into(Office.address(), backup))
        .hasMessageContaining("holds an archive already");
    office.wipe();
    Restore.into(Office.address(), backup);
    assertThat(office.allRuns()).isEqualTo(runs);
    assertThat(office.completed("2026-06-30").id()).isEqualTo(3);
    assertThat(office.audits.verifyLedger(ADMIN, checkpoint).findings()).isEmpty();
    assertThat(office.logins.byPassword("admin", PASSWORD, "127.0.0.1")).isPresent();
  }

  @Test
  void damagedBackupRestoresNothing() throws IOException {
    byte[] bytes = Files.readAllBytes(backup);
    int ledger = new String(bytes, ISO_8859_1).indexOf("ledger_entry.json");
    bytes[ledger + 400] ^= 1;
    Files.write(backup, bytes);
    office.wipe();
    assertThatThrownBy(() -> Restore.into(Office.address(), backup))
        .hasMessageContaining("damaged");
    assertThat(office.sql("select count(*) from account")).isEqualTo("0");
    assertThatThrownBy(() -> BackupCheck.of(backup, null)).hasMessageContaining("damaged");
  }

  @Test
  void aCheckPassesAWholeBackupAndRefusesEveryShorterOne() throws IOException {
    assertThat(BackupCheck.of(backup, null)).isEqualTo(office.audits.verifyLedger(ADMIN, null));

    byte[] whole = Files.readAllBytes(backup);
    for (int length : new int[] {0, 100, whole.length / 2, whole.length - 1}) {
      Files.write(backup, Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> BackupCheck.of(backup, null)).hasMessageContaining("damaged");
    }
  }

  @Test
  void aCheckFindsWhatWasAlteredBeforeTheBackup() throws IOException {
    office.sql("update run set scr = 1 where id = 1");
    office.sql(
        "update file_chunk set chunk = 1 where file_id ="
            + " (select id from stored_file where name = 'policies.csv')");
    try (OutputStream out = Files.newOutputStream(backup)) {
      office.audits.backup(ADMIN, out);
    }

    assertThat(BackupCheck.of(backup, null).findings())
        .hasSize(2)
        .anyMatch(finding -> finding.contains("policies.csv has been altered"))
        .anyMatch(finding -> finding.contains("scr is 1,"));
  }
}
