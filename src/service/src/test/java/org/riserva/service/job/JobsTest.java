package org.riserva.service.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.riserva.service.Office.ADMIN;
import static org.riserva.service.Office.assertRefused;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.riserva.archive.people.Role;
import org.riserva.archive.run.RunStatus;
import org.riserva.close.Close;
import org.riserva.service.OfficeTest;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Refusal.Reason;

class JobsTest extends OfficeTest {
  private Jobs jobs;
  private long run;

  @BeforeEach
  void closeOnce() {
    jobs = new Jobs(office.archive, office.audits, office.analyses, office.disks);
    run = office.queued("2026-09-30").id();
    office.drain(Close::run);
  }

  @AfterEach
  void stop() {
    jobs.stop();
  }

  private JobView ended(Caller caller, JobView job) throws InterruptedException {
    while (jobs.get(caller, job.id()).status().inProgress()) {
      Thread.sleep(20);
    }
    return jobs.get(caller, job.id());
  }

  @Test
  void aJobEndsWithWhatTheRequestWouldHaveAnswered() throws Exception {
    JobView replay = ended(ADMIN, jobs.replay(ADMIN, run));
    assertThat(replay.replay().passed()).isTrue();
    assertThat(replay.replay()).isEqualTo(office.audits.replay(ADMIN, run));

    JobView comparison = ended(ADMIN, jobs.compare(ADMIN, run, run));
    assertThat(comparison.comparison()).isEqualTo(office.analyses.compare(ADMIN, run, run));
    assertThat(comparison.valuation()).isGreaterThan(1);

    office.pass(Duration.ofHours(25));
    assertRefused(Reason.NOT_FOUND, () -> jobs.get(ADMIN, replay.id()));
  }

  @Test
  void aJobIsItsOwnersAloneAndOnlyWhileTheyMayReadTheRun() throws Exception {
    Caller auditor = office.user("auditor", null, Role.AUDITOR);
    JobView job = ended(auditor, jobs.replay(auditor, run));

    assertRefused(Reason.NOT_FOUND, () -> jobs.get(ADMIN, job.id()));
    assertRefused(Reason.CONFLICT, () -> jobs.cancel(auditor, job.id()));
    office.users.revoke(ADMIN, "auditor", Role.AUDITOR, null);
    assertRefused(Reason.NOT_FOUND, () -> jobs.get(auditor, job.id()));
    assertRefused(Reason.NOT_FOUND, () -> jobs.replay(auditor, run));
  }

  @Test
  void theQueueIsBoundedAndACancelledJobLeavesIt() throws Exception {
    List<Caller> users = new ArrayList<>();
    for (int i = 0; i < Jobs.MOST_UNDER_WAY; i++) {
      users.add(office.user("user" + i, null, Role.AUDITOR));
    }

    // With both turns taken, no job can end.
    JobView last =
        office.workbench.analyse(
            ADMIN,
            one ->
                office.workbench.analyse(
                    ADMIN,
                    other -> {
                      List<JobView> queued =
                          users.stream().map(user -> jobs.replay(user, run)).toList();
                      assertThat(jobs.replay(users.get(0), run).id()).isEqualTo(queued.get(0).id());
                      assertRefused(Reason.BUSY, () -> jobs.replay(ADMIN, run));
                      for (int i = 0; i < users.size(); i++) {
                        assertThat(jobs.cancel(users.get(i), queued.get(i).id()).status())
                            .isEqualTo(RunStatus.CANCELLED);
                      }
                      return jobs.replay(ADMIN, run);
                    }));

    assertThat(ended(ADMIN, last).status()).isEqualTo(RunStatus.COMPLETED);
  }

  @Test
  void aFailureIsTold() throws Exception {
    office.sql("delete from file_chunk");

    JobView job = ended(ADMIN, jobs.compare(ADMIN, run, run));

    assertThat(job.status()).isEqualTo(RunStatus.FAILED);
    assertThat(job.failure()).contains(job.id());
    assertThat(job.comparison()).isNull();
  }
}
