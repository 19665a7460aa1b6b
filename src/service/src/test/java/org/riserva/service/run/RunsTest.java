package org.riserva.service.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.riserva.service.Office.ADMIN;
import static org.riserva.service.Office.FIRST_PAGE;
import static org.riserva.service.Office.LIFE;
import static org.riserva.service.Office.assertRefused;
import static org.riserva.service.access.Refusal.Reason.BAD_BUNDLE;
import static org.riserva.service.access.Refusal.Reason.CONFLICT;
import static org.riserva.service.access.Refusal.Reason.FORBIDDEN;
import static org.riserva.service.access.Refusal.Reason.INVALID;
import static org.riserva.service.access.Refusal.Reason.NOT_FOUND;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.riserva.archive.entity.Schedule;
import org.riserva.archive.people.Role;
import org.riserva.archive.run.Headline;
import org.riserva.archive.run.RunKind;
import org.riserva.archive.run.RunQuery;
import org.riserva.archive.run.RunStatus;
import org.riserva.bundle.problem.Problem;
import org.riserva.evidence.Entries;
import org.riserva.evidence.Sha256;
import org.riserva.service.Office;
import org.riserva.service.OfficeTest;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Page;
import org.riserva.service.access.Paging;
import org.riserva.service.access.Refusal;
import org.riserva.service.bundle.BundleView;

class RunsTest extends OfficeTest {
  private static final String QUARTER = "2026-09-30";
  private static final String UNSCHEDULED = "2026-08-31";

  @Test
  void badBundleIsRefusedByRowAndLeavesNothing() {
    byte[] bad = Office.bundle(LIFE, QUARTER, "P2,Unknown,M,1980-01-01,2020-01-01,15,1000\n");
    assertThatThrownBy(() -> office.bundles.submit(ADMIN, new ByteArrayInputStream(bad), "q3.zip"))
        .isInstanceOfSatisfying(
            Refusal.class,
            e -> assertThat(e.problems()).extracting(Problem::row).containsExactly(3));
    assertRefused(
        BAD_BUNDLE, () -> office.bundles.submit(ADMIN, InputStream.nullInputStream(), null));
    assertThat(office.entities.list(ADMIN)).isEmpty();
    assertThat(office.sql("select count(*) from stored_file")).isEqualTo("0");
    assertThat(home.resolve("scratch")).isEmptyDirectory();
  }

  @Test
  void bundleComesBackAsItWasSent() throws IOException {
    byte[] sent = Office.bundle(LIFE, QUARTER, "");
    BundleView bundle = office.bundles.submit(ADMIN, new ByteArrayInputStream(sent), "q3.zip");
    assertThat(bundle.entity()).isEqualTo(LIFE);
    assertThat(bundle.sha256()).isEqualTo(Sha256.of(sent));
    assertThat(office.bundles.download(ADMIN, bundle.id()).content().get().readAllBytes())
        .isEqualTo(sent);
  }

  @Test
  void previewStoresNothingAndEnsuringNeverMakesASecondRun() {
    long due = office.submit(ADMIN, LIFE, QUARTER).id();
    long early = office.submit(ADMIN, LIFE, "2026-12-31").id();
    assertThat(
            office
                .bundles
                .preview(ADMIN, new ByteArrayInputStream(Office.bundle(LIFE, QUARTER, "")))
                .previousBundleId())
        .isEqualTo(due);
    assertThat(office.bundles.list(ADMIN, null, FIRST_PAGE).total()).isEqualTo(2);
    for (int i = 0; i < 2; i++) {
      assertThat(office.runs.ensure(ADMIN, due).kind()).isEqualTo(RunKind.SCHEDULED);
      assertThat(office.runs.ensure(ADMIN, early).kind()).isEqualTo(RunKind.MANUAL);
      office.closes.advance();
    }
    assertThat(office.allRuns()).hasSize(2);
  }

  @Test
  void oneIdempotencyKeyStartsOneRun() throws Exception {
    long bundle = office.submit(ADMIN, LIFE, UNSCHEDULED).id();
    assertThat(atOnce(8, () -> office.runs.start(ADMIN, bundle, "key").id())).containsOnly(1L);
    long another = office.submit(ADMIN, LIFE, UNSCHEDULED).id();
    assertRefused(CONFLICT, () -> office.runs.start(ADMIN, another, "key"));
    assertThat(office.runs.start(ADMIN, null, "key").id()).isEqualTo(1);
    assertThat(office.allRuns()).hasSize(1);
  }

