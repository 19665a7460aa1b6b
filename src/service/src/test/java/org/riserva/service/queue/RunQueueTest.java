package org.riserva.service.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.riserva.service.Office.ADMIN;
import static org.riserva.service.Office.assertRefused;
import static org.riserva.service.access.Refusal.Reason.CONFLICT;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.riserva.archive.run.RunStatus;
import org.riserva.close.Close;
import org.riserva.engine.parallel.Progress;
import org.riserva.evidence.Entries;
import org.riserva.service.Office;
import org.riserva.service.OfficeTest;
import org.riserva.service.installation.Outage;
import org.riserva.service.run.RunView;

class RunQueueTest extends OfficeTest {
  private static final Pipeline FULL_DISK =
      (bundle, out, options) -> {
        throw new IOException("No space left on device");
      };

  /** Ends the work as a killed process does: nothing is recorded. */
  private static final Pipeline CRASH =
      (bundle, out, options) -> {
        throw new InternalError();
      };

  private long id;

  @BeforeEach
  void queueRun() {
    id = office.queued("2026-09-30").id();
  }

  @Test
  void passingFaultIsRetriedAfterAWait() {
    office.drain(FULL_DISK);
    office.drain(Office::quickClose);
    assertThat(office.run(id).status()).isEqualTo(RunStatus.QUEUED);
    office.pass(Duration.ofSeconds(10));
    office.drain(Office::quickClose);
    assertThat(office.run(id).status()).isEqualTo(RunStatus.COMPLETED);
    assertThat(office.run(id).failure()).isNull();
  }

  @Test
  void lastingFaultFailsAfterFiveTries() {
    for (int i = 0; i < 7; i++) {
      office.drain(FULL_DISK);
      office.pass(Duration.ofHours(1));
    }
    assertThat(office.run(id).attempts()).isEqualTo(5);
    assertThat(office.overviews.of(ADMIN).get(0).failed())
        .extracting(RunView::failure)
        .containsExactly("Given up after 5 tries: " + Outage.DISK_FULL.message());
  }

  @Test
  void lackOfMemoryIsNeverRetriedHoweverItIsWrapped() {
    long second = office.queued("2026-06-30").id();
    office.drain(
        (bundle, out, options) -> {
          if (office.run(id).status().inProgress()) {
            throw new OutOfMemoryError();
          }
          throw new CompletionException(new OutOfMemoryError());
        });

    for (long run : new long[] {id, second}) {
      assertThat(office.history("run " + run))
          .containsExactly("RUN_QUEUED", "RUN_STARTED", "RUN_FAILED");
      assertThat(office.run(run).failure()).contains("memory", "larger heap");
    }
  }

  @Test
  void aCloseThatCannotFitFailsAtOnceWithTheHeapItNeeds() {
    office.drain((bundle, out, options) -> Close.run(bundle, out, options.withHeapTaken(1L << 40)));

    assertThat(office.history("run " + id))
        .containsExactly("RUN_QUEUED", "RUN_STARTED", "RUN_FAILED");
    assertThat(office.run(id).failure()).containsPattern("needs about 1,04.,... MB .*-Xmx12.....m");
  }

  @Test
  void runThatWasCutOffResumes() {
    assertThatThrownBy(() -> office.drain(CRASH)).isInstanceOf(InternalError.class);
    assertThat(office.run(id).status()).isEqualTo(RunStatus.RUNNING);
    office.drain(Office::quickClose);
    assertThat(office.history("run " + id))
        .containsExactly("RUN_QUEUED", "RUN_STARTED", "RUN_RESUMED", "RUN_COMPLETED");
  }

  @Test
  void runThatKeepsBringingTheServerDownIsGivenUp() {
    office.sql("update run set status = 'RUNNING', attempts = " + RunQueue.MOST_ATTEMPTS);
    office.drain(CRASH);
    assertThat(office.run(id).status()).isEqualTo(RunStatus.FAILED);
  }

  @Test
  void attemptGivenUpForDeadArchivesNothing() {
    office.drain(
        (bundle, out, options) -> {
          office.drain(Office::quickClose);
          return Office.quickClose(bundle, out, options);
        });
    assertThat(office.history("run " + id)).containsOnlyOnce("RUN_COMPLETED");
    assertThat(office.audits.verifyLedger(ADMIN, null).findings()).isEmpty();
  }

  @Test
  void progressShowsAndCancellingStopsTheWork() {
    var seen = new ArrayList<Integer>();
    office.drain(
        (bundle, out, options) -> {
          for (int done = 1; done <= 5; done++) {
            office.pass(Duration.ofSeconds(2));
            options.progress().advanced(Progress.Phase.SIMULATING, done, 5);
            seen.add(office.run(id).percent());
            if (done == 2) {
              office.runs.cancel(ADMIN, id);
            }
          }
          return Office.quickClose(bundle, out, options);
        });
    assertThat(seen).containsExactly(20, 25);
    assertThat(office.run(id).status()).isEqualTo(RunStatus.CANCELLED);
    assertRefused(CONFLICT, () -> office.files.download(ADMIN, id, Entries.RESULTS));
  }
}
