package org.riserva.service.scheduler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.riserva.service.Office.ADMIN;
import static org.riserva.service.Office.LIFE;

import java.time.Instant;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.riserva.archive.run.RunStatus;
import org.riserva.engine.parallel.Progress;
import org.riserva.service.Office;
import org.riserva.service.OfficeTest;
import org.riserva.service.queue.Pipeline;
import org.riserva.service.queue.RunQueue;

/** Quartz itself, on its database job store. */
class CloseSchedulerTest extends OfficeTest {
  private CloseScheduler scheduler;

  private void start(Pipeline pipeline) {
    var queue = new RunQueue(office.archive, office.workbench, office.disks, run -> pipeline);
    scheduler =
        new CloseScheduler(
            office.archive, office.installation, office.closes, queue, office.mailer);
    scheduler.start(work -> work);
  }

  @AfterEach
  void stop() {
    scheduler.stop();
    for (String table :
        List.of("fired_triggers", "simple_triggers", "triggers", "scheduler_state")) {
      office.sql("delete from qrtz_" + table);
    }
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; !condition.getAsBoolean(); tries++) {
      assertThat(tries).as("tries of 20 ms").isLessThan(3000);
      Thread.sleep(20);
    }
  }

  private boolean isCompleted() {
    return office.allRuns().stream().anyMatch(run -> run.status() == RunStatus.COMPLETED);
  }

  @Test
  void periodEndJobClosesABundleAndSetsTheNextTrigger() throws InterruptedException {
    office.setTime("2100-10-20T00:00:00Z");
    start(Office::quickClose);
    office.submit(ADMIN, LIFE, "2026-09-30");
    scheduler.closesMayBeDue();
    await(this::isCompleted);
    String next = "select max(next_fire_time) from qrtz_triggers where job_name = 'PERIOD_END'";
    await(
        () ->
            office
                .sql(next)
                .equals(Long.toString(Instant.parse("2101-01-01T00:00:00Z").toEpochMilli())));
    assertThat(scheduler.isWorking()).isTrue();
  }

  @Test
  void runResumesOnceThoughACrashLeftEveryTriggerBlocked() throws InterruptedException {
    office.setTime("2100-10-20T00:00:00Z");
    office.submit(ADMIN, LIFE, "2026-09-30");
    var valuing = new CountDownLatch(1);
    start(
        (bundle, out, options) -> {
          valuing.countDown();
          while (true) {
            options.progress().advanced(Progress.Phase.VALUING, 0, 1);
          }
        });
    assertThat(valuing.await(1, TimeUnit.MINUTES)).isTrue();
    scheduler.stop();
    assertThat(scheduler.isWorking()).isFalse();
    office.sql("update qrtz_triggers set trigger_state = 'BLOCKED'");
    assertThat(office.run(1).status()).isEqualTo(RunStatus.RUNNING);

    start(Office::quickClose);
    await(this::isCompleted);
    await(
        () ->
            office
                .sql("select count(*) from qrtz_triggers where trigger_state = 'BLOCKED'")
                .equals("0"));
    assertThat(office.allRuns()).hasSize(1);
    assertThat(office.history("run 1"))
        .containsExactly("RUN_QUEUED", "RUN_STARTED", "RUN_RESUMED", "RUN_COMPLETED");
  }
}
