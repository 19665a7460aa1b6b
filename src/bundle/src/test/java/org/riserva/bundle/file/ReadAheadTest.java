package org.riserva.bundle.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.bundle.problem.BadInput;

class ReadAheadTest {
  private static final int ROWS = 40_000;

  @TempDir Path folder;

  /** Row 2n + 1 holds n, and the rows between are empty. */
  private BundleFiles file(String ending) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int n = 0; n < ROWS; n++) {
      text.append(n).append("; x ;\n\n");
    }
    return BundleFiles.open(Files.writeString(folder.resolve("rows.csv"), text + ending));
  }

  private static void readRows(Cells cells) {
    for (int n = 0; n < ROWS; n++) {
      assertThat(cells.next()).isTrue();
      assertThat(cells.row() + " " + cells.width() + " " + cells.text(0) + cells.text(1))
          .isEqualTo((2 * n + 1) + " 3 " + n + "x");
    }
  }

  @Test
  void everyRowComesOnceAndInOrder() throws IOException {
    try (BundleFiles files = file("");
        Cells cells = ReadAhead.of(files.files().get(0).cells())) {
      readRows(cells);
      assertThat(cells.text(7)).isEmpty();
      assertThat(cells.next()).isFalse();
      assertThat(cells.next()).isFalse();
    }
  }

  @Test
  void damageIsMetAfterAllTheRowsAboveIt() throws IOException {
    try (BundleFiles files = file("1;" + "x".repeat(40_000) + ";\n");
        Cells cells = ReadAhead.of(files.files().get(0).cells())) {
      readRows(cells);
      assertThatThrownBy(cells::next)
          .isInstanceOfSatisfying(
              BadInput.class, bad -> assertThat(bad.problem().row()).isEqualTo(2 * ROWS + 1));
    }
  }
}
