package org.riserva.service.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.riserva.service.Office.ADMIN;
import static org.riserva.service.Office.assertRefused;
import static org.riserva.service.access.Refusal.Reason.CONFLICT;
import static org.riserva.service.access.Refusal.Reason.INVALID;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.archive.audit.AuditReport;
import org.riserva.archive.audit.Checkpoint;
import org.riserva.archive.file.AlteredFileException;
import org.riserva.archive.file.Content;
import org.riserva.archive.ledger.Action;
import org.riserva.archive.ledger.LedgerEntry;
import org.riserva.archive.people.Role;
import org.riserva.archive.run.Decision;
import org.riserva.archive.run.Run;
import org.riserva.close.Close;
import org.riserva.evidence.Entries;
import org.riserva.evidence.SigningKey;
import org.riserva.service.Office;
import org.riserva.service.OfficeTest;
import org.riserva.service.access.Caller;
import org.riserva.service.bundle.Preview;

/** Changes made to the database behind the archive's back, and what an audit says of each. */
class TamperingTest extends OfficeTest {
  private String checkpoint;

  /** Six entries: the user, the entity, the bundle, and the run queued, started and completed. */
  @BeforeEach
  void closeQuarter() {
    office.completed("2026-09-30");
    checkpoint = office.audits.checkpoint(ADMIN);
  }

  private List<String> findings() {
    return office.audits.verifyLedger(ADMIN, checkpoint).findings();
  }

