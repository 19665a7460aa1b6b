package org.riserva.engine.simulation.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each tuned loop gives the bits of the plain one. */
class SameBitsTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"1, 1, 2", "1, 9, 64", "3, 6, 66", "4, 1, 2", "4, 7, 66", "25, 80, 512"})
  void productsAreSummedFromTheFirstPathToTheLast(int count, int width, int paths) {
    double[][] columns = new double[width][];
    Arrays.setAll(columns, k -> random.doubles(paths).toArray());
    List<Products.Row> rows = new ArrayList<>();
    double[][] expected = new double[count][width];
    for (int row = 0; row < count; row++) {
      double[] values = random.doubles(paths).toArray();
      rows.add(new Products.Row(values, row));
      for (int k = row; k < width; k++) {
        for (int path = 0; path < paths; path++) {
          expected[row][k] += values[path] * columns[k][path];
        }
      }
    }
    assertThat(Products.of(rows, columns)).isDeepEqualTo(expected);
  }

  @Test
  void normalsComeTheSameInBulkAsOneByOne() {
    RandomStream bulk = new RandomStream(7, 1, 2);
    RandomStream single = new RandomStream(7, 1, 2);
    double[] uniforms = new double[2_001];
    double[] normals = new double[uniforms.length];
    double[] expected = new double[uniforms.length];
    bulk.nextUniforms(uniforms);
    InverseNormal.of(uniforms, normals);
    Arrays.setAll(expected, i -> InverseNormal.of(single.nextUniform()));
    assertThat(normals).containsExactly(expected);
    assertThat(bulk.nextBits()).isEqualTo(single.nextBits());
  }

  @Test
  void shocksDoNotDependOnWhatTheirArraysHeldBefore() {
    Arena used = new Arena();
    for (int array = 0; array < 30; array++) {
      used.filled(array % 2 == 0 ? 64 : 10, Double.NaN);
    }
    double[][] fresh = MonthlyShocks.of(1, 0, 0, 32, 24, new Arena());
    double[][] again = MonthlyShocks.of(1, 0, 0, 32, 24, used.reset());
    for (int month = 1; month <= 24; month++) {
      assertThat(again[month]).containsExactly(fresh[month]);
    }
  }
}
