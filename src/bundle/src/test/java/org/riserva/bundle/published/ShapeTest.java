package org.riserva.bundle.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.riserva.bundle.published.Folder.rate;
import static org.riserva.bundle.published.Samples.byAge;
import static org.riserva.bundle.published.Samples.makeham;
import static org.riserva.bundle.published.Samples.plain;
import static org.riserva.engine.mortality.Sex.MALE;

import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.engine.mortality.LifeExpectancy;
import org.riserva.engine.mortality.MortalityTable;

/** A table's meaning is held against its numbers. */
class ShapeTest {
  private Folder folder;

  @BeforeEach
  void start(@TempDir Path root) {
    folder = new Folder(root);
  }

  private Folder withRates(String heading, IntToDoubleFunction value) {
    return folder.with(
        "mortality/T.csv",
        byAge("age," + heading, age -> age + "," + plain(value.applyAsDouble(age))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"qx_male", "OWN"})
  void survivalRatesAreNoDeathRates(String heading) {
    assertThat(withRates(heading, age -> 1 - makeham(age)).refusal("T"))
        .contains("fall over most ages from 40 to 90");
  }

  @ParameterizedTest
  @CsvSource({"0, 0.001", "0, 0", "0.3, 1"})
  void anAbsurdLifeExpectancyDrawsAWarning(double added, double factor) {
    withRates("qx_male", age -> added + factor * makeham(age)).table("T");
    assertThat(folder.warnings()).contains("check that it holds death rates");
  }

  @Test
  void ratesPerThousandGiveTheBitsOfDecimals() {
    MortalityTable table = withRates("qx_male", age -> 1000 * makeham(age)).table("T");
    assertThat(rate(table, MALE, 1960, 65)).isEqualTo(makeham(65));
    assertThat(table.name()).isEqualTo("T, rates per thousand");
  }

  @Test
  void ratesPerCentAndOneSlipAreNotTakenForThem() {
    assertThat(withRates("qx_male", age -> 100 * makeham(age)).refusal("T"))
        .contains("outside the range of a death rate");
    assertThat(withRates("qx_male", age -> age == 99 ? 376 : makeham(age)).refusal("T"))
        .contains("row 81: qx_male \"376\"");
  }

  @Test
  void otherContentTypesAreJudgedByTheirShape() {
    folder.with(
        "mortality/f.xml", Samples.xtbml("Group Life", "", Samples.flat(age -> 0.5 + age / 400.0)));
    folder.with(
        "mortality/c.xml", Samples.xtbml("Claim Incidence", "", Samples.flat(Samples::makeham)));
    assertThat(folder.refusal("f")).contains("not death rates");
    folder.table("c");
    assertThat(folder.warnings()).contains("says that it holds \"claim incidence\"");
  }

  /** With a constant rate q up to age 100, e(x) = ½ + p (1 − p^n) / q for n = 100 − x. */
  @Test
  void theLifeExpectancyIsComplete() {
    LifeExpectancy men =
        LifeExpectancy.of(withRates("qx_male", age -> 0.02).table("T"), 2026).get(0);
    assertThat(men.at40()).isCloseTo(0.5 + 49 * (1 - StrictMath.pow(0.98, 60)), within(1e-12));
    assertThat(men.at65()).isCloseTo(0.5 + 49 * (1 - StrictMath.pow(0.98, 35)), within(1e-12));
  }
}
