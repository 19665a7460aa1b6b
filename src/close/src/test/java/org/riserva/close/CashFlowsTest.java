package org.riserva.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.evidence.Entries;

class CashFlowsTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir static Path out;
  private static List<NamedCsvRecord> rows;

  @BeforeAll
  static void close() throws IOException {
    Close.recompute(Cases.named("contracts"), out, Options.defaults());
    rows = read(out);
  }

  @Test
  void presentValuesAddUpToEachTariffsBestEstimate() throws IOException {
    JsonNode tariffs =
        JSON.readTree(out.resolve(Entries.RESULTS).toFile()).at("/solvency2/tariffs");
    assertThat(tariffs).isNotEmpty();
    for (JsonNode tariff : tariffs) {
      String name = tariff.get("tariff").asText();
      assertThat(sum("present_value", row -> row.getField("tariff").equals(name)))
          .as(name)
          .isCloseTo(tariff.get("bestEstimate").asDouble(), within(0.01));
    }
  }

  @Test
  void theYearsAreThoseOfTheIndependentCalculation() throws IOException {
    JsonNode years =
        JSON.readTree(Cases.named("contracts").resolve("expected.json").toFile()).get("cashFlows");
    assertThat(years).hasSize(3);
    for (Map.Entry<String, JsonNode> year : years.properties()) {
      int number = Integer.parseInt(year.getKey());
      for (Map.Entry<String, JsonNode> kind : year.getValue().properties()) {
        assertThat(sum(kind.getKey(), row -> (month(row, "last_month") + 11) / 12 == number))
            .as(kind.getKey() + " of year " + number)
            .isCloseTo(kind.getValue().asDouble(), within(0.01));
      }
    }
  }

  @Test
  void periodsAreMonthsForFiveYearsAndThenYears() {
    int next = 1;
    for (NamedCsvRecord row : rows) {
      int first = month(row, "first_month");
      assertThat(first).isIn(1, next);
      next = month(row, "last_month") + 1;
      assertThat(next - first).isEqualTo(first <= 60 ? 1 : 12);
    }
  }

  @Test
  void theBytesDoNotDependOnTheThreadsAndNamesStayText(@TempDir Path folder) throws IOException {
    Path bundle = Cases.quick("johansson", folder.resolve("bundle"));
    String tariff = Files.readAllLines(bundle.resolve("tariffs.csv")).get(1).split(",", -1)[0];
    for (String table : List.of("tariffs.csv", "policies.csv", "factors.csv")) {
      Path file = bundle.resolve(table);
      Files.writeString(
          file, Files.readString(file).replaceAll("(?m)(^|,)" + tariff + ",", "$1\"=1,2\","));
    }
    Close.recompute(bundle, folder, Options.defaults());
    assertThat(read(folder)).map(row -> row.getField("tariff")).containsOnly("'=1,2");

    Close.recompute(Cases.named("contracts"), folder, Options.defaults().withThreads(5));
    assertThat(folder.resolve(Entries.CASH_FLOWS))
        .hasSameBinaryContentAs(out.resolve(Entries.CASH_FLOWS));
  }

  private static double sum(String column, Predicate<NamedCsvRecord> chosen) {
    return rows.stream()
        .filter(chosen)
        .mapToDouble(row -> Double.parseDouble(row.getField(column)))
        .sum();
  }

  private static int month(NamedCsvRecord row, String column) {
    return Integer.parseInt(row.getField(column));
  }

  private static List<NamedCsvRecord> read(Path folder) throws IOException {
    try (CsvReader<NamedCsvRecord> csv =
        CsvReader.builder().ofNamedCsvRecord(folder.resolve(Entries.CASH_FLOWS))) {
      return csv.stream().toList();
    }
  }
}
