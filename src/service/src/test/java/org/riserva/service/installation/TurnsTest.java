package org.riserva.service.installation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.riserva.service.Office.assertRefused;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.riserva.service.access.Audience;
import org.riserva.service.access.Refusal;

class TurnsTest {
  private final Turns turns = new Turns("tests", 1, 1);
  private final AtomicInteger done = new AtomicInteger();

  @Test
  void aFullQueueRefusesAndThenServesThoseInIt() {
    var waits = new CountDownLatch(1);
    Audience waiting =
        () -> {
          waits.countDown();
          return false;
        };

    CompletableFuture<Integer> second =
        turns.take(
            Audience.PRESENT,
            () -> {
              var queued =
                  CompletableFuture.supplyAsync(() -> turns.take(waiting, done::incrementAndGet));
              while (waits.getCount() > 0) {
                Thread.onSpinWait();
              }
              assertRefused(
                  Refusal.Reason.BUSY, () -> turns.take(Audience.PRESENT, done::incrementAndGet));
              assertThat(done).hasValue(0);
              return queued;
            });

    assertThat(second.join()).isOne();
  }

  @Test
  void whoeverLeavesGivesUpTheirPlaceAndGetsNoWork() {
    turns.take(
        Audience.PRESENT,
        () -> {
          for (int client = 0; client < 3; client++) {
            var asked = new AtomicInteger();
            assertThatThrownBy(
                    () -> turns.take(() -> asked.incrementAndGet() > 1, done::incrementAndGet))
                .isInstanceOf(CancellationException.class);
          }
          return true;
        });

    assertThat(done).hasValue(0);
  }
}
