package org.riserva.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.bundle.output.ResultsJson;
import org.riserva.engine.run.InputWarning;
import org.riserva.engine.run.Results;

/**
 * Inputs that release 0.1.0 misread or refused, each standing for a kind. The expected figures came
 * with them, from a separate calculation.
 */
class MisreadInputsTest {
  private static final Path INPUTS =
      Path.of(
          System.getProperty("riserva.root"),
          "src/bundle/src/test/resources/org/riserva/bundle/faults");
  private static final double ANNUITY = 13_975.95;

  private static List<String> problems(Path path) {
    try (Bundle bundle = Bundle.open(path)) {
      return Fixtures.lines(((Bundle.Rejected) bundle).problems());
    }
  }

  private static Path changed(String name, Path copy, String file, UnaryOperator<String> change)
      throws IOException {
    try (Stream<Path> files = Files.walk(INPUTS.resolve(name))) {
      for (Path source : files.filter(Files::isRegularFile).toList()) {
        Path target = copy.resolve(INPUTS.resolve(name).relativize(source));
        Files.createDirectories(target.getParent());
        Files.copy(source, target);
      }
    }
    Files.writeString(copy.resolve(file), change.apply(Files.readString(copy.resolve(file))));
    return copy;
  }

  @ParameterizedTest
  @CsvSource({
    "second-sheet-dropped, 7488.94",
    "select-by-attained-age, 1495.00",
    "survivors-read-as-rates, 13975.95",
    "xtbml-group-life, 13975.95",
    "generation-table, 13975.95",
    "per-mille-advice, 13975.95",
    "repeated-side-column, 13975.95"
  })
  void givesTheRightReserve(String name, double reserve) {
    assertThat(Fixtures.value(INPUTS.resolve(name)).reserves().traditional())
        .isCloseTo(reserve, within(0.005));
  }

  @Test
  void theKronaConvergesTenYearsAfterItsLastLiquidPoint() throws IOException {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    ResultsJson.write(Fixtures.value(INPUTS.resolve("sek-convergence-point")), json);
    var formula = new ObjectMapper().readTree(json.toByteArray()).get("standardFormula");
    assertThat(formula.findValue("bestEstimate").asDouble()).isCloseTo(46_453.01, within(0.005));
    assertThat(formula.findValue("speed").asDouble()).isCloseTo(0.5349, within(0.00005));
  }

  @ParameterizedTest
  @ValueSource(strings = {"eiopa-undated", "eiopa-alpha-fit"})
  void eiopasOtherLayoutsAreRead(String name) {
    Results results = Fixtures.value(INPUTS.resolve(name));
    assertThat(results.assumptions().curve())
        .isNotEmpty()
        .allSatisfy(point -> assertThat(point.rate()).isCloseTo(0.03, within(1e-12)));
    assertThat(results.calibration().publishedCurve().date()).isEqualTo("2025-12-31");
    assertThat(results.warnings()).isEmpty();
  }

  @Test
  void severalTablesAreListedAndOneCanBeNamed(@TempDir Path copy) throws IOException {
    assertThat(problems(INPUTS.resolve("xtbml-several-tables")))
        .containsExactly(
            "mortality/made.xml: holds several tables; name one of made:1 (Made-up workers), made:2 (Made-up pensioners)");
    changed(
        "xtbml-several-tables",
        copy,
        "mortality_bases.csv",
        text -> text.replace("made", "made:2"));
    assertThat(Fixtures.value(copy).reserves().traditional()).isCloseTo(ANNUITY, within(0.005));
  }

  @Test
  void aRepeatedColumnIsNamedToWhoeverUsesIt(@TempDir Path copy) throws IOException {
    changed("repeated-side-column", copy, "tariffs.csv", text -> text.replace("OWN", "loading"));
    assertThat(problems(copy))
        .singleElement()
        .asString()
        .contains("more than one column \"loading\"");
  }

  @Test
  void aGenerationWithoutAColumnIsRefused(@TempDir Path copy) throws IOException {
    changed("generation-table", copy, "policies.csv", text -> text.replace("1965-", "1967-"));
    assertThat(problems(copy))
        .singleElement()
        .asString()
        .contains("this year of birth has no rates in table GEN, by birth year 1964 to 1966");
  }

  @Test
  void noNameIsSuggestedUnlessItIsNear() {
    assertThat(problems(INPUTS.resolve("far-fetched-suggestions")))
        .containsExactly("policies.csv, row 1: the column tariff is missing");
  }

  /** The same policy with a count of 1 has a reserve of 748.894: a tenth of both sheets' above. */
  @Test
  void aCountOfZeroIsValuedAtZero() {
    Results results = Fixtures.value(INPUTS.resolve("count-zero"));
    assertThat(results.volume().rows()).isEqualTo(2);
    assertThat(results.reserves().traditional()).isCloseTo(3 * 748.894, within(0.005));
  }

  @Test
  void aBookOfCountsOfZeroHasFiniteFigures(@TempDir Path copy) throws IOException {
    Results results =
        Fixtures.value(
            changed("count-zero", copy, "policies.csv", text -> text.replace(",3\n", ",0\n")));
    ResultsJson.write(results, new ByteArrayOutputStream());
    assertThat(results.reserves().traditional()).isZero();
  }

  @Test
  void aNumberThatLostItsDigitsDrawsAWarning() {
    assertThat(Fixtures.value(INPUTS.resolve("mangled-policy-number")).warnings())
        .singleElement()
        .extracting(InputWarning::message)
        .asString()
        .contains("4.20017E+17", "a spreadsheet has cut");
  }

  @Test
  void aMomentInUtcIsNoDate() {
    assertThat(problems(INPUTS.resolve("utc-timestamp")))
        .singleElement()
        .asString()
        .contains("the local day may be the next");
  }

  @Test
  void anOpenDocumentSpreadsheetIsNamedWhateverItIsCalled(@TempDir Path folder) throws IOException {
    Path starter = INPUTS.resolve("starter.ods");
    Path inFolder =
        Files.copy(starter, Files.createDirectory(folder.resolve("in")).resolve("mine.ods"));
    for (Path path :
        List.of(starter, inFolder.getParent(), Files.copy(starter, folder.resolve("upload")))) {
      assertThat(problems(path))
          .first()
          .asString()
          .contains("OpenDocument spreadsheet (.ods)", "save it as .xlsx");
    }
  }

  @Test
  void anotherCurrencyIsRefusedAndWhatIsUnknownReachesTheResults(@TempDir Path copy)
      throws IOException {
    assertThat(problems(INPUTS.resolve("unknown-columns")))
        .anyMatch(problem -> problem.contains("currency \"USD\" is not the bundle's"));
    changed("unknown-columns", copy, "policies.csv", text -> text.replaceFirst("(?m)^a,.*\\R", ""));
    assertThat(Fixtures.value(copy).warnings())
        .anyMatch(warning -> warning.file().equals("reinsurance.csv"))
        .anyMatch(warning -> warning.message().contains("\"group\" is unknown"));
  }
}
