package org.riserva.service.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ProbeTest {
  @Test
  void aQuestionThatHangsIsAskedOnceAndAnsweredWithTheOtherwise() {
    var database = new CompletableFuture<String>();
    var asked = new AtomicInteger();
    var probe =
        new Probe<>(
            () -> {
              asked.incrementAndGet();
              return database.join();
            },
            "down",
            Duration.ofMillis(50));

    for (int i = 0; i < 5; i++) {
      assertThat(probe.answer()).isEqualTo("down");
    }
    assertThat(asked).hasValueLessThan(2);

    database.complete("up");
    while (!probe.answer().equals("up")) {
      Thread.onSpinWait();
    }
  }
}
