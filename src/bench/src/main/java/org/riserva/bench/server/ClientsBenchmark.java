package org.riserva.bench.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import org.riserva.bench.server.Client.Tally;
import org.riserva.server.Secrets;
import org.riserva.server.ServerSettings;
import org.riserva.server.client.ApiClient;
import org.riserva.server.client.BundleZip;
import org.riserva.server.client.ScheduledClose;
import picocli.CommandLine.Command;

/**
 * Twenty clients read and submit on a throwaway server, first while it has nothing to value and
 * then for as long as a close lasts. Exits with 1 if a request failed or anything accepted was
 * lost.
 */
public final class ClientsBenchmark {
  private static final int CLIENTS = 20;
  private static final Duration QUIET_SPELL = Duration.ofSeconds(20);

  /** Enough to keep every core busy for a good many rounds of each client. */
  private static final String PATHS = "50000";

  private static final Path ROOT = Path.of(System.getProperty("riserva.root", "."));
  private static final Path CONTRACT = ROOT.resolve("examples/johansson");

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Client> clients = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private final ApiClient admin;

  private ClientsBenchmark(ApiClient admin) {
    this.admin = admin;
  }

  /** The command that runs it. */
  @Command(name = "clients", description = "Times twenty clients of a server, also during a close.")
  public static final class Run implements Callable<Integer> {
    @Override
    public Integer call() throws Exception {
      try (var server = new ThrowawayServer(ROOT, Map.of())) {
        var benchmark = new ClientsBenchmark(server.start());
        try {
          benchmark.addClients(server.settings());
          benchmark.run();
        } finally {
          benchmark.threads.shutdownNow();
        }
        benchmark.faults.stream().limit(20).forEach(System.out::println);
        System.out.println(benchmark.faults.size() + " errors or losses");
        return benchmark.faults.isEmpty() ? 0 : 1;
      }
    }
  }

  private void addClients(ServerSettings settings) throws IOException, InterruptedException {
    for (int i = 0; i < CLIENTS; i++) {
      String name = "client" + i;
      String password = Secrets.newPassword();
      admin.post("api/users", Map.of("name", name, "password", password));
      // Both, so that a first submission creates its entity.
      for (String role : List.of("preparer", "administrator")) {
        admin.post("api/users/" + name + "/grants", Map.of("role", role));
      }
      clients.add(new Client(new ApiClient(settings.address(), name, password), CONTRACT));
    }
  }

  private void run() throws Exception {
    var first = ScheduledClose.of(admin.submit(BundleZip.of(CONTRACT, Map.of())));
    String run = "api/runs/" + first.await(admin, phase -> {}).path("id");
    phase("Warming up", "Quiet", run, quietSpell());
    // These entities' quarters are closed by now, so further bundles start no run.
    phase("No close", "Quiet", run, quietSpell());

    JsonNode checkpoint = admin.get("api/ledger/checkpoint");
    byte[] large = BundleZip.of(ROOT.resolve("examples/insurer"), Map.of("paths", PATHS));
    var close = ScheduledClose.of(admin.submit(large));
    Future<?> closing = threads.submit(() -> close.await(admin, phase -> {}));
    phase("During a close", "Busy", run, () -> !closing.isDone());
    closing.get();
    admin
        .post("api/ledger/verification", checkpoint)
        .path("findings")
        .forEach(finding -> faults.add(finding.asText()));
  }

  private void phase(String title, String entities, String run, BooleanSupplier goOn)
      throws Exception {
    Instant start = Instant.now();
    List<Future<Tally>> working = new ArrayList<>();
    for (Client client : clients) {
      String entity = entities + " " + working.size();
      working.add(threads.submit(() -> client.work(entity, run, goOn)));
    }
    var tally = new Tally();
    for (Future<Tally> each : working) {
      tally.add(each.get());
    }
    System.out.printf(
        Locale.ROOT,
        "%s, %d s: reads %s; submissions %s; %d errors%n",
        title,
        Duration.between(start, Instant.now()).toSeconds(),
        spread(tally.reads()),
        spread(tally.submissions()),
        tally.errors().size());
    faults.addAll(tally.errors());
    for (Client client : clients) {
      faults.addAll(client.losses());
    }
  }

  private static BooleanSupplier quietSpell() {
    Instant end = Instant.now().plus(QUIET_SPELL);
    return () -> Instant.now().isBefore(end);
  }

  private static String spread(List<Long> millis) {
    List<Long> sorted = millis.stream().sorted().toList();
    int count = sorted.size();
    return count == 0
        ? "none"
        : String.format(
            Locale.ROOT,
            "%d (median %d ms, 99%% within %d ms)",
            count,
            sorted.get(count / 2),
            sorted.get(count * 99 / 100));
  }
}
