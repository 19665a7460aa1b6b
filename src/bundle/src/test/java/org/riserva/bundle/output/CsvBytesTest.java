package org.riserva.bundle.output;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class CsvBytesTest {
  @Test
  void figuresOfEveryLengthKeepTheirDigits() {
    for (long power = 1; power <= 1_000_000_000_000_000L; power *= 10) {
      for (long units : new long[] {power - 1, power, power + 1, -power, power * 5 / 4}) {
        BigDecimal figure = BigDecimal.valueOf(units, 4);
        CsvBytes csv = new CsvBytes(0);
        csv.appendFigure(figure.doubleValue());
        csv.appendFigure(0);
        assertThat(new String(csv.toArray(), US_ASCII))
            .isEqualTo("," + figure.toPlainString() + ",0.0000");
      }
    }
  }
}
