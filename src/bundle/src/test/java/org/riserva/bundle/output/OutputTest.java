package org.riserva.bundle.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class OutputTest {
  record Figures(Double absent, List<Double> values) {
    public boolean isEmpty() {
      return values.isEmpty();
    }
  }

  private static String figure(double value) {
    CsvBytes csv = new CsvBytes(1);
    csv.appendFigure(value);
    return new String(csv.toArray(), UTF_8);
  }

  private static String json(Double... values) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ResultsJson.writeRecord(new Figures(null, List.of(values)), out);
    return out.toString(UTF_8);
  }

  @Property(tries = 500, seed = "1")
  void aFigureHasItsFourDecimals(
      @ForAll @LongRange(min = -999_999_999_999_999L, max = 999_999_999_999_999L) long units) {
    BigDecimal exact = BigDecimal.valueOf(units, 4);
    assertThat(figure(exact.doubleValue())).isEqualTo("," + exact.toPlainString());
  }

  @Test
  void aFigureIsRoundedAndNeverMinusZero() {
    assertThat(Stream.of(9.99996, -0.00004, -0.00006, 1e19).map(OutputTest::figure))
        .containsExactly(",10.0000", ",0.0000", ",-0.0001", ",10000000000000000000.0000");
  }

  @Test
  void textThatASpreadsheetWouldRunIsDisarmed() {
    assertThat(
            Stream.of("=1+1", "+1", "-1", "@A1", "'=1", "a;=1", "a\"b", "O'Neill-1")
                .map(CsvText::cell))
        .containsExactly(
            "'=1+1", "'+1", "'-1", "'@A1", "''=1", "\"a;=1\"", "\"a\"\"b\"", "O'Neill-1");
  }

  /** JDK 17 prints the first value as 1.9999999999999998E23. */
  @Test
  void jsonHasTheShortestDigitsAndOnlyTheComponents() throws IOException {
    assertThat(json(2e23, 123456789.25, -0.0))
        .isEqualTo(
            """
            {
              "absent": null,
              "values": [
                2.0E23,
                123456789.25,
                0.0
              ]
            }
            """);
  }

  @Test
  void aFigureThatIsNotFiniteIsNeverWritten() {
    assertThatIOException().isThrownBy(() -> json(Double.NaN)).withMessageContaining("/values");
  }
}
