package org.riserva.service.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.riserva.service.Office.ADMIN;
import static org.riserva.service.Office.FIRST_PAGE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.riserva.archive.Archive;
import org.riserva.archive.audit.ArchiveAudit;
import org.riserva.archive.audit.AuditReport;
import org.riserva.archive.audit.Checkpoint;
import org.riserva.archive.backup.Restore;
import org.riserva.archive.database.DatabaseAddress;
import org.riserva.evidence.PackReader;
import org.riserva.service.Office;
import org.riserva.service.OfficeTest;
import org.riserva.service.analysis.Policies;
import org.riserva.service.analysis.PolicyPage;
import org.riserva.service.entity.Entities;
import org.riserva.service.mail.Mailer;
import org.riserva.service.queue.Closes;
import org.riserva.service.queue.RunQueue;
import org.riserva.service.run.Runs;
import org.riserva.service.scheduler.CloseScheduler;

/**
 * An archive in the format of release 0.1.0, as its H2 file and as a backup. Every later release
 * must open both, so the files are never made again: a new format adds a folder.
 */
class StoredFormatTest extends OfficeTest {
  private Path fixture(String name, Path folder) throws IOException {
    Path file = Files.createDirectories(folder).resolve(name);
    try (InputStream in = getClass().getResourceAsStream("format-1/" + name)) {
      Files.copy(in, file);
    }
    return file;
  }

  @Test
  void embeddedDatabaseOpensAndItsSchedulerStarts() throws IOException {
    fixture("riserva.mv.db", home.resolve("archive"));
    try (Archive archive = Archive.open(DatabaseAddress.embedded(home))) {
      assertAsStored(archive);
      var queue = new RunQueue(archive, office.workbench, office.disks, run -> Office::quickClose);
      var scheduler =
          new CloseScheduler(
              archive,
              office.installation,
              new Closes(archive),
              queue,
              new Mailer(archive, office.installation));
      scheduler.start(work -> work);
      try {
        assertThat(scheduler.isWorking()).isTrue();
      } finally {
        scheduler.stop();
      }
    }
  }

  /** Where the tests run on PostgreSQL, this carries an archive from H2 to it. */
  @Test
  void backupRestores() throws IOException {
    office.wipe();
    Restore.into(Office.address(), fixture("backup.zip", home));
    assertAsStored(office.archive);
    assertThat(office.logins.byPassword("approver", "service-test-password", "127.0.0.1"))
        .isPresent();
    assertThat(office.analyses.report(ADMIN, 1).entity()).isEqualTo("Published example contract");
    Path pack = home.resolve("evidence.zip");
    try (InputStream in = office.files.download(ADMIN, 1, "evidence.zip").content().get()) {
      Files.copy(in, pack);
    }
    assertThat(PackReader.verify(pack, List.of()).signOff().decidedBy()).isEqualTo("approver");
  }

  private void assertAsStored(Archive archive) throws IOException {
    Checkpoint checkpoint = Checkpoint.parse(Files.readString(fixture("checkpoint.json", home)));
    AuditReport audit = new ArchiveAudit(archive).verify(checkpoint);
    assertThat(audit.findings()).isEmpty();
    assertThat(audit.entries()).isEqualTo(19);
    assertThat(new Runs(archive, null).get(ADMIN, 1).decision().comment())
        .isEqualTo("Checked against Łódź");
    assertThat(new Entities(archive, null).get(ADMIN, 1).schedule().holidays())
        .containsExactly(LocalDate.of(2027, 1, 6));
    PolicyPage policies = new Policies(archive).search(ADMIN, 1, null, null, FIRST_PAGE);
    // Johansson's traditional reserve.
    assertThat(
            policies.rows().items().get(0).figures().get(policies.columns().indexOf("traditional")))
        .isBetween(15_102.17, 15_102.19);
  }
}
