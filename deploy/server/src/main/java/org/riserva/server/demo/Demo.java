package org.riserva.server.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.riserva.evidence.Sha256;
import org.riserva.server.client.ApiClient;
import org.riserva.server.client.BundleZip;
import org.riserva.server.client.ScheduledClose;

/**
 * Submits the examples and lets the quarter-end job close them. A bundle that the server already
 * has is not sent again, so a second demo, or one after an interruption, adds only what is missing.
 *
 * @param examples the folder with {@code johansson}, {@code history} and {@code insurer}
 */
public record Demo(ApiClient client, Path examples, Consumer<String> progress) {
  private static final int PAGE = 500;

  /** Closes every example, and returns the closes in the order of their submission. */
  public List<ScheduledClose> closeExamples() throws IOException, InterruptedException {
    List<JsonNode> known = knownBundles();
    List<ScheduledClose> closes = new ArrayList<>();
    for (Path folder : bundles()) {
      byte[] zip = BundleZip.of(folder, Map.of());
      String hash = Sha256.of(zip);
      JsonNode bundle =
          known.stream().filter(b -> b.path("sha256").asText().equals(hash)).findAny().orElse(null);
      var close = ScheduledClose.of(bundle == null ? client.submit(zip) : bundle);
      progress.accept((bundle == null ? "Submitted " : "Already submitted: ") + close);
      closes.add(close);
    }
    for (ScheduledClose close : closes) {
      progress.accept("Waiting for the quarter-end job to close " + close);
      close.await(client, phase -> progress.accept("  " + phase));
    }
    return closes;
  }

  /** Saves a close's archived PDF. */
  public Path saveReport(ScheduledClose close, Path file) throws IOException, InterruptedException {
    long run = close.await(client, progress).path("id").asLong();
    return Files.write(file, client.download("api/runs/" + run + "/report.pdf"));
  }

  /** Oldest first, so that each report can set the quarter before beside its own. */
  private List<Path> bundles() throws IOException {
    List<Path> bundles = new ArrayList<>(List.of(examples.resolve("johansson")));
    try (Stream<Path> quarters = Files.list(examples.resolve("history"))) {
      quarters.filter(Files::isDirectory).sorted().forEach(bundles::add);
    }
    bundles.add(examples.resolve("insurer"));
    return bundles;
  }

  private List<JsonNode> knownBundles() throws IOException, InterruptedException {
    List<JsonNode> bundles = new ArrayList<>();
    for (int page = 1; bundles.size() == (page - 1) * PAGE; page++) {
      client.get("api/bundles?size=" + PAGE + "&page=" + page).path("items").forEach(bundles::add);
    }
    return bundles;
  }
}
