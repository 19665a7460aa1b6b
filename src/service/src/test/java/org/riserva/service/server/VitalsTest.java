package org.riserva.service.server;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.riserva.service.Office;
import org.riserva.service.OfficeTest;
import org.riserva.service.queue.RunQueue;
import org.riserva.service.scheduler.CloseScheduler;

class VitalsTest extends OfficeTest {
  private final Vitals vitals = new Vitals();

  @Test
  void everythingIsDownBeforeTheStart() {
    assertThat(vitals.databaseIsUp()).isFalse();
    assertThat(vitals.schedulerIsUp()).isFalse();
  }

  @Test
  void aReadableArchiveDoesNotVouchForAnIdleScheduler() {
    var queue =
        new RunQueue(office.archive, office.workbench, office.disks, run -> Office::quickClose);
    vitals.watch(
        office.archive,
        new CloseScheduler(
            office.archive, office.installation, office.closes, queue, office.mailer),
        office.disks);

    assertThat(vitals.databaseIsUp()).isTrue();
    assertThat(vitals.schedulerIsUp()).isFalse();
  }
}
