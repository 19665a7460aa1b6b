package org.riserva.bundle.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.riserva.bundle.published.Folder.rate;
import static org.riserva.bundle.published.Samples.byAge;
import static org.riserva.bundle.published.Samples.makeham;
import static org.riserva.bundle.published.Samples.plain;
import static org.riserva.engine.mortality.Sex.FEMALE;
import static org.riserva.engine.mortality.Sex.MALE;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.bundle.Fixtures;
import org.riserva.engine.mortality.Life;
import org.riserva.engine.mortality.MortalityTable;

/** Made-up figures in the layouts of the statistical offices. Women die at half the rate of men. */
class NationalTablesTest {
  private Folder folder;

  @BeforeEach
  void start(@TempDir Path root) {
    folder = new Folder(root);
  }

  private void assertBySex(String name) {
    MortalityTable table = folder.table(name);
    assertThat(rate(table, MALE, 1960, 65)).isCloseTo(makeham(65), within(1e-12));
    assertThat(rate(table, FEMALE, 1960, 65)).isCloseTo(makeham(65) / 2, within(1e-12));
    assertThat(table.lastAge(new Life(FEMALE, 1960, 65))).isEqualTo(100);
    assertThat(folder.warnings()).isEmpty();
  }

  private static String ons(double factor) {
    return byAge(
        "National life tables\nRates by single year of age for males and for females\nMales,,,,,,,Females\nage,mx,qx,lx,dx,ex,,age,mx,qx,lx,dx,ex",
        age ->
            "%s,0.1,%s,900,9,30.5,,%s,0.1,%s,950,5,33.5"
                .formatted(
                    age, plain(factor * makeham(age)), age, plain(factor * makeham(age) / 2)));
  }

  @Test
  void theOnsHasASheetForEachPeriod() {
    folder.with(
        "mortality/uk.xlsx",
        Fixtures.sheets(
            "Contents",
            "National life tables\n2021-2023,2020-2022",
            "2021-2023",
            ons(1),
            "2020-2022",
            ons(1.1)));
    assertBySex("uk:2021-2023");
    assertThat(folder.refusal("uk")).contains("name one of \"uk:2021-2023\", \"uk:2020-2022\"");
    folder.with("mortality/one.csv", ons(1));
    assertBySex("one");
  }

  @Test
  void sideBySideWithoutAWordOnTheSexesIsRefused() {
    folder.with("mortality/one.csv", ons(1).replace("Males,,,,,,,Females\n", ""));
    assertThat(folder.refusal("one")).contains("which is for men and which for women");
  }

  @Test
  void destatisWritesAgesInWordsAndFlagsEachValue() {
    String functions = "Sterbewahrscheinlichkeit [q(x)];;Überlebende [l(x)];";
    String head =
        "Tabelle: 12621-0001\nSterbetafel (Periodensterbetafel): Deutschland, Jahre,;;;\n;Geschlecht;;;;;;;\n;männlich;;;;weiblich;;;\n;"
            + functions
            + ";"
            + functions
            + "\n;Ziffer;Ziffer;Anzahl;Anzahl;Ziffer;Ziffer;Anzahl;Anzahl\n2022/24;;;;;;;;";
    String rows =
        byAge(
            head,
            age ->
                "%s Jahre;%s;e;900;e;%s;e;950;e"
                    .formatted(age, plain(makeham(age)), plain(makeham(age) / 2))
                    .replace('.', ','));
    folder.with(
        "mortality/de.csv",
        (rows
                + "__________\n\"q(x) = vom Alter x bis x+1\nl(x) = im Alter x\"\nStand: 09.12.2025 / 13:47:06\n")
            .getBytes(Charset.forName("windows-1252")));
    assertBySex("de");
  }

  @Test
  void destatisAlsoHasASheetForEachSex() {
    IntFunction<String> sheet =
        half ->
            byAge(
                "Sterbetafel "
                    + (half == 1 ? "männlich" : "weiblich")
                    + "\nVollendetes Alter,Sterbe-,Überlebende\nx,qx,lx",
                age -> age + "," + plain(makeham(age) / half) + ",900");
    folder.with(
        "mortality/de.xlsx",
        Fixtures.sheets("Inhalt", "Sterbetafeln", "b01", sheet.apply(1), "b02", sheet.apply(2)));
    assertBySex("de");
  }

  private static String istat(String region, String sex, double factor) {
    return byAge(
        "",
        age ->
            "%s,%s,%s,%s,900,%s,30.5"
                .formatted(region.length(), region, sex, age, plain(1000 * factor * makeham(age))));
  }

