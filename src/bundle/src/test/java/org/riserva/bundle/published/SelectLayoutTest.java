package org.riserva.bundle.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.riserva.bundle.published.Samples.byAge;
import static org.riserva.bundle.published.Samples.makeham;
import static org.riserva.bundle.published.Samples.plain;
import static org.riserva.engine.mortality.Sex.MALE;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.mortality.Life;
import org.riserva.engine.mortality.MortalityTable;

/** Select tables in each layout, made from one law so that a life's rates are known. */
class SelectLayoutTest {
  private static final Life LIFE = new Life(MALE, 1965, 60);

  private Folder folder;

  @BeforeEach
  void start(@TempDir Path root) {
    folder = new Folder(root);
  }

  private void assertRates(MortalityTable table, double first, double second) {
    assertThat(
            IntStream.rangeClosed(1, 3).mapToDouble(year -> table.deathRate(LIFE, year)).toArray())
        .containsExactly(
            new double[] {first * makeham(60), second * makeham(61), makeham(62)}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "0.97, 1, entry age",
    "0.97, 0, attained age",
    "0.85, 1, entry age",
    "0.85, 0, attained age",
    "0.6, 1, entry age",
    "0.6, 0, attained age"
  })
  void theNumbersDecide(double share, int later, String layout) {
    folder.with(
        "mortality/s.xml",
        Samples.select(age -> 0.5 * makeham(age), age -> share * makeham(age + later)));
    MortalityTable table = folder.table("s");
    assertRates(table, 0.5, share);
    assertThat(table.name()).isEqualTo("s, select rates by " + layout);
    assertThat(folder.warnings()).doesNotContain("layout");
  }

  @Test
  void aDoubtIsAWarningUntilTheLayoutIsStated() {
    folder.with(
        "mortality/s.xml",
        Samples.select(age -> 0.5 * makeham(age), age -> (0.9 - age / 400.0) * makeham(age + 1)));
    folder.table("s");
    assertThat(folder.warnings()).contains("do not show for certain");
    folder.with("mortality_bases.csv", "table,source,layout\nB,s,entry_age\n");
    assertRates(folder.table("B"), 0.5, 0.75);
    assertThat(folder.warnings()).isEmpty();
  }

  @Test
  void theSettingOverridesTheNumbersWithAWarning() {
    folder.with(
        "mortality/s.xml", Samples.select(age -> 0.5 * makeham(age), age -> 0.97 * makeham(age)));
    folder.with("settings.csv", "setting,value\nselect_layout,entry_age\n");
    assertThat(folder.table("s").deathRate(LIFE, 2)).isCloseTo(0.97 * makeham(60), within(1e-12));
    assertThat(folder.warnings()).contains("its numbers point to rows by attained age");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "age,1,2,ultimate|1|0",
        "age,1.0,2.0,ultimate|1|0",
        "x,q[x],q[x]+1,qx+2|1|2",
        "x,q[x],q[x-1]+1,qx|0|0",
        "attained_age,Duration 0,Duration 1,Durations 2+|0|0",
        "entry_age,select_1,select_2,ultimate,ultimate_age|1|2"
      })
  void aSelectTableMayBeCsv(String headings, int secondLater, int ultimateLater) {
    folder.with(
        "mortality/s.csv",
        byAge(
            headings,
            age ->
                String.join(
                        ",",
                        "" + age,
                        plain(0.5 * makeham(age)),
                        plain(0.97 * makeham(age + secondLater)),
                        plain(makeham(age + ultimateLater)))
                    + (headings.endsWith("ultimate_age") ? "," + (age + 2) : "")));
    assertRates(folder.table("s"), 0.5, 0.97);
    assertThat(folder.warnings()).doesNotContain("settles it");
  }

  @Test
  void aCsvWhoseHeadingsLeaveTheLayoutOpenDrawsAWarning() {
    folder.with(
        "mortality/s.csv",
        byAge(
            "age,0,1,2",
            age ->
                String.join(
                    ",",
                    "" + age,
                    plain(0.5 * makeham(age)),
                    plain(0.97 * makeham(age)),
                    plain(makeham(age)))));
    assertRates(folder.table("s"), 0.5, 0.97);
    assertThat(folder.warnings()).contains("was read by attained age");
  }
}
