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
    PopulationData selected = experience(cells).select(null, null);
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

  @ParameterizedTest
  @EnumSource(names = {"POISSON", "BINOMIAL"})
  void theDevianceIsTwiceTheLogLikelihoodLost(FitMethod method) {
    BiFunction<Integer, Integer, Observation> cells =
        (x, t) ->
            new Observation(
                exact(method, x, t).deaths() * (1 + 0.05 * Math.sin(x + 4 * t)), 1e5, 1);

    LeeCarterFit fit = LeeCarterFit.of(experience(cells), method);

    double deviance = 0;
    for (int x = 0; x < A.length; x++) {
      LeeCarter.Age age = fit.model().ages().get(x);
      for (int t = 0; t < K.length; t++) {
        double deaths = cells.apply(x, t).deaths();
        double odds = Math.exp(age.a() + age.b() * fit.model().index(2000 + t));
        double lives = 1e5 + deaths / 2;
        double expected = method == FitMethod.POISSON ? 1e5 * odds : lives * odds / (1 + odds);
        deviance += 2 * deaths * Math.log(deaths / expected);
        deviance +=
            2
                * (method == FitMethod.POISSON
                    ? expected - deaths
                    : (lives - deaths) * Math.log((lives - deaths) / (lives - expected)));
      }
    }
    assertThat(fit.deviance()).isGreaterThan(1).isCloseTo(deviance, within(1e-6));
    assertThat(fit.fullDeviance()).isCloseTo(deviance, within(1e-6));
  }

  /** The changes -2, -1 and -6 have the mean -3 and the variance 7. */
  @Test
  void theIntervalWidensWithTheVolatilityOfEveryChange() {
    var years =
        List.of(
            new LeeCarter.Year(2000, 5),
            new LeeCarter.Year(2001, 3),
            new LeeCarter.Year(2002, 2),
            new LeeCarter.Year(2003, -4));

    IndexForecast forecast =
        IndexForecast.of(new LeeCarter(Link.LOG, given().ages(), years), 1, 0.95);

    assertThat(forecast.years().get(0).upper())
        .isCloseTo(-7 + 1.959964 * Math.sqrt(7 + 7 / 3.0), within(1e-5));
  }

  @Test
  void threeYearsOfOneAgeAreEnoughForAFitAndAForecast() {
    PopulationData all = experience((x, t) -> exact(FitMethod.POISSON, x, t));

    LeeCarter model =
        LeeCarterFit.of(all.select(new Span(63, 63), new Span(2000, 2002)), FitMethod.POISSON)
            .model();

    assertThat(IndexForecast.of(model, 1, 0.9).drift()).isCloseTo(0.1 * -1.5, within(1e-8));
    assertThatThrownBy(() -> all.select(new Span(60, 64), null))
        .hasMessageContaining("cover 60-63");
  }

  @Test
  void theLastYearAndTheLastAgeMustHaveDeathsToo() {
    Observation none = new Observation(0, 10, 1);
    PopulationData lastYear = experience((x, t) -> t == 4 ? none : exact(FitMethod.POISSON, x, t));
    PopulationData lastAge =
        experience((x, t) -> x == 3 && t > 0 ? none : exact(FitMethod.POISSON, x, t));

    assertThatThrownBy(() -> LeeCarterFit.of(lastYear, FitMethod.POISSON))
        .hasMessageContaining("year 2004");
    assertThatThrownBy(() -> LeeCarterFit.of(lastAge, FitMethod.POISSON))
        .hasMessageContaining("age 63");
    assertThat(lastAge.select(null, new Span(2000, 2001)).ages()).isEqualTo(new Span(60, 63));
  }

  @Test
  void aCellWithoutWeightOrWithoutExposureIsLeftOut() {
    BiFunction<Integer, Integer, Observation> cells =
        (x, t) ->
            x.equals(t) && x < 2
                ? new Observation(50, 100 * x, 1 - x)
                : exact(FitMethod.POISSON, x, t);

    assertThat(LeeCarterFit.of(experience(cells), FitMethod.POISSON).cellsLeftOut()).isEqualTo(2);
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

  private static PopulationData experience(BiFunction<Integer, Integer, Observation> byOffsets) {
    return new PopulationData(
        new Span(60, 63),
        new Span(2000, 2004),
        true,
        (age, year) -> byOffsets.apply(age - 60, year - 2000));
  }
}