  @Test
  void istatHasRatesPerThousandByRegionAndSex() {
    folder.with(
        "mortality/it.csv",
        "Tavole di mortalità\nCod. ripartizione,Ripartizione,Sesso,Età,Sopravviventi,Probabilità di morte (per mille),Speranza di vita"
            + istat("Sud", "Maschi", 1.1)
            + istat("Italia", "Maschi", 1)
            + istat("Italia", "Femmine", 0.5)
            + istat("Italia", "Maschi e femmine", 0.75));
    assertBySex("it:Italia");
    assertThat(folder.refusal("it")).contains("\"it:Sud\", \"it:Italia\"");
  }

  @Test
  void istatsFileOfOneSexCoversThatSexAndKeepsItsColumns() {
    folder.with(
        "mortality/it.csv",
        byAge(
            "Italia - Femmine - Anno 2014\nEtà;Sopravviventi;Probabilità di morte (per mille)",
            age ->
                "%s;%s;%s"
                    .formatted(age, 101 - age, plain(1000 * makeham(age)))
                    .replace('.', ',')));
    List<MortalityTable> tables = folder.tables("it", "it:Sopravviventi");
    assertThat(tables.get(0).covers(MALE)).isFalse();
    assertThat(rate(tables.get(0), FEMALE, 1960, 65)).isEqualTo(makeham(65));
    assertThat(rate(tables.get(1), FEMALE, 1960, 91)).isCloseTo(0.1, within(1e-12));
  }

  @Test
  void twoColumnsNamedForTheSexesAreOneTable() {
    folder.with(
        "mortality/it.csv",
        byAge(
            "Età,Maschi,Femmine",
            age -> age + "," + plain(1000 * makeham(age)) + "," + plain(500 * makeham(age))));
    assertBySex("it");
  }

  /** As France's TGH05 and TGF05: survivors, with zeros before each generation's first year. */
  @Test
  void aGenerationTableMayHaveASheetForEachSex() {
    IntFunction<String> sheet =
        end ->
            byAge(
                "Age,1960,1961",
                age ->
                    age + "," + (age < 36 ? 0 : end - age) + "," + (age < 35 ? 0 : end + 10 - age));
    folder.with(
        "mortality/tg.xlsx", Fixtures.sheets("TGF05", sheet.apply(120), "TGH05", sheet.apply(110)));
    MortalityTable table = folder.table("tg");
    assertThat(rate(table, MALE, 1960, 60)).isCloseTo(1 / 50.0, within(1e-12));
    assertThat(rate(table, MALE, 1961, 60)).isCloseTo(1 / 60.0, within(1e-12));
    assertThat(rate(table, FEMALE, 1961, 60)).isCloseTo(1 / 70.0, within(1e-12));
    assertThat(table.firstAge(new Life(MALE, 1960, 60))).isEqualTo(36);
    assertThat(folder.warnings()).isEmpty();
  }

  @Test
  void yearsOfBirthMayComeInAnyOrder() {
    folder.with(
        "mortality/g.csv",
        byAge(
            "By year of birth\nage,1961,1960",
            age -> age + "," + plain(makeham(age) / 2) + "," + plain(makeham(age))));
    assertThat(rate(folder.table("g"), MALE, 1960, 65)).isEqualTo(makeham(65));
    assertThat(folder.warnings()).doesNotContain("years of birth");
  }

  @Test
  void columnsOfYearsMayBeCalendarYears() {
    folder.with("mortality/y.xml", Samples.byAgeAndYear(""));
    assertThat(rate(folder.table("y"), MALE, 2021, 60)).isCloseTo(makeham(60) / 2, within(1e-12));
    assertThat(folder.warnings()).contains("taken for years of birth");
    folder.with("mortality_bases.csv", "table,source,layout\nB,y,calendar_year\n");
    MortalityTable table = folder.table("B");
    assertThat(table.deathRate(new Life(MALE, 1960, 60), 1)).isEqualTo(makeham(60));
    assertThat(table.deathRate(new Life(MALE, 1960, 60), 5))
        .isCloseTo(makeham(64) / 2, within(1e-12));
  }

  @Test
  void aFaultInOneSheetBarsOnlyThatSheet() {
    String sound = byAge("age,qx_male", age -> age + "," + plain(makeham(age)));
    folder.with("mortality/w.xlsx", Fixtures.sheets("used", sound, "draft", "age,qx_male\n60,x\n"));
    assertThat(rate(folder.table("w"), MALE, 1960, 65)).isEqualTo(makeham(65));
    assertThat(folder.refusal("w:draft")).contains("sheet draft, row 2");
  }
}
