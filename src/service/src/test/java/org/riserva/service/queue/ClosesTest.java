package org.riserva.service.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.riserva.service.Office.ADMIN;
import static org.riserva.service.Office.LIFE;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.riserva.archive.entity.DayCount;
import org.riserva.archive.entity.Frequency;
import org.riserva.archive.entity.Schedule;
import org.riserva.archive.people.Role;
import org.riserva.archive.run.Origin;
import org.riserva.archive.run.RunKind;
import org.riserva.archive.run.RunStatus;
import org.riserva.service.Office;
import org.riserva.service.OfficeTest;
import org.riserva.service.access.Caller;
import org.riserva.service.overview.Overview;
import org.riserva.service.run.RunView;

class ClosesTest extends OfficeTest {
  private void work() {
    office.closes.advance();
    office.drain(Office::quickClose);
  }

  private List<Overview.OpenClose> waiting() {
    return office.overviews.of(ADMIN).get(0).waiting();
  }

  @Test
  void closeAtATimeThatTheClockSkipsRunsExactlyOnce() {
    office.setTime("2030-03-30T22:00:00Z");
    var rome =
        new Schedule(
            true,
            Frequency.QUARTERLY,
            ZoneId.of("Europe/Rome"),
            0,
            DayCount.CALENDAR,
            LocalTime.of(2, 30),
            5,
            List.of());
    office.entities.reschedule(ADMIN, office.submit(ADMIN, LIFE, "2030-03-31").entityId(), rome);
    assertThat(office.closes.advance()).containsExactly(Instant.parse("2030-03-31T01:30:00Z"));
    for (int step = 0; step < 12; step++) {
      office.pass(Duration.ofMinutes(30));
      work();
    }
    assertThat(office.allRuns())
        .extracting(RunView::queuedAt)
        .containsExactly(Instant.parse("2030-03-31T01:30:00Z"));
  }

  @Test
  void closeWithoutInputWaitsVisiblyAndStartsWhenItArrives() {
    office.entities.create(ADMIN, LIFE);
    office.setTime("2027-01-02T00:00:00Z");
    work();
    Instant due = Instant.parse("2027-01-01T00:00:00Z");
    assertThat(waiting())
        .containsExactly(new Overview.OpenClose(LocalDate.of(2026, 12, 31), due, false, false));
    office.setTime("2027-01-15T00:00:00Z");
    assertThat(waiting()).extracting(Overview.OpenClose::late).containsExactly(true);

    office.submit(ADMIN, LIFE, "2026-12-31");
    work();
    assertThat(waiting()).isEmpty();
    assertThat(office.allRuns()).extracting(RunView::kind).containsExactly(RunKind.SCHEDULED);
  }

  @Test
  void closesMissedDuringAnOutageRunOnceEach() throws Exception {
    office.submit(ADMIN, LIFE, "2026-12-31");
    office.submit(ADMIN, LIFE, "2027-02-28");
    office.submit(ADMIN, LIFE, "2027-03-31");
    work();
    assertThat(office.allRuns()).isEmpty();
    office.setTime("2027-08-01T00:00:00Z");
    atOnce(4, office.closes::advance);
    work();
    assertThat(office.allRuns())
        .extracting(run -> run.valuationDate().toString())
        .containsExactly("2027-03-31", "2026-12-31");
    assertThat(waiting())
        .extracting(Overview.OpenClose::periodEnd)
        .containsExactly(LocalDate.of(2027, 6, 30));
  }

  @Test
  void cancelledCloseIsRunAgainOnlyForANewBundle() {
    office.submit(ADMIN, LIFE, "2026-09-30");
    office.closes.advance();
    office.runs.cancel(ADMIN, 1);
    work();
    assertThat(office.allRuns()).hasSize(1);
    for (int i = 0; i < 2; i++) {
      office.submit(ADMIN, LIFE, "2026-09-30");
      work();
    }
    assertThat(office.allRuns())
        .extracting(RunView::status)
        .containsExactly(RunStatus.COMPLETED, RunStatus.CANCELLED);
  }

