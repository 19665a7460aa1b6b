package org.riserva.bundle.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.riserva.bundle.published.Folder.rate;
import static org.riserva.engine.mortality.Sex.FEMALE;
import static org.riserva.engine.mortality.Sex.MALE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.mortality.Life;
import org.riserva.engine.mortality.MortalityTable;

class MortalityLibraryTest {
  private static final Offset<Double> EXACT = within(1e-12);
  private static final Life MAN = new Life(MALE, 1960, 60);

  private Folder folder;

  @BeforeEach
  void start(@TempDir Path root) {
    folder = new Folder(root);
  }

  @Test
  void blankRowsAfterTheLastAgeAreIgnored() {
    folder.with(
        "mortality/T.csv", "age,lx_male,qx_female\n59,100,0.1\n60,80,0.2\n61,,0.3\n62,,\n,,\n");
    MortalityTable table = folder.table("t");
    assertThat(rate(table, MALE, 1960, 59)).isCloseTo(0.2, EXACT);
    assertThat(table.lastAge(MAN)).isEqualTo(60);
    assertThat(table.lastAge(new Life(FEMALE, 1960, 60))).isEqualTo(61);
    assertThat(folder.warnings()).contains("ends at age 60");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "age,qx_male/59,0.1/60,/61,0.3|row 3: qx_male is empty at age 60",
        "age,qx_male/59,0.1/61,0.3|row 3: age 60 is missing",
        "age,qx_male/59,0.1/59,0.3|row 3: age 59 is repeated",
        "age,qx_male/59,0.1/60,12|row 3: qx_male \"12\" is outside",
        "age,lx_male/59,100/60,101|row 3: lx_male \"101\" is more than",
        "age,lx_male,qx_male/59,100,0.1|has both lx_male and qx_male",
        "age,A/59,100/60,NA/61,50|row 3: A is empty at age 60",
        "age,a,b/59,-4,0.1|needs a file NAME-years",
        "year,age,deaths/2000,1,5|neither death rates, nor deaths with their exposures"
      })
  void refusesAFaultyTableOnceAndByItsRow(String lines, String message) {
    folder.with("mortality/T.csv", lines.replace('/', '\n') + "\n");
    assertThat(folder.refusal("T")).startsWith("mortality/T.csv").contains(message);
  }

  @Test
  void aPlainTableMayHaveMappedHeadings() {
    folder.with("mapping.csv", "from,to\nAlter,age\nHerren,qx_male\n");
    folder.with("mortality/T.csv", "Alter;Herren\n60;0,1\n61;1\n");
    assertThat(folder.table("T").covers(FEMALE)).isFalse();
  }

  @Test
  void anUnknownNameGetsTheNearest() {
    assertThat(folder.refusal("SI93")).contains("not a known mortality table", "\"SI92\"");
  }

  @Test
  void aWideFilePairsItsColumnsBySex() {
    folder.with("mortality/wide.csv", Samples.WIDE);
    List<MortalityTable> tables = folder.tables("AB7", "wide:xy01", "AB7F");
    assertThat(rate(tables.get(0), MALE, 1960, 60)).isCloseTo(0.099995, EXACT);
    assertThat(rate(tables.get(0), FEMALE, 1960, 60)).isCloseTo(0.05, EXACT);
    assertThat(tables.get(1).lastAge(MAN)).isEqualTo(61);
    assertThat(rate(tables.get(2), MALE, 1960, 61)).isCloseTo(0.2, EXACT);
    assertThat(folder.warnings()).containsOnlyOnce("used for men and women alike");
  }

  @Test
  void aShortNameThatTwoFilesHaveIsRefused() {
    folder.with("mortality/one.csv", Samples.WIDE).with("mortality/two.csv", Samples.WIDE);
    assertThat(folder.refusal("AB7")).contains("write one:AB7 or two:AB7");
  }

  @Test
  void publishersKeepTheirDecimalPointInABundleOfCommas() {
    folder.with("settings.csv", "setting,value\ndecimal_mark,comma\n");
    folder.with("mortality/wide.csv", Samples.WIDE);
    assertThat(rate(folder.table("AB7"), MALE, 1960, 60)).isCloseTo(0.099995, EXACT);
  }

  @Test
  void livesOfOneAgeDifferByTheTimeSinceTheirSelection() {
    MortalityTable table = folder.with("mortality/S.XML", Samples.SELECT).table("s");
    assertThat(table.deathRate(new Life(MALE, 1985, 41), 1)).isEqualTo(0.005);
    assertThat(table.deathRate(new Life(MALE, 1985, 41), 2)).isEqualTo(0.006);
    assertThat(table.deathRate(new Life(MALE, 1985, 39), 3)).isEqualTo(0.01);
    assertThat(table.deathRate(new Life(MALE, 1985, 40), 2)).isEqualTo(0.01);
  }

  @Test
  void warnsOfATableForAnotherAgeConvention() {
    folder.with("mortality/a.xml", Samples.AGGREGATE).table("a");
    assertThat(folder.warnings()).contains("published for the age_basis nearest_birthday");
  }

  @Test
  void refusesXtbmlThatIsNotMortality() {
    folder.with(
        "mortality/w.xml", Samples.xtbml("Termination Voluntary", "", Samples.flat(1, "0.1")));
    assertThat(folder.refusal("w")).contains("not death rates");
  }

  @Test
  void aBasisPairsShiftsAndImproves() {
    folder
        .with("mortality/a.xml", Samples.AGGREGATE)
        .with("mortality/byAge.xml", Samples.SCALE_BY_AGE)
        .with("mortality/byYear.xml", Samples.SCALE_BY_YEAR)
        .with("mortality/shifts.csv", "birth_year,shift_male,shift_female\n1950,1,0\n1960,-1,-2\n")
        .with(
            "mortality_bases.csv",
            """
            table,sex,source,age_shift,age_shift_table,improvement,base_year
            PAIR,M,a,,,byAge,2020
            PAIR,F,a,-1,,byYear,2020
            RUEFF,,a,,shifts,,
            """);
    List<MortalityTable> tables = folder.tables("pair", "rueff");
    assertThat(rate(tables.get(0), MALE, 1963, 60)).isCloseTo(0.1 * 0.98 * 0.98 * 0.98, EXACT);
    assertThat(rate(tables.get(0), FEMALE, 1962, 61)).isCloseTo(0.1 * 1.01 * 0.97 * 0.97, EXACT);
    assertThat(tables.get(0).name())
        .isEqualTo(
            "PAIR [men: a, improved from 2020 by byAge; women: a, improved from 2020 by byYear,"
                + " ages shifted by -1]");
    assertThat(rate(tables.get(1), MALE, 1900, 60)).isEqualTo(0.2);
    assertThat(rate(tables.get(1), MALE, 1959, 60)).isEqualTo(0.2);
    assertThat(rate(tables.get(1), FEMALE, 1960, 62)).isEqualTo(0.1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "table,source,improvement/B,SI81,byAge|base_year is missing",
        "table,source,base_year/B,SI81,2000|needs an improvement",
        "table,source,method/B,SI81,svd|applies only where the source is a population",
        "table,sex,source/B,,SI81/B,F,SI92|already has a row for female lives",
        "table,source/B,byAge|is not a known mortality table"
      })
  void refusesAFaultyBasis(String lines, String message) {
    folder.with("mortality/byAge.xml", Samples.SCALE_BY_AGE);
    folder.with("mortality_bases.csv", lines.replace('/', '\n') + "\n");
    assertThat(folder.refusal("B")).startsWith("mortality_bases.csv, row").contains(message);
  }

  @Test
  void readsTheDavLayoutsAlsoAsAGermanExcelSavesThem() {
    String german = Samples.DAV.replace(',', ';').replace("0.", "0,").replace("\n", "\r\n");
    folder
        .with("mortality/R.csv", german.getBytes(Charset.forName("windows-1252")))
        .with("mortality/F.csv", Samples.DAV_TRENDS)
        .with("mortality/S.csv", Samples.DAV_FACTORS)
        .with("mortality/T.csv", Samples.DAV_DEATH)
        .with(
            "mortality_bases.csv",
            """
            table,source,selection,improvement,target_improvement,transition_start,transition_end
            B,R:select_second_order,S,F:start_trend_second_order,F:target_trend_second_order,2010,2012
            """);
    List<MortalityTable> tables =
        folder.tables("B", "R:aggregate_first_order", "T:smoker_first_order");
    assertThat(rate(tables.get(0), MALE, 1960, 60))
        .isCloseTo(0.02 * 0.5 * StrictMath.exp(-(10 * 0.03 + 0.02 + 9 * 0.01)), EXACT);
    assertThat(rate(tables.get(1), FEMALE, 1960, 61)).isEqualTo(0.024);
    assertThat(rate(tables.get(2), FEMALE, 1960, 60)).isEqualTo(0.02);
    assertThat(folder.warnings()).containsOnlyOnce("rates of 2000 and is used without its trend");
  }

  @Test
  void aPopulationIsFittedBySexAndForecast() {
    folder
        .with("mortality/Deaths_1x1.txt", Samples.hmd(true))
        .with("mortality/Exposures_1x1.txt", Samples.hmd(false));
    MortalityTable table = folder.table("Utopia Total Population");
    double m = StrictMath.exp(-4 + 0.5 - 1.1) / 2;
    assertThat(rate(table, FEMALE, 2010, 1)).isCloseTo(2 * m / (2 + m), within(1e-9));
    assertThat(table.name()).contains("Lee-Carter, poisson fit, ages 0-2, years 2000-2003");
  }

  @Test
  void givenParametersAreOneTable() {
    folder
        .with("mortality/lc-ages.csv", "age,a,b,link\n60,-4,0.1,logit\n61,-3,0.1,logit\n")
        .with("mortality/lc-years.csv", "year,k,lower,upper\n2020,0,,\n2021,-2,-3,-1\n");
    assertThat(rate(folder.table("lc"), MALE, 1965, 60))
        .isCloseTo(1 / (1 + StrictMath.exp(5)), EXACT);
  }

  /** The parameters are those of Cocozza et al., table A.1, and the formula their equation 19. */
  @Test
  void thePublishedItalianParametersAreATable() throws IOException {
    for (String name : List.of("lee-carter-italy-ages.csv", "lee-carter-italy-years.csv")) {
      try (InputStream in = getClass().getResourceAsStream(name)) {
        folder.with("mortality/" + name, in.readAllBytes());
      }
    }
    MortalityTable table = folder.table("lee-carter-italy");
    double m = StrictMath.exp(-4.348 + 0.006179 * -82.354);
    assertThat(rate(table, MALE, 1965, 65)).isCloseTo(2 * m / (2 + m), EXACT);
    assertThat(table.lastAge(MAN)).isEqualTo(109);
  }

  @Test
  void noDamageEndsInAnException() {
    List<String> texts =
        List.of(
            Samples.WIDE, Samples.DAV, Samples.DAV_TRENDS, Samples.DAV_FACTORS, Samples.hmd(true));
    Random random = new Random(4);
    int refused = 0;
    for (int i = 0; i < 40; i++) {
      String xml = i % 2 == 0 ? Samples.SELECT : Samples.SCALE_BY_YEAR;
      folder.with("mortality/x.xml", damage(xml, random));
      folder.with("mortality/t.csv", damage(texts.get(i % texts.size()), random));
      folder.attempt("x", "AB7", "t:aggregate_first_order");
      refused += folder.faults().contains("mortality/") ? 1 : 0;
    }
    assertThat(refused).isGreaterThan(20);
  }

  private static String damage(String text, Random random) {
    int at = random.nextInt(text.length());
    String rest = text.substring(Math.min(text.length(), at + random.nextInt(12)));
    return text.substring(0, at) + List.of("", ",", "\n", "9", "-").get(random.nextInt(5)) + rest;
  }
}
