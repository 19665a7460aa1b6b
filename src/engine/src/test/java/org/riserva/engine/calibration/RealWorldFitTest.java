package org.riserva.engine.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.engine.calibration.RealWorldFit.Fixing;

class RealWorldFitTest {
  private static final LocalDate START = LocalDate.of(1900, 1, 1);

  @Test
  void recoversASimulatedProcessFromUnevenSteps() {
    RealWorldFit fit = RealWorldFit.of(simulate(new Random(1), 0.03, 0.05, 20_000));
    assertThat(fit.speed()).isCloseTo(0.6, within(3 * fit.speedError()));
    assertThat(fit.mean()).isCloseTo(0.04, within(3 * fit.meanError()));
    assertThat(fit.volatility()).isCloseTo(0.05, within(0.001));
    assertThat(fit.findings()).isEmpty();
  }

  @Test
  void theMeansStandardErrorIsThatOfTheProcess() {
    RealWorldFit fit = RealWorldFit.of(simulate(new Random(2), 0.04, 0.05, 20_000));
    // Over T years the time average of CIR has the standard deviation ν √b / (a √T).
    double years = fit.to().getYear() - fit.from().getYear();
    double expected = 0.05 * Math.sqrt(0.04) / (0.6 * Math.sqrt(years));
    assertThat(fit.meanError()).isCloseTo(expected, within(0.2 * expected));
  }

  @Test
  void findsTheDriftExactlyWithoutNoiseEvenFromANegativeRate() {
    RealWorldFit fit = RealWorldFit.of(simulate(new Random(3), -0.005, 0, 100));
    assertThat(fit.speed()).isCloseTo(0.6, within(1e-9));
    assertThat(fit.mean()).isCloseTo(0.04, within(1e-10));
    assertThat(fit.findings()).singleElement().asString().contains("zero or less");
  }

  @Test
  void refusesRatesThatDoNotRevert() {
    List<Fixing> rising =
        IntStream.range(0, 24)
            .mapToObj(i -> new Fixing(START.plusMonths(i), 0.01 + 1e-4 * i * i))
            .toList();
    assertThatThrownBy(() -> RealWorldFit.of(rising)).hasMessageContaining("do not revert");
  }

  /** Divided by the deviation of its noise, a step is y = ab u − a v, which Cramer's rule fits. */
  @ParameterizedTest
  @ValueSource(doubles = {0.09, -0.005})
  void aShortHistoryGivesTheLeastSquaresOfItsScaledSteps(double start) {
    List<Fixing> history = simulate(new Random(4), start, 0.004, 12);
    double[] u = new double[11];
    double[] v = new double[11];
    double[] y = new double[11];
    for (int i = 0; i < 11; i++) {
      double rate = history.get(i).rate();
      double step =
          (history.get(i + 1).date().toEpochDay() - history.get(i).date().toEpochDay()) / 365.25;
      double noise = Math.sqrt(step * (start > 0 ? rate : 1));
      u[i] = step / noise;
      v[i] = -rate * step / noise;
      y[i] = (history.get(i + 1).rate() - rate) / noise;
    }
    double determinant = dot(u, u) * dot(v, v) - dot(u, v) * dot(u, v);
    double pull = (dot(v, v) * dot(u, y) - dot(u, v) * dot(v, y)) / determinant;
    double speed = (dot(u, u) * dot(v, y) - dot(u, v) * dot(u, y)) / determinant;
    double variance = (dot(y, y) - pull * dot(u, y) - speed * dot(v, y)) / 9;
    double level = start > 0 ? 1 : -dot(u, v) / dot(u, u);

    RealWorldFit fit = RealWorldFit.of(history);

    assertThat(fit.speed()).isCloseTo(speed, withinPercentage(1e-6));
    assertThat(fit.mean()).isCloseTo(pull / speed, withinPercentage(1e-6));
    assertThat(fit.speedError())
        .isCloseTo(Math.sqrt(variance * dot(u, u) / determinant), withinPercentage(1e-6));
    assertThat(fit.volatility()).isCloseTo(Math.sqrt(variance / level), withinPercentage(1e-6));
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  /** Speed 0.6 and mean 0.04, in steps of 7 to 30 days. */
  private static List<Fixing> simulate(Random random, double rate, double volatility, int count) {
    List<Fixing> history = new ArrayList<>();
    LocalDate date = START;
    for (int i = 0; i < count; i++) {
      history.add(new Fixing(date, rate));
      int days = 7 + random.nextInt(24);
      double step = days / 365.25;
      double noise = volatility * Math.sqrt(Math.max(0, rate) * step) * random.nextGaussian();
      rate += 0.6 * (0.04 - rate) * step + noise;
      date = date.plusDays(days);
    }
    return history;
  }
}
