package org.riserva.bundle;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.bundle.output.PoliciesCsv;
import org.riserva.bundle.output.ResultsJson;
import org.riserva.bundle.starter.StarterWorkbook;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PolicyFeatures;
import org.riserva.engine.mortality.Sex;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.run.Engine;
import org.riserva.engine.run.Results;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Portfolio;

/** From files to the engine's inputs, and on to the files of results. */
class BundleTest {
  private static final List<String> FILES =
      List.of(
          "curve.csv",
          "funds.csv",
          "mortality/ADULTS.csv",
          "policies.csv",
          "settings.csv",
          "tariffs.csv");

  private static final WhatIf FEW_PATHS = new WhatIf(Map.of("paths", "128"), 0, 1, 1, 1);

  @TempDir Path folder;
  @TempDir Path elsewhere;

  private record Closed(Results results, String json, String csv) {}

  private static Closed close(Path path) throws IOException {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    try (Bundle.Accepted bundle = SmallInsurer.accept(Bundle.open(path, FEW_PATHS))) {
      assertThat(bundle.warnings()).isEmpty();
      Results results = Engine.run(bundle.inputs(), Workers.SINGLE, new PoliciesCsv(csv));
      ResultsJson.write(results, json);
      return new Closed(results, json.toString(UTF_8), csv.toString(UTF_8));
    }
  }

  @Test
  void aBundleResavedInAnotherLocaleGivesTheSameBytes() throws IOException {
    SmallInsurer insurer = new SmallInsurer(folder);
    Map<String, byte[]> resaved = new HashMap<>();
    for (String file : FILES) {
      String text =
          insurer
              .read(file)
              .replace(',', ';')
              .replace('.', ',')
              .replace("20000,5", "20.000,50 €")
              .replace(";0,8;", ";80%;")
              .replace("pure_endowment", "Pure Endowment")
              .replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)", "$3.$2.$1")
              .replace("\n", ";\r\n");
      int body = text.indexOf('\r');
      String headings = text.substring(0, body).replace('_', ' ').toUpperCase(Locale.ROOT);
      resaved.put(
          "Q3/" + file.toUpperCase(Locale.ROOT),
          ("Bestand\r\n\r\n" + headings + text.substring(body) + ";;\r\n").getBytes(UTF_16));
    }

