package org.riserva.service.queue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.run.Headline;

/** Reads a run's main figures from {@code results.json}. */
final class Headlines {
  private static final ObjectMapper JSON = new ObjectMapper();

  private Headlines() {}

  static Headline read(Path results) throws IOException {
    JsonNode root = JSON.readTree(results.toFile());
    return new Headline(
        figure(root, "/reserves/traditional"),
        figure(root, "/standardFormula/bestEstimate"),
        figure(root, "/standardFormula/eligibleOwnFunds"),
        figure(root, "/standardFormula/scr"),
        figure(root, "/standardFormula/mcr"),
        figure(root, "/standardFormula/scrRatio"),
        figure(root, "/solvency1/margin"));
  }

  private static @Nullable Double figure(JsonNode root, String pointer) {
    JsonNode node = root.at(pointer);
    return node.isNumber() ? node.doubleValue() : null;
  }
}
