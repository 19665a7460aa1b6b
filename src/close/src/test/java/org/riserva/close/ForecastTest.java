package org.riserva.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForecastTest {
  @TempDir Path folder;

  @Test
  void saysTheTimeOrElseTheHeapToSet() {
    assertThat(new Forecast(300L << 20, 2000L << 20, 1500).describe())
        .isEqualTo(
            "The close needs about 300 MB of heap, and Java has 2,000 MB. It takes roughly 25 minutes.");
    // 1,700 / 0.85 is 2,000, and the next multiple of 64 is 2,048.
    assertThat(new Forecast(1700L << 20, 455L << 20, 5).describe()).endsWith("-Xmx2048m or more.");
  }

  @Test
  void whatCannotFitIsRefusedBeforeAnyValuation() throws IOException {
    Path bundle = Cases.quick("johansson", folder.resolve("bundle"));
    Path out = folder.resolve("out");
    Options full =
        Options.defaults()
            .withHeapTaken(Runtime.getRuntime().maxMemory())
            .withProgress(
                (phase, done, total) -> {
                  throw new AssertionError("The valuation has begun");
                });

    assertThat(Close.check(bundle).forecast().fits()).isTrue();
    assertThat(Close.check(bundle, full).forecast().fits()).isFalse();
    assertThatThrownBy(() -> Close.run(bundle, out, full)).isInstanceOf(SmallHeapException.class);
    assertThatThrownBy(() -> Comparison.of(bundle, full, bundle, full))
        .isInstanceOf(SmallHeapException.class);
    assertThat(out).doesNotExist();
  }
}
