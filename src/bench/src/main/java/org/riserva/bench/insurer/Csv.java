package org.riserva.bench.insurer;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Numbers as a bundle writes them, and small tables. */
final class Csv {
  private Csv() {}

  static String rate(double value) {
    return BigDecimal.valueOf(Math.round(value * 1e6), 6).stripTrailingZeros().toPlainString();
  }

  static String money(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).toPlainString();
  }

  /** To the nearest hundred. */
  static String round(double value) {
    return Long.toString(100 * Math.round(value / 100));
  }

  static void write(Path folder, String table, List<String> lines) throws IOException {
    Files.writeString(folder.resolve(table + ".csv"), String.join("\n", lines) + "\n");
  }
}