  @Test
  void theDatabaseItselfRefusesASecondScheduledResult() {
    long bundle = office.submit(ADMIN, LIFE, "2026-09-30").id();
    work();
    assertThatThrownBy(
            () ->
                office.archive.change(
                    transaction ->
                        transaction
                            .runs()
                            .add(
                                transaction.bundles().find(bundle).orElseThrow(), Origin.SCHEDULE)))
        .rootCause()
        .message()
        .containsIgnoringCase("one_scheduled_result_per_period");
  }

  @Test
  void bundleThatWasRunBeforeItsDueDayIsNotValuedAgain() {
    Caller approver = office.user("approver", null, Role.APPROVER);
    long early = office.completed("2026-12-31").id();
    office.setTime("2027-01-02T00:00:00Z");
    work();
    office.signOff.reject(approver, early, "Wrong curve");
    work();
    assertThat(office.allRuns()).extracting(RunView::kind).containsExactly(RunKind.MANUAL);

    office.submit(ADMIN, LIFE, "2026-12-31");
    assertThat(office.allRuns())
        .extracting(RunView::kind)
        .containsExactly(RunKind.SCHEDULED, RunKind.MANUAL);
  }

  @Test
  void cancelledManualRunLeavesTheCloseToTheSchedule() {
    office.runs.cancel(ADMIN, office.queued("2026-12-31").id());
    office.setTime("2027-01-02T00:00:00Z");
    work();
    assertThat(office.allRuns().get(0).kind()).isEqualTo(RunKind.SCHEDULED);
  }

  @Test
  void runStartedRightAfterADueBundleDoesNotDisplaceTheScheduledOne() {
    office.runs.start(ADMIN, office.submit(ADMIN, LIFE, "2026-09-30").id(), null);
    work();
    assertThat(office.allRuns())
        .extracting(RunView::kind)
        .containsExactly(RunKind.MANUAL, RunKind.SCHEDULED);
  }

  @Test
  void closeThatAShorterDelayMakesDueWaitsVisibly() {
    office.setTime("2026-09-20T00:00:00Z");
    long entity = office.entities.create(ADMIN, LIFE).id();
    office.entities.reschedule(ADMIN, entity, quarterlyAfter(40));
    office.setTime("2026-10-10T00:00:00Z");
    work();
    assertThat(waiting()).isEmpty();
    for (int delay : List.of(5, 40, 3)) {
      office.entities.reschedule(ADMIN, entity, quarterlyAfter(delay));
      assertThat(waiting())
          .containsExactly(
              new Overview.OpenClose(
                  LocalDate.of(2026, 9, 30), Instant.parse("2026-10-05T00:00:00Z"), false, false));
    }
  }

  @Test
  void closeFromBeforeTheEntityIsLateOnlyOnceItsRunHasComeToNothing() {
    Caller approver = office.user("approver", null, Role.APPROVER);
    long rejected = office.completed("2026-03-31").id();
    long cancelled = office.queued("2026-06-30").id();
    office.closes.advance();
    assertThat(waiting()).isEmpty();
    office.signOff.reject(approver, rejected, "Wrong curve");
    office.runs.cancel(ADMIN, cancelled);
    work();
    assertThat(waiting())
        .allMatch(Overview.OpenClose::late)
        .extracting(Overview.OpenClose::periodEnd)
        .containsExactly(LocalDate.of(2026, 3, 31), LocalDate.of(2026, 6, 30));
  }

  private static Schedule quarterlyAfter(int days) {
    return new Schedule(
        true,
        Frequency.QUARTERLY,
        ZoneId.of("UTC"),
        days,
        DayCount.CALENDAR,
        LocalTime.MIDNIGHT,
        14,
        List.of());
  }
}
