package org.riserva.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.report.document.Document;
import org.riserva.report.document.Row;

class WorkingsTest {
  @TempDir Path folder;

  /** The best estimate alone is on the curve of the rules in force, which the date picks. */
  @ParameterizedTest
  @ValueSource(strings = {"2026-12-31", "2027-01-31"})
  void theyAgreeWithTheCloseOnAnAdjustedCurve(String date) throws IOException {
    Path bundle = Cases.quick("mixed", folder.resolve("mixed"));
    Cases.edit(
        bundle.resolve("settings.csv"),
        "valuation_date,.*",
        String.join(
            "\n",
            "valuation_date," + date,
            "ultimate_forward_rate,0.033",
            "volatility_adjustment_2016,0.002",
            "volatility_adjustment_2027,0.004"));
    Close.recompute(bundle, folder, Options.defaults());
    List<String> lines = Files.readAllLines(folder.resolve("policies.csv"));
    List<String> columns = List.of(lines.get(0).split(",", -1));
    String[] reported = lines.get(2).split(",", -1);

    Document workings = Workings.explain(bundle, reported[0], Options.defaults()).orElseThrow();

    for (String column : List.of("third_order_office", "best_estimate")) {
      double sum =
          Cases.rows(workings, column.replace('_', '-'))
              .filter(row -> row.style() == Row.Style.PLAIN)
              .mapToDouble(row -> row.cells().get(row.cells().size() - 1).value())
              .sum();
      assertThat(sum)
          .as(column)
          .isCloseTo(Double.parseDouble(reported[columns.indexOf(column)]), within(1e-4));
    }
  }
}