    assertThat(close(Files.write(elsewhere.resolve("q3.zip"), Fixtures.zip(resaved))))
        .isEqualTo(close(folder));
  }

  @Test
  void aBundleAsOneWorkbookGivesTheSameBytes() throws IOException {
    SmallInsurer insurer = new SmallInsurer(folder);
    Path workbook = elsewhere.resolve("q3.xlsx");
    try (OutputStream out = Files.newOutputStream(workbook);
        Workbook book = new Workbook(out, "test", null)) {
      for (String file : FILES) {
        fill(book.newWorksheet(file.replace(".csv", "").replace('/', ' ')), insurer.read(file));
      }
    }
    assertThat(close(workbook)).isEqualTo(close(folder));
  }

  private static void fill(Worksheet sheet, String csv) {
    int row = 0;
    for (String line : csv.lines().toList()) {
      String[] cells = line.split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        if (cells[column].matches("[\\d.]+")) {
          sheet.value(row, column, Double.valueOf(cells[column]));
        } else if (cells[column].matches("[\\d-]{10}")) {
          sheet.value(row, column, LocalDate.parse(cells[column]));
        } else {
          sheet.value(row, column, cells[column]);
        }
      }
      row++;
    }
  }

  @Test
  void resultsReadBackAsTheyWereAndNamesStayText() throws IOException {
    new SmallInsurer(folder).replace("policies.csv", "P2,", "=1+1,");

    Closed closed = close(folder);

    assertThat(ResultsJson.read(new ByteArrayInputStream(closed.json().getBytes(UTF_8))))
        .isEqualTo(closed.results());
    assertThat(closed.json())
        .contains("\"entity\": \"Società Łódź €\",\n", "\"valuationDate\": \"2026-09-30\"");
    // Three pure endowments of 1,000 at 0%, two years from maturity: 3,000 × 0.995².
    assertThat(closed.csv().lines())
        .hasSize(3)
        .last()
        .asString()
        .startsWith("'=1+1,OWN,2970.0750,");
    assertThat(closed.csv()).startsWith("policy,tariff,traditional,");
  }

  @Test
  void theStarterWorkbookCanBeValuedAsItIs() throws IOException {
    Path workbook = folder.resolve("upload");
    try (OutputStream out = Files.newOutputStream(workbook)) {
      StarterWorkbook.write(out);
    }
    Closed closed = close(workbook);
    assertThat(closed.results().tariffs()).hasSize(8);
    assertThat(closed.csv().lines()).hasSize(10);
  }

  @Test
  void everyRowComesBackFromTheSpoolInAnyOrderOfBlocks() {
    int rows = 2 * Portfolio.BLOCK + 1;
    StringBuilder text = new StringBuilder(SmallInsurer.POLICY_HEADINGS);
    for (int i = 0; i < rows; i++) {
      text.append("Nº" + i + ",save,f,1980-11-23,2018-09-14,12," + i + ".25,7,8,2\n");
    }
    try (Bundle.Accepted bundle =
        new SmallInsurer(folder).put("policies.csv", text.toString()).open()) {
      Book book = bundle.inputs().book();
      List<Policy> policies =
          IntStream.range(0, 3)
              .parallel()
              .mapToObj(book.portfolio()::block)
              .flatMap(List::stream)
              .toList();
      assertThat(policies).hasSize(rows).hasSize(book.portfolio().size());
      for (int i = 0; i < rows; i++) {
        assertThat(policies.get(i))
            .isEqualTo(
                new Policy(
                    "Nº" + i,
                    book.tariffs().get(0),
                    Sex.FEMALE,
                    LocalDate.of(1980, 11, 23),
                    LocalDate.of(2018, 9, 14),
                    12,
                    null,
                    0,
                    i + 0.25,
                    null,
                    null,
                    7.0,
                    8.0,
                    null,
                    2,
                    PolicyFeatures.NONE));
      }
    }
  }

  @Test
  void theFilesReadAreListedWithTheirHashesAndCopiedOnlyIfUnchanged() throws Exception {
    SmallInsurer insurer = new SmallInsurer(folder).put("expected.json", "{}");
    try (Bundle.Accepted bundle = insurer.open()) {
      assertThat(bundle.files()).extracting(InputFile::name).isEqualTo(FILES);
      InputFile curve = bundle.files().get(0);
      ByteArrayOutputStream copy = new ByteArrayOutputStream();
      bundle.copy(curve, copy);
      assertThat(copy.toString(UTF_8)).isEqualTo(insurer.read("curve.csv"));
      assertThat(curve.sha256())
          .isEqualTo(
              HexFormat.of()
                  .formatHex(MessageDigest.getInstance("SHA-256").digest(copy.toByteArray())));
      insurer.append("curve.csv", "20,0.03");
      assertThatIOException()
          .isThrownBy(() -> bundle.copy(curve, copy))
          .withMessageContaining("has changed");
    }
  }

  @Test
  void theLessCommonTermsReachTheEngine() {
    SmallInsurer insurer =
        new SmallInsurer(folder)
            .put(
                "tariffs.csv",
                """
                tariff,product,premium,technical_rate,participation,first_order_table,\
                second_order_table,surrender_rate,linked_to,frequency
                REAL,endowment,indexed,0.01,1,SI81,SI92,0.02,Inflation,4
                """)
            .put(
                "policies.csv",
                SmallInsurer.POLICY_HEADINGS.replace("count", "frequency")
                    + "P1,REAL,M,1970-03-15,2020-05-20,15,20000,1200,1350,12\n")
            .put("surrenders.csv", "tariff,year,rate\nreal,2,5%\nREAL,1,9%\n");
    assertThat(insurer.problems())
        .hasSize(6)
        .allMatch(problem -> problem.endsWith("linked to inflation"));
    insurer
        .put("real_curve.csv", "maturity,rate\n10,0.5%\n")
        .append(
            "settings.csv",
            """
            real_rate_speed,0.1
            real_rate_volatility,0.7%
            real_rate_correlation,0.4
            inflation_volatility,1%
            recent_inflation,2.5%""");
    try (Bundle.Accepted bundle = insurer.open()) {
      Book book = bundle.inputs().book();
      Policy policy = book.portfolio().block(0).get(0);
      assertThat(policy.features().frequency()).isEqualTo(12);
      assertThat(policy.tariff().terms().premiums().frequency()).isEqualTo(4);
      assertThat(policy.tariff().assumptions().behaviour().surrenderRates().rates())
          .containsExactly(0.09, 0.05, 0.02);
      assertThat(book.market().prices().recentReturn()).isEqualTo(0.025);
      assertThat(book.market().prices().realCurve().spotRate(10)).isCloseTo(0.005, within(1e-12));
    }
  }

  @Test
  void aWhatIfChangesSettingsCurveAndAssumptions() {
    new SmallInsurer(folder);
    WhatIf changes = new WhatIf(Map.of("rate_start", "3%"), 0.01, 0.9, 1, 1);
    try (Bundle.Accepted bundle = SmallInsurer.accept(Bundle.open(folder, changes))) {
      Book book = bundle.inputs().book();
      assertThat(book.market().oneFactor().start()).isEqualTo(0.03);
      assertThat(book.market().curve().discount(10)).isCloseTo(0.6755641688, within(1e-10));
      assertThat(book.tariffs().get(0).assumptions().mortality().scale()).isEqualTo(0.9);
    }
    assertThat(Bundle.open(folder, new WhatIf(Map.of("rate_strat", "3%"), 0, 1, 1, 1)))
        .isInstanceOf(Bundle.Rejected.class);
    assertThat(Bundle.open(folder, new WhatIf(Map.of(), Double.NaN, 1, 1, 1)))
        .isInstanceOf(Bundle.Rejected.class);
  }
}
