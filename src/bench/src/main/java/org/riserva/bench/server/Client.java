package org.riserva.bench.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.riserva.server.client.ApiClient;
import org.riserva.server.client.BundleZip;
import org.riserva.server.client.ScheduledClose;

/** One busy user, who reads and submits without a pause and remembers what the server accepted. */
final class Client {
  private static final int MOST_ROUNDS = 2_000;

  private final ApiClient api;
  private final Path example;
  private final Map<Long, byte[]> accepted = new LinkedHashMap<>();
  private final Set<ScheduledClose> owed = new LinkedHashSet<>();

  Client(ApiClient api, Path example) {
    this.api = api;
    this.example = example;
  }

  /** The milliseconds that each answered request took, and what went wrong with the others. */
  record Tally(List<Long> reads, List<Long> submissions, List<String> errors) {
    Tally() {
      this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    void add(Tally other) {
      reads.addAll(other.reads);
      submissions.addAll(other.submissions);
      errors.addAll(other.errors);
    }
  }

  /**
   * Each round submits a new bundle of the entity, then reads a list, a run and two of its files.
   */
  Tally work(String entity, String run, BooleanSupplier goOn) throws Exception {
    var tally = new Tally();
    for (int round = 0; round < MOST_ROUNDS && goOn.getAsBoolean(); round++) {
      String seed = Integer.toString(accepted.size() + 1);
      byte[] zip = BundleZip.of(example, Map.of("entity", entity, "seed", seed));
      time(() -> submit(zip), tally.submissions(), tally.errors());
      for (String path : List.of("api/runs", run, run + "/results.json", run + "/report.pdf")) {
        time(() -> api.download(path), tally.reads(), tally.errors());
      }
    }
    return tally;
  }

  /** Waits for this client's closes, and lists what the server accepted and cannot give back. */
  List<String> losses() throws IOException, InterruptedException {
    List<String> losses = new ArrayList<>();
    for (ScheduledClose close : owed) {
      close.await(api, phase -> {});
      if (close.runs(api).size() != 1) {
        losses.add(close + " has not exactly one scheduled run");
      }
    }
    for (var bundle : accepted.entrySet()) {
      byte[] stored = api.download("api/bundles/" + bundle.getKey() + "/content");
      if (!Arrays.equals(stored, bundle.getValue())) {
        losses.add("Bundle " + bundle.getKey() + " is not what was sent");
      }
    }
    return losses;
  }

  private boolean submit(byte[] zip) throws IOException, InterruptedException {
    var bundle = api.submit(zip);
    accepted.put(bundle.path("id").asLong(), zip);
    return owed.add(ScheduledClose.of(bundle));
  }

  private static void time(Callable<?> request, List<Long> times, List<String> errors)
      throws Exception {
    long start = System.nanoTime();
    try {
      request.call();
      times.add((System.nanoTime() - start) / 1_000_000);
    } catch (IOException e) {
      errors.add(e.toString());
    }
  }
}
