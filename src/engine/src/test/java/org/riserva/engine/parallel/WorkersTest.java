package org.riserva.engine.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void eachTaskRunsOnceAndIsMergedAndReportedInOrder(int threads) {
    List<Integer> reported = new ArrayList<>();
    List<Integer> merged = new ArrayList<>();
    Workers workers = new Workers(threads, (phase, done, total) -> reported.add(done));

    workers.inOrder(
        Progress.Phase.VALUING, 7, task -> task * task, (square, task) -> merged.add(square));

    assertThat(merged).containsExactly(0, 1, 4, 9, 16, 25, 36);
    assertThat(reported).containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
  }

  @Test
  void threadsShareHalfOfTheHeap() {
    long heap = Runtime.getRuntime().maxMemory();

    assertThat(new Workers(8, Progress.NONE).fitting(heap / 7).threads()).isEqualTo(3);
    assertThat(new Workers(8, Progress.NONE).fitting(heap).threads()).isEqualTo(1);
  }
}
