package org.riserva.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.report.document.Document;
import org.riserva.report.document.Row;
import org.riserva.report.document.Table;

/** A fund at book value, against figures from rolling each policy along each of its scenarios. */
class BookFundTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Path CASE = Cases.named("book-fund");
  private static final Offset<Double> CENT = within(0.0101);

  /** The case's own tolerance for the interest charges: 0.02% of its traditional reserve. */
  private static final Offset<Double> INTEREST = within(0.0002 * 1_409_721.7);

  @TempDir static Path out;

  @BeforeAll
  static void close() throws IOException {
    Close.recompute(CASE, out, Options.defaults());
  }

  @Test
  void theFundAndEveryPolicy() throws IOException {
    JsonNode expected = JSON.readTree(CASE.resolve("expected.json").toFile());
    JsonNode results = JSON.readTree(out.resolve("results.json").toFile());

    assertMatches("", expected.get("results"), results);
    assertMatches("fund", expected.get("fund"), results.at("/bookFunds/0"));
    assertThat(Cases.csv(out.resolve("policies.csv")))
        .hasSize(28)
        .allSatisfy(
            (name, row) ->
                assertMatches(name, expected.at("/policies/" + name), JSON.valueToTree(row)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aScenariosYears(int scenario) throws IOException {
    List<String[]> expected =
        Files.readAllLines(CASE.resolve("trace.csv")).stream()
            .map(line -> line.split(",", -1))
            .filter(cells -> cells[0].equals(Integer.toString(scenario)))
            .toList();
    Document workings =
        Workings.explainFund(CASE, "GS", scenario, Options.defaults()).orElseThrow();
    List<Row> years = ((Table) workings.sections().get(0).blocks().get(0)).rows();

    assertThat(years).hasSameSizeAs(expected);
    for (int year = 0; year < years.size(); year++) {
      for (int column = 1; column <= 10; column++) {
        assertThat(years.get(year).cells().get(column).value())
            .as("year %s, column %s", year + 1, column)
            .isCloseTo(
                Double.parseDouble(expected.get(year)[column + 1]),
                column == 8 ? within(1e-6) : CENT);
      }
    }
  }

  @Test
  void aPolicyExplainedAloneIsCreditedTheWholeFundsReturn() throws IOException {
    Document workings = Workings.explain(CASE, "P0000001", Options.defaults()).orElseThrow();

    assertThat(Cases.lines(workings, "policy"))
        .contains("Best estimate | best_estimate | 64,978.74", "Base value | base | 63,543.13");
  }

  @Test
  void onlyAFundAtBookValueAndOneOfItsScenariosCanBeExplained() throws IOException {
    assertThat(Workings.explainFund(CASE, "GS", 41, Options.defaults())).isEmpty();
    assertThat(Workings.explainFund(CASE, "other", 1, Options.defaults())).isEmpty();
  }

  @Test
  void anyThreadCountGivesTheSameBytes(@TempDir Path other) throws IOException {
    Close.recompute(CASE, other, Options.defaults().withThreads(5));

    assertThat(other.resolve("results.json")).hasSameBinaryContentAs(out.resolve("results.json"));
    assertThat(other.resolve("policies.csv")).hasSameBinaryContentAs(out.resolve("policies.csv"));
  }

  /** What an action adds is the difference from a bundle that never had it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "turnover; funds.csv; ,8,0.1$; ,8,",
        "target_return; funds.csv; 14097,0,0.01,0.5; 14097,,,",
        "; dynamic_surrenders.csv; (?s)\\n.*; ''"
      })
  void theBestEstimateWithoutAnAction(
      String action, String file, String pattern, String replacement, @TempDir Path folder)
      throws IOException {
    Path bundle = Cases.copy("book-fund", folder.resolve("bundle"));
    Cases.edit(bundle.resolve(file), "(?m)" + pattern, replacement);
    Close.recompute(bundle, Files.createDirectory(folder.resolve("out")), Options.defaults());
    double without =
        JSON.readTree(folder.resolve("out/results.json").toFile())
            .at("/bookFunds/0/bestEstimate")
            .asDouble();

    assertThat(JSON.readTree(out.resolve("results.json").toFile()).at("/bookFunds/0/without"))
        .filteredOn(entry -> Objects.equals(entry.get("action").textValue(), action))
        .singleElement()
        .satisfies(
            entry -> assertThat(entry.get("bestEstimate").asDouble()).isCloseTo(without, CENT));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "assets.csv; 129573,129059; 129573,; row 5; book_value is missing: its fund is at book value",
        "funds.csv; book,0.0322; book,; row 2; recent_return is missing",
        "funds.csv; 0.06,0.04,0.02; 0.6,0.4,0.02; row 2; add up to more than 1",
        "funds.csv; 0.02,10,; 0.02,,; row 2; reinvestment_term is missing",
        "funds.csv; 0.5,8,; 0.5,,; row 2; needs profit_reserve_years",
        "tariffs.csv; END_SP,endowment,single,0.02,0.7,,0.01; END_SP,unit_linked,single,,,,; row 2; its fund cannot be at book value",
        "dynamic_surrenders.csv; END_SP,-0.01; END_SP,-0.05; row 3; is repeated for tariff",
        "dynamic_surrenders.csv; END_SP,-0.01; END_XP,-0.01; row 3; is not a known tariff"
      })
  void badInputIsRefusedByFileAndRow(
      String file,
      String pattern,
      String replacement,
      String row,
      String cause,
      @TempDir Path folder)
      throws IOException {
    Path bundle = Cases.copy("book-fund", folder);
    Cases.edit(bundle.resolve(file), pattern, replacement);

    assertThatThrownBy(() -> Close.recompute(bundle, folder, Options.defaults()))
        .isInstanceOfSatisfying(
            BadInputException.class,
            refused ->
                assertThat(refused.problems())
                    .anySatisfy(
                        problem -> assertThat(problem.toString()).contains(file, row, cause)));
  }

  private static void assertMatches(String key, JsonNode expected, JsonNode actual) {
    if (expected.isNumber()) {
      assertThat(actual.asDouble(Double.NaN))
          .as(key)
          .isCloseTo(expected.asDouble(), key.contains("interest") ? INTEREST : CENT);
    }
    expected
        .properties()
        .forEach(
            part ->
                assertMatches(
                    key + "/" + part.getKey(), part.getValue(), actual.path(part.getKey())));
  }
}
