package org.riserva.close;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds whole closes to expected.json, which comes from a brute-force simulation that rolls each
 * policy along each of 200,000 or more paths.
 */
class ReferenceCasesTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<String> EXACT_TOTALS =
      List.of("/reserves/traditional", "/options/guaranteed", "/solvency1/margin");
  private static final List<String> EXACT_COLUMNS =
      List.of("traditional", "guaranteed", "solvency1_margin");

  private final List<String> misses = new ArrayList<>();
  @TempDir Path out;

  @Test
  void mixedPortfolio() throws IOException {
    close("mixed");
    assertThat(misses).isEmpty();
  }

  /** Johansson (2008), section 8, with its misprinted base and put corrected. */
  @Test
  void johanssonsContract() throws IOException {
    JsonNode results = close("johansson");
    Map.ofEntries(
            Map.entry("/reserves/traditional", 15_102.18),
            Map.entry("/reserves/firstOrder", 14_865.69),
            Map.entry("/reserves/secondOrder", 14_773.30),
            Map.entry("/reserves/thirdOrder", 14_853.22),
            Map.entry("/reserves/thirdOrderOffice", 14_301.38),
            Map.entry("/options/guaranteed", 14_676.25),
            Map.entry("/options/call", 189.45),
            Map.entry("/options/base", 14_363.56),
            Map.entry("/options/put", 502.16),
            Map.entry("/vbif/total", 800.80),
            Map.entry("/riskCapital/mortality", 6.12),
            Map.entry("/riskCapital/surrender", 92.92),
            Map.entry("/solvency1/margin", 628.99))
        .forEach((key, printed) -> near(key, results.at(key).asDouble(Double.NaN), printed, 0.10));
    assertThat(misses).isEmpty();
  }

  private JsonNode close(String name) throws IOException {
    Path bundle = Cases.named(name);
    Close.recompute(bundle, out, Options.defaults());
    JsonNode expected = JSON.readTree(bundle.resolve("expected.json").toFile());
    JsonNode results = JSON.readTree(out.resolve("results.json").toFile());
    double reserve = expected.at("/results/reserves/traditional").asDouble();
    totals("", expected.get("results"), results, reserve);
    policies(bundle, expected.get("policies"));
    return results;
  }

  private void totals(String key, JsonNode expected, JsonNode results, double reserve) {
    if (expected.isObject()) {
      expected
          .properties()
          .forEach(e -> totals(key + "/" + e.getKey(), e.getValue(), results, reserve));
    } else {
      double figure = expected.asDouble();
      near(key, results.at(key).asDouble(Double.NaN), figure, tolerance(key, figure, reserve));
    }
  }

  private static double tolerance(String key, double figure, double reserve) {
    if (EXACT_TOTALS.contains(key)) {
      return exact(figure);
    }
    if (key.startsWith("/reserves/") || key.endsWith("/base") || key.endsWith("/bestEstimate")) {
      return 0.00075 * reserve;
    }
    if (key.startsWith("/standardFormula/life/")) {
      return Math.max((key.endsWith("lapseMass") ? 0.10 : 0.02) * figure, 0.0001 * reserve);
    }
    return Math.max(0.01 * Math.abs(figure), 0.00075 * reserve);
  }

  private static double exact(double figure) {
    return 0.02 + 1e-6 * Math.abs(figure);
  }

  private void policies(Path bundle, JsonNode expected) throws IOException {
    Map<String, Map<String, String>> inputs = Cases.csv(bundle.resolve("policies.csv"));
    Map<String, Map<String, String>> tariffs = Cases.csv(bundle.resolve("tariffs.csv"));
    Map<String, Map<String, String>> valued = Cases.csv(out.resolve("policies.csv"));
    assertThat(valued.keySet()).isEqualTo(inputs.keySet()).hasSize(expected.size());
    for (Map.Entry<String, JsonNode> policy : expected.properties()) {
      Map<String, String> input = inputs.get(policy.getKey());
      boolean fund = !tariffs.get(input.get("tariff")).get("fund").isEmpty();
      String count = input.getOrDefault("count", "");
      double insured =
          Double.parseDouble(input.get("sum_insured"))
              * (count.isEmpty() ? 1 : Double.parseDouble(count));
      for (Map.Entry<String, JsonNode> column : policy.getValue().properties()) {
        double figure = column.getValue().asDouble();
        near(
            policy.getKey() + " " + column.getKey(),
            Double.parseDouble(valued.get(policy.getKey()).get(column.getKey())),
            figure,
            fund && !EXACT_COLUMNS.contains(column.getKey())
                ? 0.01 * Math.max(insured, Math.abs(figure))
                : exact(figure));
      }
    }
  }

  private void near(String what, double actual, double expected, double tolerance) {
    if (!(Math.abs(actual - expected) <= tolerance)) {
      misses.add(what + " is " + actual + ", not " + expected + " within " + tolerance);
    }
  }
}
