package org.riserva.engine.mortality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DerivedTablesTest {
  private static final AgeRates RATES = AgeRates.ofDeathRates(60, 0.1, 0.2, 0.3, 0.4, 1);
  private static final MortalityTable PERIOD = new PeriodTable("period", RATES, RATES);

  @Test
  void aSelectTableReachesBelowItsUltimateAgesOnlyForEntrantsThatItCovers() {
    var table = new SelectTable("s", 58, new double[][] {{0.01, 0.02}, {0.03, 0.04}}, RATES);
    assertThat(table.firstAge(entering(58))).isEqualTo(58);
    assertThat(table.firstAge(entering(57))).isEqualTo(60);
    assertThat(table.deathRate(entering(59), 2)).isEqualTo(0.04);
    assertThat(table.deathRate(entering(59), 3)).isEqualTo(0.2);
    assertThat(table.deathRate(entering(62), 1)).isEqualTo(0.3);
  }

  @Test
  void improvementRunsBothWaysFromTheBaseYearAndKeepsItsEdges() {
    var scale = ImprovementScale.ofRates(60, 2001, new double[][] {{0.1, -0.2, 0.3}});
    assertThat(scale.factor(60, 2001, 2001)).isEqualTo(1);
    assertThat(scale.factor(99, 2001, 2005)).isCloseTo(1.2 * 0.7 * 0.7 * 0.7, within(1e-15));
    assertThat(scale.factor(20, 2002, 1999)).isCloseTo(1 / (1.2 * 0.9 * 0.9), within(1e-15));
  }

  @Test
  void aStartTrendPassesLinearlyToItsTarget() {
    var scale =
        ImprovementScale.ofTrends(60, 0.03)
            .fadingTo(ImprovementScale.ofTrends(60, 0.01), 2002, 2006);
    double sum = 3 * 0.03 + 0.025 + 0.02 + 0.015 + 5 * 0.01;
    assertThat(scale.factor(60, 1999, 2010)).isCloseTo(StrictMath.exp(-sum), within(1e-14));
  }

  @Test
  void anAgeShiftKeepsTheCalendarYear() {
    var halving = ImprovementScale.ofRates(0, 0, new double[][] {{0.5}});
    var table = new ShiftedTable("s", ScaledTable.improved("i", PERIOD, halving, 2020), year -> -2);
    Life life = new Life(Sex.MALE, 1960, 63);
    assertThat(table.deathRate(life, 1)).isCloseTo(0.2 / 8, within(1e-13));
    assertThat(table.firstAge(life)).isEqualTo(62);
    assertThat(table.lastAge(life)).isEqualTo(66);
  }

  @Test
  void selectionFactorsHoldForTheirOwnYearsAlone() {
    var table = ScaledTable.selected("s", PERIOD, List.of(0.5, 0.25));

    assertThat(IntStream.rangeClosed(1, 3).mapToDouble(year -> table.deathRate(entering(60), year)))
        .containsExactly(0.05, 0.05, 0.3);
  }

  @Test
  void anEntrantJustAboveTheSelectRowsHasUltimateRates() {
    var table = new SelectTable("s", 58, new double[][] {{0.01, 0.02}, {0.03, 0.04}}, RATES);

    assertThat(table.deathRate(entering(60), 1)).isEqualTo(0.1);
  }

  /** Each scale is the longer one in turn, and the target goes on changing after the transition. */
  @Test
  void aFadedScaleKeepsEveryAgeAndYearOfBoth() {
    var start = ImprovementScale.ofTrends(60, 0.03, 0.02, 0.01);
    var target = ImprovementScale.ofRates(60, 2004, new double[][] {{0.1, 0.2, 0.3}});

    assertThat(start.fadingTo(target, 2002, 2004).factor(61, 2000, 2002))
        .isCloseTo(Math.exp(-0.04), within(1e-14));
    assertThat(start.fadingTo(target, 2002, 2004).factor(62, 2003, 2007))
        .isCloseTo(0.9 * 0.8 * 0.7 * 0.7, within(1e-14));
    assertThat(target.fadingTo(start, 2002, 2004).factor(62, 2004, 2006))
        .isCloseTo(Math.exp(-0.02), within(1e-14));
    assertThatThrownBy(() -> start.fadingTo(target, 2002, 2002)).hasMessageContaining("must end");
  }

  private static Life entering(int age) {
    return new Life(Sex.FEMALE, 1960, age);
  }
}
