package org.riserva.engine.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bond and option prices are from the results of QuantLib and the tests of FinanceModels.jl. */
class CirTest {
  private static final Cir JOHANSSON = new Cir(0.215451168, 0.049246370, 0.045732693, 0.045);

  @Test
  void tenYearBonds() {
    assertThat(new Cir(0.3, 0.08, 0.15, 0.05).discount(10))
        .isCloseTo(0.514277221058, within(1e-12));
    assertThat(new Cir(0.1, 0.1, 0.5, 0.05).discount(10)).isCloseTo(0.723687625316, within(1e-12));
  }

  @Test
  void optionsOnTheTenYearBond() {
    assertThat(JOHANSSON.bondCall(5, 10, 0.78)).isCloseTo(0.0141137396, within(1e-10));
    assertThat(JOHANSSON.bondPut(5, 10, 0.78)).isCloseTo(0.0079340584, within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-12, 1e-8, 1e-6})
  void aVanishingVolatilityGivesTheSurePath(double volatility) {
    Cir cir = new Cir(0.3, 0.08, volatility, 0.05);

    assertThat(cir.discount(10))
        .isCloseTo(Math.exp(-0.8 + 0.03 * (1 - Math.exp(-3)) / 0.3), within(1e-10));
    assertThat(cir.quantile(1, 0.995)).isCloseTo(0.08 - 0.03 * Math.exp(-0.3), within(1e-6));
  }

  /** With one degree of freedom the variable is (Z + √λ)². */
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 12, 900, 150_000, 400_000})
  void theNonCentralLawIsASquaredNormal(double lambda) {
    NormalDistribution normal = new NormalDistribution();
    double root = Math.sqrt(new NonCentralChiSquared(1, lambda).quantile(0.995));

    assertThat(
            normal.cumulativeProbability(root - Math.sqrt(lambda))
                - normal.cumulativeProbability(-root - Math.sqrt(lambda)))
        .isCloseTo(0.995, within(1e-8));
  }

  @Test
  void withoutNonCentralityTheLawIsChiSquared() {
    assertThat(new NonCentralChiSquared(0.16, 0).cumulative(0.4))
        .isCloseTo(new ChiSquaredDistribution(0.16).cumulativeProbability(0.4), within(1e-12));
  }

  @Test
  void withoutVolatilityAnOptionIsWorthItsForwardGain() {
    Cir sure = new Cir(0.3, 0.05, 0, 0.05);

    assertThat(sure.bondCall(2, 6, 0.7))
        .isCloseTo(Math.exp(-0.3) - 0.7 * Math.exp(-0.1), within(1e-14));
    assertThat(sure.bondPut(2, 6, 0.9))
        .isCloseTo(0.9 * Math.exp(-0.1) - Math.exp(-0.3), within(1e-14));
  }

  @Test
  void theRealWorldProcessKeepsSpeedTimesMean() {
    assertThat(new Cir(0.25, 0.0625, 0.1, 0.02).withRealWorldMean(0.03125))
        .isEqualTo(new Cir(0.5, 0.03125, 0.1, 0.02));
  }

  @Test
  void theEdgesOfTheModelsParameters() {
    assertThat(new Cir(0.1, 0, 0, 0).discount(5)).isEqualTo(1);
    assertThat(new Equity(0.2, -1).correlation()).isEqualTo(-1);
    assertThat(new ConsumerPrices(JOHANSSON, 0.1, 0, 1, 0, 0).realCorrelation()).isEqualTo(1);
    assertThatThrownBy(() -> new Cir(0, 0.03, 0.1, 0.02)).hasMessageContaining("positive speed");
    assertThatThrownBy(() -> new ConsumerPrices(JOHANSSON, 0, 0, 0, 0, 0))
        .hasMessageContaining("positive speed");
  }
}
