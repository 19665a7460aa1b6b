package org.riserva.close;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.engine.market.Cir;

/** The manual's validation page shows what Riserva computes today. */
class ValidationPageTest {
  private static final Path ROOT = Path.of(System.getProperty("riserva.root"));

  @Test
  void johanssonsFigures(@TempDir Path out) throws IOException {
    Close.recompute(ROOT.resolve("examples/johansson"), out, Options.defaults());
    JsonNode results = new ObjectMapper().readTree(out.resolve("results.json").toFile());

    assertThat(rows("\\|[^|]+\\| `\\w+\\.\\w+` \\|.*"))
        .hasSize(14)
        .allSatisfy(
            row -> {
              JsonNode figure = results.at("/" + row.get(1).replace("`", "").replace('.', '/'));
              assertThat(row.get(3))
                  .isEqualTo(String.format(Locale.ROOT, "%,.2f", figure.asDouble()));
            });
  }

  @Test
  void cirPrices() throws IOException {
    assertThat(rows("\\| (bond|call|put) \\|.*"))
        .hasSize(4)
        .allSatisfy(
            row -> {
              double[] p = row.subList(1, 5).stream().mapToDouble(Double::parseDouble).toArray();
              Cir cir = new Cir(p[0], p[1], p[2], p[3]);
              double price =
                  switch (row.get(0)) {
                    case "call" -> cir.bondCall(5, 10, 0.78);
                    case "put" -> cir.bondPut(5, 10, 0.78);
                    default -> cir.discount(10);
                  };
              String format = "%." + (row.get(5).length() - 2) + "f";
              assertThat(String.format(Locale.ROOT, format, price))
                  .isEqualTo(row.get(5))
                  .isEqualTo(row.get(6));
            });
  }

  private static List<List<String>> rows(String pattern) throws IOException {
    return Files.readAllLines(ROOT.resolve("docs/validation.md")).stream()
        .filter(line -> line.matches(pattern))
        .map(line -> List.of(line.substring(2, line.length() - 2).split(" \\| ", -1)))
        .toList();
  }
}
