package org.riserva.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.evidence.Sha256;
import org.riserva.evidence.SigningKey;
import org.riserva.report.document.Document;
import org.riserva.report.document.Row;

class CloseTest {
  private static final Options PLAIN = Options.defaults();

  @TempDir Path folder;
  private Path bundle;
  private Path out;

  @BeforeEach
  void copyBundle() throws IOException {
    bundle = Cases.quick("johansson", folder.resolve("bundle"));
    out = folder.resolve("runs/out");
  }

  @Test
  void secondRunShowsTheFirstBesideItAndReplacesAllItsFiles() throws IOException {
    Close.run(bundle, out, PLAIN.withEvidence(SigningKey.open(folder)));
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "run.json",
            "results.json",
            "policies.csv",
            "cashflows.csv",
            "report.json",
            "report.pdf",
            "results.xlsx",
            "templates.xlsx",
            "evidence.zip");
    assertThat(Cases.report(out).mark()).isNull();
    assertThat(Cases.lines(Cases.report(out), "audit"))
        .anyMatch(line -> line.startsWith("curve.csv | " + hash(bundle.resolve("curve.csv"))))
        .anyMatch(line -> line.startsWith("results.json | " + hash(out.resolve("results.json"))))
        .anyMatch(line -> line.startsWith("policies.csv | " + hash(out.resolve("policies.csv"))));

    // With no surrenders, the office reserve can no longer be the printed one.
    Close.run(bundle, out, PLAIN.withPrevious(out).withOverrides(Map.of("surrender_scale", "0%")));
    Document report = Cases.report(out);
    assertThat(report.mark()).isEqualTo("What-if run, not for filing: surrender_scale = 0%");
    assertThat(Cases.lines(report, "summary"))
        .contains("Traditional reserve | 15,102.18 | 15,102.18 | 0.00")
        .anyMatch(line -> line.matches("Third-order office reserve . 14,[12].* . 14,301.3. . -.*"));
    assertThat(out.resolve(Close.EVIDENCE)).doesNotExist();
    assertThat(Cases.rows(report, "summary").filter(row -> row.key() != null))
        .isNotEmpty()
        .allMatch(row -> report.section(row.key().value()).isPresent());
  }

  @Test
  void resultsAreTheSameBytesWhateverTheThreadsLocaleAndTimeZone() throws IOException {
    Path mixed = Cases.quick("mixed", folder.resolve("mixed"));
    Path one = Files.createDirectory(folder.resolve("one"));
    Path other = Files.createDirectory(folder.resolve("other"));
    Close.recompute(mixed, one, PLAIN.withThreads(1));
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      Close.recompute(mixed, other, PLAIN.withThreads(3));
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
    for (String name : List.of("results.json", "policies.csv")) {
      assertThat(other.resolve(name)).hasSameBinaryContentAs(one.resolve(name));
    }
  }

  @Test
  void badInputLeavesNothingBehind() throws IOException {
    Cases.edit(bundle.resolve("policies.csv"), "END4", "END5");
    assertThat(Close.check(bundle).ok()).isFalse();
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> Close.run(bundle, out, PLAIN))
        .withMessageContainingAll("policies.csv", "row 2", "END5");
    assertThat(folder.toFile().list()).containsExactly("bundle");
  }

  @Test
  void cancelledRunLeavesEarlierResultsAlone() throws IOException {
    Files.writeString(Files.createDirectories(out).resolve("results.json"), "earlier");
    Options cancelled =
        PLAIN.withProgress(
            (phase, done, total) -> {
              throw new CancellationException();
            });
    assertThatExceptionOfType(CancellationException.class)
        .isThrownBy(() -> Close.run(bundle, out, cancelled));
    assertThat(out.toFile().list()).containsExactly("results.json");
    assertThat(out.resolve("results.json")).hasContent("earlier");
  }

  @Test
  void inputThatChangesDuringTheRunIsNotSigned() throws IOException {
    Options meddling =
        PLAIN
            .withEvidence(SigningKey.open(folder))
            .withProgress((phase, done, total) -> overwrite("funds.csv"));
    assertThatIOException()
        .isThrownBy(() -> Close.run(bundle, out, meddling))
        .withMessageContaining("funds.csv");
    assertThat(out).doesNotExist();
  }

  @Test
  void refusesToWriteOverABundle() throws IOException {
    for (Path target : List.of(bundle, Cases.quick("johansson", folder.resolve("another")))) {
      assertThatExceptionOfType(BadInputException.class)
          .isThrownBy(() -> Close.run(bundle, target, PLAIN))
          .withMessageContaining("would overwrite");
    }
  }

  @Test
  void refusesBadOptions() {
    for (Options options :
        List.of(
            PLAIN.withPrevious(bundle.resolve("curve.csv")),
            PLAIN.withPrevious(bundle),
            PLAIN.withOverrides(Map.of("curve_shift", "NaN")),
            PLAIN.withOverrides(Map.of("curve_shift", "50")),
            PLAIN.withOverrides(Map.of("no_such_setting", "1")))) {
      assertThatExceptionOfType(BadInputException.class)
          .isThrownBy(() -> Close.run(bundle, out, options));
    }
  }

  @Test
  void workingsAddUpToTheReportedReserves() throws IOException {
    Path mixed = Cases.quick("mixed", folder.resolve("mixed"));
    Close.recompute(mixed, folder, PLAIN);
    List<String> lines = Files.readAllLines(folder.resolve("policies.csv"));
    List<String> columns = List.of(lines.get(0).split(",", -1));
    for (String line : lines.subList(2, 5)) {
      String[] reported = line.split(",", -1);
      Document workings = Workings.explain(mixed, reported[0], PLAIN).orElseThrow();
      for (String column : List.of("traditional", "first_order", "third_order", "best_estimate")) {
        double sum =
            Cases.rows(workings, column.replace('_', '-'))
                .filter(row -> row.style() == Row.Style.PLAIN)
                .mapToDouble(row -> row.cells().get(row.cells().size() - 1).value())
                .sum();
        assertThat(sum)
            .as(reported[0] + " " + column)
            .isCloseTo(Double.parseDouble(reported[columns.indexOf(column)]), within(1e-4));
      }
    }
    assertThat(Workings.explain(mixed, "nobody", PLAIN)).isEmpty();
  }

  @Test
  void listsWhatChangedBetweenTwoBundles() throws IOException {
    Path before = Cases.quick("mixed", folder.resolve("before"));
    Path after = Cases.quick("mixed", folder.resolve("after"));
    Cases.edit(after.resolve("policies.csv"), "P0000001", "NEW");
    Cases.edit(after.resolve("policies.csv"), "(P0000002,.*?,\\d+\\.\\d+)", "$11");
    Cases.edit(after.resolve("settings.csv"), "equity_volatility,.*", "equity_volatility,33%");
    long rows = Close.check(before).policies();
    assertThat(Cases.lines(BundleChanges.between(before, after), "changes"))
        .contains(
            "New | 1", "Gone | 1", "With other amounts alone | 1", "Unchanged | " + (rows - 2))
        .contains("settings.csv | Changed", "curve.csv | Unchanged")
        .filteredOn(line -> line.startsWith("Parameters"))
        .singleElement()
        .asString()
        .contains("Equity: volatility", "33.0000%");
  }

  private void overwrite(String input) {
    try {
      Files.writeString(bundle.resolve(input), "changed");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(Path file) {
    try {
      return Sha256.of(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
