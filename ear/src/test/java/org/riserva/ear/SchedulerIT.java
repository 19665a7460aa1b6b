package org.riserva.ear;

import static java.time.temporal.ChronoUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.riserva.server.client.ScheduledClose;

/** The scheduler and the queue within the server, on its pool and by the real clock. */
class SchedulerIT extends DeployedTest {
  private static final ZoneId ZONE = ZoneId.of("Asia/Kathmandu");

  @Test
  void aCloseFallsDueAtItsLocalTimeAndWaitsForItsInput() throws Exception {
    long entity = admin().post("api/entities", Map.of("name", "Timed Life")).get("id").asLong();
    LocalDateTime due = LocalDateTime.now(ZONE).plusSeconds(10).truncatedTo(SECONDS);
    LocalDate period = due.toLocalDate().withDayOfMonth(1).minusDays(1);
    admin()
        .put(
            "api/entities/" + entity + "/schedule",
            Map.of(
                "enabled",
                true,
                "frequency",
                "monthly",
                "zone",
                ZONE.getId(),
                "delayDays",
                due.getDayOfMonth(),
                "dayCount",
                "calendar",
                "time",
                due.toLocalTime().toString(),
                "graceDays",
                1,
                "holidays",
                List.of()));

    for (int tries = 0; waiting(entity).isEmpty(); tries++) {
      assertThat(tries).as("half seconds of waiting").isLessThan(240);
      Thread.sleep(500);
    }
    assertThat(LocalDateTime.now(ZONE)).isAfterOrEqualTo(due);
    assertThat(waiting(entity).findValuesAsText("periodEnd")).containsExactly(period.toString());
  }

  @Test
  void requestsWithOneKeyStartOneRun() throws Exception {
    JsonNode bundle = admin().submit(example("johansson", "Repeating Life"));
    ScheduledClose.of(bundle).await(admin(), progress -> {});
    Callable<Long> start =
        () ->
            admin()
                .post(
                    "api/runs",
                    Map.of("bundleId", bundle.get("id")),
                    "Idempotency-Key",
                    "scheduler-it")
                .get("id")
                .asLong();
    ExecutorService clients = Executors.newFixedThreadPool(8);
    var runs = new HashSet<Long>();
    try {
      for (Future<Long> run : clients.invokeAll(Collections.nCopies(8, start))) {
        runs.add(run.get());
      }
    } finally {
      clients.shutdown();
    }
    assertThat(runs).hasSize(1);
    assertThat(
            admin()
                .get("api/runs?entityId=" + bundle.get("entityId"))
                .get("items")
                .findValuesAsText("kind"))
        .containsExactly("manual", "scheduled");
  }

  private static JsonNode waiting(long entity) throws Exception {
    for (JsonNode overview : admin().get("api/entities/overview").get("items")) {
      if (overview.at("/entity/id").asLong() == entity) {
        return overview.get("waiting");
      }
    }
    throw new AssertionError("Entity " + entity + " has no overview");
  }
}