  @Test
  void anotherEntitysThingsDoNotExist() {
    RunView run = office.completed(QUARTER);
    Caller outsider =
        office.user("outsider", office.entities.create(ADMIN, "Other").id(), Role.values());
    List<Runnable> calls =
        List.of(
            () -> office.runs.get(outsider, run.id()),
            () -> office.runs.start(outsider, run.bundleId(), null),
            () -> office.runs.cancel(outsider, run.id()),
            () -> office.signOff.approve(outsider, run.id(), null, null),
            () -> office.whatIfs.start(outsider, run.id(), Map.of("seed", "2")),
            () -> office.files.download(outsider, run.id(), Entries.RESULTS),
            () -> office.bundles.download(outsider, run.bundleId()),
            () -> office.bundles.changes(outsider, run.bundleId()),
            () -> office.policies.search(outsider, run.id(), null, null, FIRST_PAGE),
            () -> office.analyses.workings(outsider, run.id(), "P1", null),
            () -> office.audits.replay(outsider, run.id()),
            () -> office.audits.ledger(outsider, run.entityId(), FIRST_PAGE),
            () -> office.entities.reschedule(outsider, run.entityId(), Schedule.DEFAULT));
    calls.forEach(call -> assertRefused(NOT_FOUND, call::run));
    assertRefused(FORBIDDEN, () -> office.submit(outsider, LIFE, QUARTER));
    assertRefused(FORBIDDEN, () -> office.submit(outsider, "New", QUARTER));
    assertThat(office.runs.search(outsider, RunQuery.ALL, FIRST_PAGE).total()).isZero();
    assertThat(office.runs.search(office.user("roleless", null), RunQuery.ALL, FIRST_PAGE).total())
        .isZero();
    assertThat(office.sql("select count(*) from stored_file where subject is null")).isEqualTo("0");
  }

  @Test
  void auditorOnlyReads() {
    RunView run = office.completed(QUARTER);
    Caller auditor = office.user("auditor", run.entityId(), Role.AUDITOR);
    assertThat(office.audits.verify(auditor, run.id()).passed()).isTrue();
    assertRefused(FORBIDDEN, () -> office.submit(auditor, LIFE, QUARTER));
    assertRefused(FORBIDDEN, () -> office.runs.start(auditor, run.bundleId(), null));
    assertRefused(FORBIDDEN, () -> office.signOff.reject(auditor, run.id(), "No"));
    assertRefused(
        FORBIDDEN, () -> office.entities.reschedule(auditor, run.entityId(), Schedule.DEFAULT));
    assertRefused(FORBIDDEN, () -> office.audits.backup(auditor, OutputStream.nullOutputStream()));
  }

  @Test
  void neitherSubmitterNorStarterApproves() {
    long entity = office.entities.create(ADMIN, LIFE).id();
    Caller submitter = office.user("submitter", entity, Role.PREPARER, Role.APPROVER);
    Caller starter = office.user("starter", entity, Role.PREPARER, Role.APPROVER);
    Caller third = office.user("third", entity, Role.APPROVER);
    long id =
        office.runs.start(starter, office.submit(submitter, LIFE, UNSCHEDULED).id(), null).id();
    assertRefused(CONFLICT, () -> office.signOff.approve(third, id, null, null));
    office.drain(Office::quickClose);
    assertRefused(FORBIDDEN, () -> office.signOff.approve(submitter, id, null, null));
    assertRefused(FORBIDDEN, () -> office.signOff.approve(starter, id, null, null));
    assertThat(office.overviews.of(starter).get(0).awaitingMe()).isEmpty();
    assertThat(office.overviews.of(third).get(0).awaitingMe())
        .extracting(RunView::id)
        .containsExactly(id);

    assertThat(office.signOff.approve(third, id, "Fine", null).decision().by()).isEqualTo("third");
    assertRefused(CONFLICT, () -> office.signOff.reject(third, id, "Second thoughts"));
    assertRefused(CONFLICT, () -> office.runs.cancel(starter, id));
    assertThat(office.history("run " + id))
        .containsExactly(
            "RUN_QUEUED", "RUN_STARTED", "RUN_COMPLETED", "RUN_APPROVED", "CERTIFICATE_ISSUED");
  }

