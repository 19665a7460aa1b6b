package org.riserva.report.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          15102.184 | 2 | 15,102.18
          -1234567.5 | 0 | -1,234,568
          999.995 | 2 | 1,000.00
          2.675 | 2 | 2.68
          -0.004 | 2 | 0.00
          -123 | 0 | -123
          """)
  void writesFiguresInEnglishForm(double value, int decimals, String text) {
    assertThat(Figures.number(value, decimals)).isEqualTo(text);
  }

  @Test
  void scalesAmountsAloneToTheInsurersSize() {
    Scale scale = Scale.suiting(-4.2e10);
    assertThat(Cell.amount(12_345_678_901.0).display(scale)).isEqualTo("12,345.68");
    assertThat(Cell.count(1_000_000).display(scale)).isEqualTo("1,000,000");
    assertThat(Cell.amount(null).display(scale)).isEqualTo("n/c");
    assertThat(Scale.suiting(15_102.18).label("EUR")).isEqualTo("EUR");
    assertThat(Scale.suiting(3e8).label("EUR")).isEqualTo("EUR thousand");
  }

  @Test
  void refusesWhatCannotBeShown() {
    assertThatIllegalArgumentException().isThrownBy(() -> Cell.amount(Double.NaN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Table.builder("T", "A").row("a", Cell.count(1)).build());
  }

  @Test
  void survivesBeingStored() throws IOException {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    DocumentJson.write(Samples.report(), json);
    assertThat(DocumentJson.read(new ByteArrayInputStream(json.toByteArray())))
        .isEqualTo(Samples.report());
  }

  @Test
  void refusesALaterFormat() {
    byte[] json = "{\"format\": 2, \"document\": {}}".getBytes(UTF_8);
    assertThatIOException().isThrownBy(() -> DocumentJson.read(new ByteArrayInputStream(json)));
  }
}
