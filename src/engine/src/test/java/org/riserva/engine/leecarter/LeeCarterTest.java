package org.riserva.engine.leecarter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.riserva.engine.mortality.Life;
import org.riserva.engine.mortality.Sex;

class LeeCarterTest {
  private static final double[] A = {-5, -4.2, -3.5, -2.4};
  private static final double[] B = {0.4, 0.3, 0.2, 0.1};
  private static final double[] K = {3, 2.5, 0, -1.5, -4};

  @ParameterizedTest
  @EnumSource
  void recoversExactParametersDespiteAnEmptyCell(FitMethod method) {
    LeeCarterFit fit =
        LeeCarterFit.of(
            experience((x, t) -> x == 1 && t == 3 ? Observation.MISSING : exact(method, x, t)),
            method);
    assertThat(fit.model().ages().stream().mapToDouble(LeeCarter.Age::a).toArray())
        .containsExactly(A, within(1e-8));
    assertThat(fit.model().ages().stream().mapToDouble(LeeCarter.Age::b).toArray())
        .containsExactly(B, within(1e-8));
    assertThat(fit.model().years().stream().mapToDouble(LeeCarter.Year::k).toArray())
        .containsExactly(K, within(1e-8));
    assertThat(fit.deviance()).isCloseTo(0, within(1e-7));
    assertThat(fit.cellsLeftOut()).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource
  void aCellWithZeroDeathsGivesAFiniteFit(FitMethod method) {
    LeeCarterFit fit =
        LeeCarterFit.of(
            experience(
                (x, t) -> x == 0 && t == 4 ? new Observation(0, 500, 1) : exact(method, x, t)),
            method);
    assertThat(fit.fullDeviance()).isFinite();
    assertThat(fit.model().ages().get(0).a()).isCloseTo(A[0], within(0.05));
    assertThat(fit.cellsLeftOut()).isEqualTo(method == FitMethod.SVD ? 1 : 0);
  }

  @Test
  void anAgeWithoutDeathsIsDroppedIfOldestAndOtherwiseNamed() {
    BiFunction<Integer, Integer, Observation> cells =
        (x, t) -> x % 2 == 1 ? new Observation(0, 10, 1) : exact(FitMethod.POISSON, x, t);
    Experience selected = experience(cells).select(null, null);
    assertThat(selected.ages()).isEqualTo(new Span(60, 62));
    assertThatThrownBy(() -> LeeCarterFit.of(selected, FitMethod.POISSON))
        .hasMessageContaining("age 61 has deaths in fewer than two years");
  }

  @Test
  void forecastsARandomWalkWithDrift() {
    // The changes -1, -3 and -2 have the mean -2 and the standard deviation 1.
    IndexForecast forecast = IndexForecast.of(given(), 3, 0.95);
    IndexForecast.Point third = forecast.years().get(2);
    assertThat(forecast.drift()).isEqualTo(-2);
    assertThat(forecast.volatility()).isEqualTo(1);
    assertThat(third.year()).isEqualTo(2006);
    assertThat(third.k()).isEqualTo(-12);
    assertThat(third.upper()).isCloseTo(-12 + 1.959964 * Math.sqrt(3 + 9 / 3.0), within(1e-6));
    assertThat(third.lower()).isCloseTo(-24 - third.upper(), within(1e-12));
  }

  @Test
  void aGenerationReadsTheIndexOfTheYearInWhichItReachesEachAge() {
    var table = new LeeCarterTable("given", given());
    double m = StrictMath.exp(-3.9 + 0.05 * -10);
    assertThat(table.deathRate(new Life(Sex.MALE, 1944, 60), 2))
        .isCloseTo(2 * m / (2 + m), within(1e-15));
  }

  private static LeeCarter given() {
    return new LeeCarter(
        Link.LOG,
        List.of(new LeeCarter.Age(60, -4, 0.1), new LeeCarter.Age(61, -3.9, 0.05)),
        List.of(
            new LeeCarter.Year(2000, 0),
            new LeeCarter.Year(2001, -1),
            new LeeCarter.Year(2002, -4),
            new LeeCarter.Year(2003, -6)));
  }

  private static Observation exact(FitMethod method, int x, int t) {
    double odds = StrictMath.exp(A[x] + B[x] * K[t]);
    if (method != FitMethod.BINOMIAL) {
      return new Observation(1e5 * odds, 1e5, 1);
    }
    double deaths = 1e5 * odds / (1 + odds);
    return new Observation(deaths, 1e5 - deaths / 2, 1);
  }

  private static Experience experience(BiFunction<Integer, Integer, Observation> byOffsets) {
    return new Experience(
        new Span(60, 63),
        new Span(2000, 2004),
        true,
        (age, year) -> byOffsets.apply(age - 60, year - 2000));
  }
}
