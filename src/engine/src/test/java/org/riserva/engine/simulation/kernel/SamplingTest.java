package org.riserva.engine.simulation.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.market.Cir;

/** The laws of the random numbers and of one step of the rate, found without sampling error. */
class SamplingTest {
  private static final NormalDistribution NORMAL = new NormalDistribution();

  /**
   * Integrates half a year's step over its shock. Andersen's exponential branch, taken where ψ is
   * above 1.5, has the mass (ψ − 1) / (ψ + 1) at zero.
   */
  @ParameterizedTest
  @CsvSource({
    "0.2, 0.035, 0.06, 0.024",
    "0.1, 0.1, 0.5, 0.01",
    "0.1, 0.1, 0.5, 0.1",
    "0.5, 0.04, 0.26, 0"
  })
  void aStepHasTheMeanAndTheVarianceOfCir(
      double speed, double mean, double volatility, double start) {
    double decay = Math.exp(-speed / 2);
    double expected = mean + (start - mean) * decay;
    double variance =
        volatility
            * volatility
            / speed
            * (start * (decay - decay * decay) + mean * (1 - decay) * (1 - decay) / 2);
    double psi = variance / (expected * expected);
    double[] shocks = IntStream.rangeClosed(-4000, 4000).mapToDouble(i -> i / 500.0).toArray();
    double[] next = new double[shocks.length];

    new Cir(speed, mean, volatility, 0)
        .scheme(0.5)
        .step(Vectors.filled(shocks.length, start), shocks, next, new double[shocks.length]);

    double[] moments = new double[3];
    for (int i = 0; i < shocks.length; i++) {
      double weight = NORMAL.density(shocks[i]) / 500;
      moments[0] += next[i] == 0 ? weight : 0;
      moments[1] += weight * next[i];
      moments[2] += weight * (next[i] - expected) * (next[i] - expected);
    }
    assertThat(moments[0]).isCloseTo(psi > 1.5 ? (psi - 1) / (psi + 1) : 0, within(1e-3));
    assertThat(moments[1]).isCloseTo(expected, withinPercentage(1e-4));
    assertThat(moments[2]).isCloseTo(variance, withinPercentage(1e-4));
  }

  /** The JDK's SplittableRandom is SplitMix64 too, and a coordinate picks one of its numbers. */
  @Test
  void aStreamIsSplitMixSeededByItsPosition() {
    SplittableRandom ofSeed = new SplittableRandom(new SplittableRandom(7).nextLong());
    SplittableRandom expected = new SplittableRandom(ofSeed.longs(4).toArray()[3]);
    RandomStream stream = new RandomStream(7, 3);

    assertThat(stream.nextBits()).isEqualTo(expected.nextLong());
    assertThat(stream.nextUniform()).isEqualTo((2 * (expected.nextLong() >>> 12) + 1) / 0x1p53);
  }

  @Test
  void sobolPointsFillEachStratumOnceInAnOrderThatTheSeedChooses() {
    List<List<Integer>> strata = new ArrayList<>();
    for (int seed = 0; seed < 2; seed++) {
      strata.add(
          Arrays.stream(ScrambledSobol.normals(5, 512, new RandomStream(seed)))
              .mapToObj(z -> (int) (512 * NORMAL.cumulativeProbability(z)))
              .toList());
    }

    assertThat(strata)
        .allSatisfy(
            found ->
                assertThat(found.stream().sorted())
                    .isEqualTo(IntStream.range(0, 512).boxed().toList()));
    assertThat(strata.get(0)).isNotEqualTo(strata.get(1));
  }

  @Test
  void sumsAndDotProductsTakeEveryElementAtAnyLength() {
    for (int n = 0; n < 12; n++) {
      double[] counting = IntStream.rangeClosed(1, n).asDoubleStream().toArray();

      assertThat(Vectors.sum(counting)).isEqualTo(n * (n + 1) / 2.0);
      assertThat(Vectors.dot(counting, counting)).isEqualTo(n * (n + 1) * (2 * n + 1) / 6.0);
    }
  }
}
