package org.riserva.bundle.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.riserva.bundle.published.Folder.published;
import static org.riserva.bundle.published.Folder.rate;
import static org.riserva.engine.mortality.Sex.FEMALE;
import static org.riserva.engine.mortality.Sex.MALE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.leecarter.FitMethod;
import org.riserva.engine.leecarter.LeeCarter;
import org.riserva.engine.leecarter.LeeCarterFit;
import org.riserva.engine.leecarter.Observation;
import org.riserva.engine.leecarter.Span;
import org.riserva.engine.mortality.Life;
import org.riserva.engine.mortality.MortalityTable;

/** The publishers' own files. Expected rates are read off them by eye. */
class PublishedMortalityTest {
  private Folder folder;

  @BeforeEach
  void start(@TempDir Path root) {
    folder = new Folder(root);
  }

  @ParameterizedTest
  @CsvSource({
    "t645, 0.02657, 104",
    "t958, 0.010928, 110",
    "t1580, 0.01719, 110",
    "t2526, 0.02245, 107",
    "t2527, 0.00951, 108",
    "t2704, 0.006339, 118",
    "t2705, 0.003497, 118",
    "t33003, 0.027073, 100"
  })
  void aggregateXtbml(String name, double at65, int lastAge) throws IOException {
    MortalityTable table = xtbml(name).table(name);
    assertThat(rate(table, MALE, 1960, 65)).isEqualTo(at65);
    assertThat(table.lastAge(new Life(MALE, 1960, 65))).isEqualTo(lastAge);
  }

  @Test
  void am92TellsANewEntrantOf41FromOneAcceptedTwoYearsAgo() throws IOException {
    MortalityTable table = xtbml("t2360").table("t2360");
    assertThat(table.deathRate(new Life(MALE, 1985, 41), 1)).isEqualTo(0.000851);
    assertThat(table.deathRate(new Life(MALE, 1985, 39), 3)).isEqualTo(0.001014);
    assertThat(table.deathRate(new Life(MALE, 1965, 60), 2)).as("q[60]+1").isEqualTo(0.008680);
    assertThat(table.name()).endsWith("select rates by attained age");
    assertThat(folder.warnings()).doesNotContain("select");
  }

  @Test
  void lifelibsSelectTableIsByEntryAge() throws IOException {
    MortalityTable table =
        folder
            .withPublished("mortality/", "lifelib/basic-term/bundle/mortality/select.xml")
            .table("select");
    assertThat(table.deathRate(new Life(MALE, 2000, 18), 2)).isEqualTo(0.0002588520139242);
    assertThat(folder.warnings()).doesNotContain("select table", "life expectancy");
  }

  @Test
  void improvementScales() throws IOException {
    xtbml("t2704", "t2583", "t3610")
        .with(
            "mortality_bases.csv",
            "table,source,improvement,base_year\nG2,t2704,t2583,2012\nMP,t2704,t3610,2019\n");
    List<MortalityTable> tables = folder.tables("G2", "MP");
    assertThat(rate(tables.get(0), MALE, 1957, 65))
        .isCloseTo(0.006339 * StrictMath.pow(0.985, 10), within(1e-14));
    assertThat(rate(tables.get(1), MALE, 1957, 65))
        .isCloseTo(0.006339 * 1.0025 * 1.0002 * 0.9977, within(1e-14));
    assertThat(rate(tables.get(1), MALE, 1990, 65) / rate(tables.get(1), MALE, 1989, 65))
        .isCloseTo(1 - 0.0131, within(1e-12));
  }

  @Test
  void everyColumnOfTheItalianFile() throws IOException {
    folder.withPublished("mortality/", "mortality/lx/demoIta_new.csv");
    List<MortalityTable> tables =
        folder.tables(
            "RG48 IPS55 demoIta_new:SI81 SI81 demoIta_new:SI92 SI00 SI02 SI61 SIM31 SIM51 SIM71"
                .split(" ", -1));
    assertThat(rate(tables.get(0), MALE, 1948, 65)).isCloseTo(0.007322, within(5e-7));
    assertThat(tables.get(0).lastAge(new Life(MALE, 1948, 65))).isEqualTo(110);
    assertThat(rate(tables.get(1), MALE, 1955, 65)).isCloseTo(0.006291, within(5e-7));
    assertThat(rate(tables.get(2), MALE, 1955, 65)).isCloseTo(0.02819, within(5e-6));
    assertThat(tables.get(3).name()).as("the built-in table").isEqualTo("SI81");
  }