  @Test
  void ledgerThatHasOnlyGrownIsIntactAlsoAfterAChangeOfKey() throws IOException {
    String signer = office.installation.signingKey().signer().fingerprint();
    SigningKey.rotate(home);
    office.tokens.issue(ADMIN, "later");
    assertThat(office.audits.verifyLedger(ADMIN, checkpoint))
        .isEqualTo(new AuditReport(7, 6, signer, List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          update ledger_entry set actor = 'other' where id = 3 | Entry 3 has been altered or moved
          update ledger_entry set details = '[' where id = 6 | Entry 6 has been altered or moved
          delete from ledger_entry where id in (4, 5) | Entries 4 to 5 have been removed
          delete from ledger_entry where id = 6 | Entry 6 has been cut from the ledger's end
          update ledger_entry set id = id + 100 where id in (4, 5); update ledger_entry set id = 109 - id where id > 100 | Entry 4 has been altered or moved
          update file_chunk set content = (select content from file_chunk c join stored_file f on f.id = c.file_id where f.name = 'run.json') | run 1: the stored file results.json has been altered
          update stored_file set size_bytes = 0 where name = 'report.pdf' | run 1: the stored file report.pdf has been altered
          delete from file_chunk | bundle 1: the stored file bundle.zip has been altered
          update stored_file set subject = null where name = 'report.pdf' | run 1: file:report.pdf is missing
          update run set status = 'APPROVED' | run 1: status is APPROVED, but entry 6 has COMPLETED
          update run set solvency_ratio = 2.5 | run 1: solvencyRatio is 2.5, but entry 6 has 1.5
          delete from run | run 1: is in the ledger, but has been removed
          insert into account_role values ('admin', 'APPROVER', null) | user admin: roles is
          insert into account values ('ghost', null, 'x', true) | user ghost: has no entry in the ledger
          """)
  void isFound(String tampering, String finding) {
    office.sql(tampering);
    assertThat(findings()).anyMatch(found -> found.startsWith(finding));
  }

  @Test
  void rebuiltChainIsFoundOnlyAgainstTheCheckpoint() {
    office = new Office(home);
    office.completed("2026-06-30");
    assertThat(office.audits.verifyLedger(ADMIN, null).intact()).isTrue();
    assertThat(findings())
        .containsExactly("The ledger up to entry 6 is not the one that the checkpoint signed");
  }

  @Test
  void editedCheckpointDoesNotHold() {
    checkpoint = checkpoint.replace("\"entries\" : 6", "\"entries\" : 0");
    assertThat(findings()).containsExactly("The checkpoint's signature does not hold");
    assertRefused(INVALID, () -> office.audits.verifyLedger(ADMIN, "{}"));
  }

  @Test
  void alteredRunIsNeitherSignedNorServedWhole() {
    office.sql(
        "update stored_file set sha256 = '" + LedgerEntry.ORIGIN + "' where name = 'results.json'");
    assertThat(office.audits.verify(ADMIN, 1).passed()).isFalse();
    assertRefused(CONFLICT, () -> office.files.download(ADMIN, 1, Close.EVIDENCE));
    assertThatThrownBy(
            () -> office.files.download(ADMIN, 1, Entries.RESULTS).content().get().readAllBytes())
        .isInstanceOf(AlteredFileException.class);
  }

  @Test
  void housekeepingRemovesOnlyWhatBelongsToNothing() throws IOException {
    office.archive.files().store(Files.writeString(home.resolve("left"), "by a crash"));
    office.archive.files().discardUnattached(office.archive.now().plusSeconds(1));
    assertThat(office.sql("select count(*) from file_chunk")).isEqualTo("6");
    assertThat(findings()).isEmpty();
  }

  @Test
  void replacedResultsAreNotSignedOffAndNoLaterEntryHidesThem() throws IOException {
    Caller approver = office.user("approver", null, Role.APPROVER);
    Content forged = office.archive.files().store(Files.writeString(home.resolve("forged"), "{}"));
    office.sql("update stored_file set subject = null where name = 'results.json'");
    office.archive.change(
        transaction -> transaction.files().attach("run 1", Entries.RESULTS, forged));
    office.sql("update run set solvency_ratio = 2.5");
    assertRefused(CONFLICT, () -> office.signOff.approve(approver, 1, null, null));
    assertRefused(CONFLICT, () -> office.signOff.reject(approver, 1, "No"));

    office.archive.change(
        transaction -> {
          Run run = transaction.runs().find(1).orElseThrow();
          run.approve(new Decision("approver", transaction.now(), null, null, null));
          transaction.ledger().append("approver", Action.RUN_APPROVED, run);
        });
    assertThat(findings())
        .hasSize(2)
        .contains("run 1: solvencyRatio is 2.5 in entry 10, but entry 6 has 1.5")
        .anyMatch(found -> found.startsWith("run 1: file:results.json is " + forged.sha256()));
    assertThat(office.audits.verify(ADMIN, 1).passed()).isFalse();
    assertRefused(CONFLICT, () -> office.files.download(ADMIN, 1, Close.EVIDENCE));
  }

  @Test
  void insertedRoleIsHiddenByNoLaterChangeOfItsUser() {
    Map<String, Consumer<String>> changes =
        Map.of(
            "reset", name -> office.users.resetPassword(ADMIN, name, Office.PASSWORD),
            "updated", name -> office.users.update(ADMIN, name, null, true),
            "granted", name -> office.users.grant(ADMIN, name, Role.PREPARER, 1L),
            "revoked", name -> office.users.revoke(ADMIN, name, Role.AUDITOR, 1L));
    changes.forEach(
        (name, change) -> {
          office.user("honest-" + name, 1L, Role.AUDITOR);
          change.accept("honest-" + name);
          office.user(name, 1L, Role.AUDITOR);
          office.sql("insert into account_role values ('" + name + "', 'APPROVER', null)");
          change.accept(name);
        });
    assertThat(findings())
        .hasSameSizeAs(changes.keySet())
        .allMatch(found -> found.matches("user [a-z]+: roles is APPROVER of all.*"));
  }

  @Test
  void checkpointOfAnotherKeyDoesNotPass() throws IOException {
    SigningKey other = SigningKey.open(home.resolve("other"));
    checkpoint = Checkpoint.of(office.archive, other).toJson();
    assertThat(findings())
        .singleElement()
        .asString()
        .contains(other.signer().fingerprint(), "no key of this server");
  }

  @ParameterizedTest
  @ValueSource(strings = {"delete from file_chunk", "update stored_file set subject = null"})
  void damagedBundleDoesNotHoldUpTheNext(String damage) {
    office.sql(damage);
    byte[] next = Office.bundle(Office.LIFE, "2026-12-31", "");
    Preview preview = office.bundles.preview(ADMIN, new ByteArrayInputStream(next));
    assertThat(preview.changes()).isNull();
    assertThat(preview.warnings()).anyMatch(line -> line.contains("no comparison with bundle 1"));
    long id = office.submit(ADMIN, Office.LIFE, "2026-12-31").id();
    assertThat(office.bundles.changes(ADMIN, id).warning()).isIn(preview.warnings());
  }
}
