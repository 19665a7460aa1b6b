package org.riserva.server.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.riserva.server.ServerException;

/** The close that the server's scheduler owes an entity for a date. Nothing here starts a run. */
public record ScheduledClose(long entityId, String entity, String date) {
  private static final Duration PATIENCE = Duration.ofMinutes(10);
  private static final List<String> WITH_RESULTS = List.of("completed", "approved", "rejected");
  private static final List<String> IN_PROGRESS = List.of("queued", "running");

  /** The close that a bundle is for, from the server's answer to its submission. */
  public static ScheduledClose of(JsonNode bundle) {
    return new ScheduledClose(
        bundle.path("entityId").asLong(),
        bundle.path("entity").asText(),
        bundle.path("valuationDate").asText());
  }

  /** Its runs, newest first. */
  public JsonNode runs(ApiClient client) throws IOException, InterruptedException {
    return client
        .get("api/runs?kind=scheduled&entityId=%s&from=%s&to=%s".formatted(entityId, date, date))
        .path("items");
  }

  /** Waits for the run to have results and returns it, telling each new phase on the way. */
  public JsonNode await(ApiClient client, Consumer<String> progress)
      throws IOException, InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    String told = "";
    while (System.nanoTime() - deadline < 0) {
      Optional<JsonNode> run = Optional.ofNullable(runs(client).get(0));
      String status = run.map(found -> found.path("status").asText()).orElse("queued");
      if (WITH_RESULTS.contains(status)) {
        return run.orElseThrow();
      }
      if (!IN_PROGRESS.contains(status)) {
        String failure = run.orElseThrow().path("failure").asText("").replace('\n', ' ');
        throw new ServerException("The close of " + this + " is " + status + ". " + failure);
      }
      String phase = run.map(found -> found.path("phase").asText("")).orElse("");
      if (!phase.isEmpty() && !phase.equals(told)) {
        progress.accept(phase);
        told = phase;
      }
      Thread.sleep(300);
    }
    throw new ServerException(
        "The close of " + this + " has no result after " + PATIENCE.toMinutes() + " minutes.");
  }

  @Override
  public String toString() {
    return entity + " at " + date;
  }
}
