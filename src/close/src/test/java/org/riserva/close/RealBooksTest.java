package org.riserva.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Contracts as they are written, against figures from month-by-month projections by others. */
class RealBooksTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Half a cent, and the rounding of policies.csv. */
  private static final Offset<Double> CENT = within(0.00506);

  @TempDir Path out;

  @Test
  void tenKindsOfContract() throws IOException {
    JsonNode expected = JSON.readTree(Cases.named("contracts").resolve("expected.json").toFile());
    JsonNode formula = close(Cases.named("contracts"));

    Map<String, Map<String, String>> policies = policies();
    assertThat(policies).hasSize(20);
    policies.forEach(
        (name, row) -> {
          double best = figure(row, "best_estimate");
          assertThat(best)
              .as(name)
              .isCloseTo(expected.at("/policies/" + name + "/best_estimate").asDouble(), CENT);
          assertThat(
                  figure(row, "best_estimate_benefits")
                      + figure(row, "best_estimate_expenses")
                      - figure(row, "best_estimate_premiums"))
              .isCloseTo(best, within(0.0003));
        });
    for (var charge : expected.at("/results/standardFormula/life/net").properties()) {
      assertThat(formula.at("/life/net/" + charge.getKey()).asDouble(Double.NaN))
          .as(charge.getKey())
          .isCloseTo(charge.getValue().asDouble(), CENT);
    }
    for (var year : expected.get("cashFlows").properties()) {
      JsonNode flows = formula.at("/provisions/cashFlows").get(Integer.parseInt(year.getKey()) - 1);
      for (var kind : year.getValue().properties()) {
        assertThat(flows.get(kind.getKey()).asDouble())
            .as("%s", kind)
            .isCloseTo(kind.getValue().asDouble(), CENT);
      }
    }
  }

  @Test
  void lifelibsTenThousandTermPolicies() throws IOException {
    Path data = Path.of(System.getProperty("riserva.data"), "lifelib", "basic-term");
    assumeTrue(Files.isDirectory(data), "lifelib's portfolio is not at hand");

    assertThat(close(data.resolve("bundle")).get("bestEstimate").asDouble())
        .isCloseTo(-17_489_630.53, CENT);
    Map<String, Map<String, String>> expected = Cases.csv(data.resolve("expected.csv"));
    assertThat(policies())
        .hasSize(10_000)
        .allSatisfy(
            (name, row) ->
                assertThat(figure(row, "best_estimate"))
                    .isCloseTo(figure(expected.get(name), "best_estimate"), CENT));
  }

  @ParameterizedTest
  @CsvSource({
    "mass-lapse-no-rate, /life/net/lapseMass, 12942, 0.5",
    "mass-lapse-mid-year, /life/net/lapseMass, 5600, 50",
    "annuity-in-payment-lapse, /bestEstimate, 174604, 0.5",
    "risk-margin-term, /riskMargin, 589.40, 5.894",
    "cash-flow-year-1, /provisions/cashFlows/0/annuities, 11900, 100",
    "cash-flow-year-1, /provisions/cashFlows/1/annuities, 11900, 100"
  })
  void aFigureThatWasWrong(String bundle, String key, double right, double tolerance)
      throws IOException {
    assertThat(close(fault(bundle)).at(key).asDouble(Double.NaN))
        .isCloseTo(right, within(tolerance));
  }

  @Test
  void theRiskMarginOfCoverForLife(@TempDir Path folder) throws IOException {
    Path bundle = Cases.copy("faults/risk-margin-term", folder);
    Cases.edit(bundle.resolve("policies.csv"), ",35,", ",,");
    Cases.edit(bundle.resolve("tariffs.csv"), "W,term(.*)", "W,whole_life$1,none");
    Cases.edit(bundle.resolve("tariffs.csv"), "second_order_table", "$0,surrender_basis");

    assertThat(close(bundle).get("riskMargin").asDouble()).isCloseTo(2208.69, withinPercentage(1));
  }

  @Test
  void theRightToSurrenderDoesNotDependOnARate(@TempDir Path folder) throws IOException {
    JsonNode without = close(fault("lapse-no-rate"));
    Path bundle = Cases.copy("faults/lapse-no-rate", folder);
    Cases.edit(bundle.resolve("tariffs.csv"), "SI92,,", "SI92,0.000001,");

    assertThat(without.at("/life/net/lapseMass").asDouble())
        .isCloseTo(0.4 * (1e8 - without.get("bestEstimate").asDouble()), CENT);
    assertThat(without.get("scrRatio").asDouble())
        .isCloseTo(close(bundle).get("scrRatio").asDouble(), within(1e-4));
  }

  /**
   * Where the market earns the technical rate and all else is first order, leaving costs nothing.
   */
  @Test
  void aDeferredAnnuitySurrendersForItsReserve(@TempDir Path folder) throws IOException {
    Path bundle = Cases.copy("faults/deferred-annuity-lapse", folder);
    Cases.edit(
        bundle.resolve("tariffs.csv"), "0.0175,SULT,SULT,0.04,0.02", "0.03,SULT,SULT,0.04,0");
    close(bundle);

    Map<String, String> row = policies().get("d");
    assertThat(figure(row, "traditional")).isPositive();
    assertThat(figure(row, "third_order")).isCloseTo(figure(row, "traditional"), CENT);
  }

  /** The shorter table ends at 110, which few reach. */
  @Test
  void wholeLifeDoesNotDependOnTheTablesLastAge() throws IOException {
    close(fault("whole-life-surrender"));

    assertThat(figure(policies().get("w110"), "best_estimate"))
        .isCloseTo(figure(policies().get("w130"), "best_estimate"), withinPercentage(0.001));
  }

  @Test
  void theLapseShockRaisesTheShareThatIsNotRenewed(@TempDir Path folder) throws IOException {
    JsonNode formula = close(fault("renewal"));
    Path bundle = Cases.copy("faults/renewal", folder);
    Cases.edit(bundle.resolve("tariffs.csv"), ",0.9\\b", ",0.85");
    double rise =
        close(bundle).get("bestEstimate").asDouble() - formula.get("bestEstimate").asDouble();

    assertThat(rise).isPositive();
    assertThat(formula.at("/life/net/lapseUp").asDouble()).isCloseTo(rise, CENT);
  }

  private static Path fault(String name) {
    return Cases.named("faults/" + name);
  }

  private JsonNode close(Path bundle) throws IOException {
    Close.recompute(bundle, out, Options.defaults());
    return JSON.readTree(out.resolve("results.json").toFile()).get("standardFormula");
  }

  private Map<String, Map<String, String>> policies() throws IOException {
    return Cases.csv(out.resolve("policies.csv"));
  }

  private static double figure(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
