package org.riserva.engine.mortality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgesTest {
  @ParameterizedTest
  @CsvSource({
    "2020-03-14, 39, 40",
    "2020-03-15, 40, 40",
    "2020-09-14, 40, 40",
    "2020-09-15, 40, 41"
  })
  void anAgeChangesOnTheBirthdayOrSixMonthsAfterIt(LocalDate day, int last, int nearest) {
    LocalDate birth = LocalDate.of(1980, 3, 15);

    assertThat(AgeBasis.LAST_BIRTHDAY.age(birth, day)).isEqualTo(last);
    assertThat(AgeBasis.NEAREST_BIRTHDAY.age(birth, day)).isEqualTo(nearest);
  }

  @Test
  void aTableEndsAtTheLastAgeWithSurvivorsAndNeedsOne() {
    AgeRates rates = AgeRates.ofSurvivors(50, 100, 75, 0, 0);

    assertThat(rates.lastAge()).isEqualTo(51);
    assertThat(List.of(rates.at(50), rates.at(51))).containsExactly(0.25, 1.0);
    assertThatThrownBy(() -> AgeRates.ofSurvivors(50, 0, 0))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aDeathRateMayReachOneButNotPassIt() {
    assertThat(AgeRates.ofDeathRates(50, 0, 1, 1).at(51)).isEqualTo(1);
    assertThatThrownBy(() -> AgeRates.ofDeathRates(50, 1.01, 1))
        .hasMessageContaining("between 0 and 1");
  }
}
