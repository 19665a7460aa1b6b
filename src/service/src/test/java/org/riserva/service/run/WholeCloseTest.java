package org.riserva.service.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.riserva.service.Office.ADMIN;
import static org.riserva.service.Office.FIRST_PAGE;
import static org.riserva.service.Office.LIFE;
import static org.riserva.service.Office.assertRefused;
import static org.riserva.service.access.Refusal.Reason.NOT_FOUND;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.riserva.archive.people.Role;
import org.riserva.archive.run.RunStatus;
import org.riserva.close.Close;
import org.riserva.close.Options;
import org.riserva.evidence.Entries;
import org.riserva.evidence.PackReader;
import org.riserva.evidence.Sha256;
import org.riserva.evidence.Verification;
import org.riserva.service.Office;
import org.riserva.service.OfficeTest;
import org.riserva.service.access.Caller;
import org.riserva.service.analysis.PolicyPage;

/** The use cases on the real pipeline. */
class WholeCloseTest extends OfficeTest {
  @Test
  void scheduledCloseIsTheCommandLinesAndItsPackProvesTheApproval() throws IOException {
    Caller approver = office.user("approver", null, Role.APPROVER);
    byte[] bundle =
        Office.bundle(
            LIFE,
            "2026-09-30",
            "=2+2,T,F,1970-01-01,2020-01-01,10,500\n\"'a,\"\"b\",T,F,1970-01-01,2020-01-01,10,500\n");
    office.submit(ADMIN, LIFE, "2026-08-31");
    long submitted = office.bundles.submit(ADMIN, new ByteArrayInputStream(bundle), null).id();
    office.closes.advance();
    office.drain(Close::run);
    RunView run = office.signOff.approve(approver, 1, "Checked", null);

    Close.run(
        Files.write(home.resolve("own.zip"), bundle), home.resolve("out"), Options.defaults());
    for (String name : List.of(Entries.RESULTS, Entries.POLICIES, Entries.CASH_FLOWS)) {
      assertThat(download(name)).hasSameBinaryContentAs(home.resolve("out").resolve(name));
    }
    Verification pack =
        PackReader.verify(
            download(Close.EVIDENCE), List.of(office.installation.signingKey().signer()));
    assertThat(pack.faults()).isEmpty();
    assertThat(pack.signOff().decidedBy()).isEqualTo("approver");
    assertThat(pack.hashes()).containsEntry("submitted/bundle.zip", Sha256.of(bundle));
    assertThat(office.audits.replay(approver, 1).passed()).isTrue();

    PolicyPage policies = office.policies.search(approver, 1, "T", null, FIRST_PAGE);
    assertThat(policies.rows().items())
        .extracting(PolicyPage.Row::policy)
        .containsExactly("P1", "=2+2", "'a,\"b");
    int traditional = policies.columns().indexOf("traditional");
    assertThat(
            policies.rows().items().stream()
                .mapToDouble(row -> row.figures().get(traditional))
                .sum())
        .isCloseTo(run.headline().traditionalReserve(), within(0.02));
    assertThat(office.analyses.report(approver, 1).sections()).isNotEmpty();
    assertThat(office.analyses.workings(approver, 1, "=2+2", null).sections()).isNotEmpty();
    assertRefused(NOT_FOUND, () -> office.analyses.workings(approver, 1, "P9", null));
    assertThat(office.bundles.changes(approver, submitted).previousBundleId()).isEqualTo(1);
  }

  @Test
  void whatIfWithAValueThatIsNoNumberFailsAtOnce() {
    long base = office.completed("2026-09-30").id();
    long id = office.whatIfs.start(ADMIN, base, Map.of("curve_shift", "up")).id();
    office.drain(Close::run);
    assertThat(office.run(id).status()).isEqualTo(RunStatus.FAILED);
    assertThat(office.run(id).attempts()).isOne();
    assertThat(office.run(id).failure()).contains("curve_shift");
  }

  @Test
  void whatIfIsComparedWithItsBaseAndAnotherEnginesRunIsMarked() {
    long base = office.completed("2026-09-30").id();
    long whatIf = office.whatIfs.start(ADMIN, base, Map.of("curve_shift", "1%")).id();
    office.drain(Office::quickClose);
    assertThat(office.analyses.compare(ADMIN, base, whatIf).mark())
        .contains("Run 1 was made by engine test", "curve_shift = 1%");
  }

  private Path download(String name) throws IOException {
    try (InputStream in = office.files.download(ADMIN, 1, name).content().get()) {
      Files.copy(in, home.resolve(name));
    }
    return home.resolve(name);
  }
}
