package org.riserva.bench.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.riserva.server.client.ApiClient;
import org.riserva.server.client.BundleZip;
import org.riserva.server.client.ScheduledClose;

/** Times a bundle's first close on a new server, and then searches among its policies. */
public final class ServerTimes {
  private static final List<String> QUERIES =
      List.of(
          "policies",
          "policies?page=10000",
          "policies?tariff=WHOLE_2&page=200",
          "policies?text=99999",
          "workings?policy=P00000001");

  private ServerTimes() {}

  public static void show(Path root, Path bundle, String heap)
      throws IOException, InterruptedException {
    try (var server = new ThrowawayServer(root, Map.of("JAVA_TOOL_OPTIONS", "-Xmx" + heap))) {
      time(server.start(), BundleZip.of(bundle, Map.of()));
    }
  }

  private static void time(ApiClient admin, byte[] zip) throws IOException, InterruptedException {
    admin.get("api/runs");
    long start = System.nanoTime();
    ScheduledClose close = ScheduledClose.of(admin.submit(zip));
    say("submitting and checking", start);
    long submitted = System.nanoTime();
    String run =
        "api/runs/"
            + close.await(admin, phase -> say("until " + phase, submitted)).path("id")
            + "/";
    say("the scheduled close, archived", submitted);
    for (String query : QUERIES) {
      start = System.nanoTime();
      admin.get(run + query);
      say(query, start);
    }
  }

  private static void say(String what, long start) {
    System.out.printf(
        Locale.ROOT, "  server: %-36s %6.2f s%n", what, (System.nanoTime() - start) / 1e9);
  }
}
