package org.riserva.engine.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NonCentralChiSquaredTest {

  @ParameterizedTest
  @CsvSource({
    "4, 3, 5, 0.388414915548838",
    "0.16, 0.4, 0.01, 0.558665980610612",
    "0.2, 12, 1e-60, 2.4310250560863e-09",
    "9, 80, 60, 0.0465061847747216",
    "30, 5000, 5100, 0.691304819748427",
    "2, 7, 400, 1"
  })
  void agreesWithSciPy(double degrees, double nonCentrality, double x, double probability) {
    assertThat(new NonCentralChiSquared(degrees, nonCentrality).cumulative(x))
        .isCloseTo(probability, withinPercentage(1e-9));
  }
}
