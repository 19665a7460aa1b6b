package org.riserva.engine.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;

class StrikeGridTest {
  /**
   * The amounts are evenly spread in their logarithm, well into both tails, with normal weights.
   */
  @Test
  void aPutIsItsMeanOverThePathsAtAnyStrike() {
    double[] z = IntStream.rangeClosed(-3000, 3000).mapToDouble(i -> i / 500.0).toArray();
    double[] weights =
        Arrays.stream(z).map(new NormalDistribution()::density).map(d -> d / 500).toArray();
    double[] amounts = Arrays.stream(z).map(x -> Math.exp(0.3 * x - 0.045)).toArray();
    StrikeGrid grid = new StrikeGrid(0.3, 200);
    double[] sums = new double[grid.size()];

    grid.add(weights, 1, amounts, sums, 0);

    assertThat(grid.mean(sums, 0)).isCloseTo(1, within(1e-7));
    for (int step = 0; step < 100; step++) {
      double strike = step * step / 1237.0;
      double put = 0;
      for (int i = 0; i < z.length; i++) {
        put += weights[i] * Math.max(0, strike - amounts[i]);
      }
      assertThat(grid.put(sums, 0, strike)).as("strike %s", strike).isCloseTo(put, within(2e-6));
    }
  }
}