  @Test
  void theDavFiles() throws IOException {
    String r = "Germany_Annuities_DAV2004R";
    String t = "Germany_Endowments_DAV2008T";
    for (String name : List.of(r, r + "_Select", r + "_Trends", t)) {
      folder.withPublished("mortality/", "mortality/dav/" + name + ".csv");
    }
    folder.with(
        "mortality_bases.csv",
        "table,source,selection,improvement\nR,@:select_first_order,@_Select,@_Trends:trend_first_order\n"
            .replace("@", r));
    List<MortalityTable> tables =
        folder.tables(
            "R",
            r + ":aggregate_portfolio",
            r + ":select_second_order",
            t + ":aggregate_first_order",
            t + ":nonsmoker_second_order",
            t + ":smoker_first_order");
    assertThat(rate(tables.get(0), MALE, 1960, 65))
        .isCloseTo(0.010714 * 0.670538 * StrictMath.exp(-0.02591357 * 26), within(1e-14));
    assertThat(tables.stream().skip(1).map(table -> rate(table, FEMALE, 1960, 65)))
        .containsExactly(0.005366, 0.006977, 0.010025, 0.006429, 0.02666);
  }

  @Test
  void theBinomialFitToItalyGivesTheStoredParameters() throws IOException {
    LeeCarterFit fit =
        population("italy_total_lc_logit_input.csv").fit(null, FitMethod.BINOMIAL, null, null);
    assertThat(fit.deviance()).isCloseTo(2275110.95, within(0.01));
    // NumPy, at the stored parameters: the one cell without deaths adds 5.33.
    assertThat(fit.fullDeviance()).isCloseTo(2275116.2836, within(0.001));
    assertThat(fit.cellsLeftOut()).isEqualTo(12);
    LeeCarter model = fit.model();
    assertThat(model.ages().stream().mapToDouble(LeeCarter.Age::a).toArray())
        .containsExactly(stored("ax_bx", 1), within(1e-7));
    assertThat(model.ages().stream().mapToDouble(LeeCarter.Age::b).toArray())
        .containsExactly(stored("ax_bx", 2), within(1e-8));
    assertThat(model.years().stream().mapToDouble(LeeCarter.Year::k).toArray())
        .containsExactly(stored("kt", 1), within(1e-5));
  }

  @Test
  void theStoredItalianParametersAreALogitTable() throws IOException {
    folder.withPublished(
        "mortality/", "hmd/italy_total_lc_logit_ax_bx.csv", "hmd/italy_total_lc_logit_kt.csv");
    assertThat(rate(folder.table("italy_total_lc_logit"), MALE, 1949, 65))
        .isCloseTo(1 / (1 + StrictMath.exp(3.618679 + 0.00555775 * 203.810534)), within(1e-8));
  }

  /** The expected figures are from NumPy's SVD, and from SciPy's minimum of the deviance. */
  @ParameterizedTest
  @CsvSource({
    "SVD, -3.6833288, 0.03508253, -20.741617, 2.232798",
    "POISSON, -3.6828517, 0.03506008, -21.758047, 11534.139782"
  })
  void englishMen(FitMethod method, double a65, double b65, double k2011, double deviance) {
    LeeCarterFit fit =
        population("england_wales_male_1961_2011.csv").fit(null, method, new Span(55, 89), null);
    assertThat(fit.model().ages().get(10).a()).isCloseTo(a65, within(1e-6));
    assertThat(fit.model().ages().get(10).b()).isCloseTo(b65, within(1e-7));
    assertThat(fit.model().index(2011)).isCloseTo(k2011, within(1e-5));
    assertThat(fit.deviance()).isCloseTo(deviance, within(1e-5));
  }

  @Test
  void spainInTheDatabasesOwnLayout() {
    Population spain = population("Spain_Mx_1x1.txt", "Spain_Exposures_1x1.txt");
    assertThat(spain.name()).isEqualTo("Spain");
    assertThat(spain.experience(MALE).at(65, 2018))
        .isEqualTo(new Observation(0.012155 * 245175.88, 245175.88, 1));
    assertThat(spain.experience(null).at(110, 2018).exposure()).isEqualTo(11.64);
    assertThat(spain.experience(null).years()).isEqualTo(new Span(1908, 2018));
  }

  @Test
  void italyBySexFitsDespiteItsEmptyAndZeroCells() {
    Population italy = population("italy_by_sex_1872_2014.csv");
    assertThat(italy.experience(null).at(65, 2014).exposure()).isEqualTo(365695.48 + 396465.04);
    LeeCarterFit fit = italy.fit(MALE, null, new Span(80, 108), new Span(1960, 2014));
    assertThat(fit.cellsLeftOut()).isPositive();
    assertThat(fit.deviance()).isFinite();
  }

  private Folder xtbml(String... names) throws IOException {
    for (String name : names) {
      folder.withPublished("mortality/", "mortality/xtbml/" + name + ".xml");
    }
    return folder;
  }

  private static Population population(String... names) {
    PopulationFiles files = new PopulationFiles();
    for (String name : names) {
      try (Tables tables = Tables.open(published("hmd/" + name), List.of())) {
        files.read(tables, tables.files().get(0));
        assertThat(tables.problems().faults()).isEmpty();
        assertThat(tables.problems().warnings()).isEmpty();
      }
    }
    assertThat(files.populations()).hasSize(1);
    return files.populations().get(0);
  }

  private static double[] stored(String name, int column) throws IOException {
    return Files.readAllLines(published("hmd/italy_total_lc_logit_" + name + ".csv")).stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
        .toArray();
  }
}