  @Test
  void restatementNeedsAReasonAndBothRunsStay() {
    Caller approver = office.user("approver", null, Role.APPROVER);
    long first = office.completed(QUARTER).id();
    RunView approved = office.signOff.approve(approver, first, null, null);
    long second = office.completed(QUARTER).id();
    assertThat(office.overviews.of(ADMIN).get(0).trend())
        .extracting(RunView::id)
        .containsExactly(first);
    assertRefused(CONFLICT, () -> office.signOff.approve(approver, second, null, " "));

    assertThat(
            office
                .signOff
                .approve(approver, second, null, "Lapses were 100% off")
                .decision()
                .supersedes())
        .isEqualTo(first);
    assertThat(office.run(first).supersededBy()).isEqualTo(second);
    assertThat(office.run(first).status()).isEqualTo(RunStatus.APPROVED);
    assertThat(office.run(first).files()).isEqualTo(approved.files());
    assertThat(office.overviews.of(ADMIN).get(0).trend())
        .extracting(RunView::id)
        .containsExactly(second);
    assertThat(office.completed(QUARTER).wouldSupersede()).isEqualTo(second);
    assertThat(found("LAPSES were 100%")).containsExactly(second);
  }

  @Test
  void whatIfIsNeitherApprovedNorInTheTrend() {
    Caller approver = office.user("approver", null, Role.APPROVER);
    long base = office.completed(QUARTER).id();
    assertRefused(INVALID, () -> office.whatIfs.start(ADMIN, base, Map.of("entity", "Other")));
    assertRefused(INVALID, () -> office.whatIfs.start(ADMIN, base, Map.of("curve_shift", " ")));
    long whatIf = office.whatIfs.start(ADMIN, base, Map.of("curve_shift", "1%")).id();
    office.drain(Office::quickClose);
    assertRefused(CONFLICT, () -> office.signOff.approve(approver, whatIf, null, null));
    assertThat(office.overviews.of(approver).get(0).latest().id()).isEqualTo(base);
  }

  @Test
  void searchFindsRunsByDateStatusAndFileHash() {
    RunView june = office.completed("2026-06-30");
    RunView september = office.queued(QUARTER);
    assertThat(found(office.bundles.get(ADMIN, september.bundleId()).sha256()))
        .containsExactly(september.id());
    assertThat(found(office.files.download(ADMIN, june.id(), Entries.RESULTS).sha256()))
        .containsExactly(june.id());
    assertThat(found("łódź")).containsExactly(september.id(), june.id());
    assertThat(found("%")).isEmpty();
    var query =
        new RunQuery(
            june.entityId(),
            RunStatus.COMPLETED,
            RunKind.SCHEDULED,
            june.valuationDate(),
            june.valuationDate(),
            null);
    assertThat(office.runs.search(ADMIN, query, FIRST_PAGE).items()).containsExactly(june);
    assertThat(office.runs.search(ADMIN, RunQuery.ALL, new Paging(2, 1)))
        .isEqualTo(new Page<>(List.of(june), 2, 2, 1));
    assertThat(june.headline()).isEqualTo(new Headline(null, null, null, 200.1, null, 1.5, null));
  }

  @Test
  void runNamesTheBundleThatHasSinceCorrectedItsOwn() {
    long id = office.completed(QUARTER).id();
    office.submit(ADMIN, LIFE, UNSCHEDULED);
    office.submit(ADMIN, "Other", QUARTER);
    assertThat(office.run(id).newerBundleId()).isNull();
    office.submit(ADMIN, LIFE, QUARTER);
    long last = office.submit(ADMIN, LIFE, QUARTER).id();
    assertThat(office.run(id).newerBundleId()).isEqualTo(last);
  }

  private List<Long> found(String text) {
    return office
        .runs
        .search(ADMIN, new RunQuery(null, null, null, null, null, text), FIRST_PAGE)
        .items()
        .stream()
        .map(RunView::id)
        .toList();
  }
}
