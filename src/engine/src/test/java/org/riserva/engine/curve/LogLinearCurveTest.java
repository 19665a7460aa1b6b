package org.riserva.engine.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogLinearCurveTest {
  @ParameterizedTest
  @CsvSource({"0, 1", "1, 0.9", "2, 0.81", "3, 0.648", "4, 0.5184", "5, 0.41472"})
  void forwardsAreLevelBetweenMaturitiesAndBeyondTheLast(double years, double discount) {
    Curve curve = LogLinearCurve.ofDiscounts(new double[] {2, 4}, new double[] {0.81, 0.5184});

    assertThat(curve.discount(years)).isCloseTo(discount, within(1e-14));
  }

  @Test
  void aRepeatedMaturityIsRefused() {
    assertThatThrownBy(
            () -> LogLinearCurve.ofDiscounts(new double[] {2, 2}, new double[] {0.9, 0.8}))
        .hasMessageContaining("rising maturities");
  }
}
