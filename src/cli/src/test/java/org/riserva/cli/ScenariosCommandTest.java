package org.riserva.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.cli.console.SectionPrinter;
import org.riserva.report.document.DocumentJson;

/** Fits Hull-White, exports its paths and closes on them, as a user would. */
class ScenariosCommandTest {
  private static final Path CASE =
      Path.of(System.getProperty("riserva.root"), "cases", "johansson");

  @TempDir private Path folder;
  private StringWriter out = new StringWriter();
  private StringWriter err = new StringWriter();

  @Test
  void fittedPathsAreExportedAndThenRepriceTheSwaptions() throws IOException {
    Path bundle = Files.createDirectory(folder.resolve("bundle"));
    for (String table : List.of("policies.csv", "tariffs.csv", "funds.csv")) {
      Files.copy(CASE.resolve(table), bundle.resolve(table));
    }
    String date =
        Files.readAllLines(CASE.resolve("settings.csv")).stream()
            .filter(line -> line.startsWith("valuation_date"))
            .findFirst()
            .orElseThrow();
    Files.writeString(
        bundle.resolve("settings.csv"),
        "setting,value\nentity,E\ncurrency,EUR\npaths,128\nseed,1\nrate_model,hull_white\n"
            + date
            + "\n");
    Files.writeString(
        bundle.resolve("quotes.csv"),
        """
        instrument,maturity,rate,expiry,tenor,normal_volatility
        swap,30,2%,,,
        swaption,,,1,5,0.75%
        swaption,,,35,10,0.5%
        """);
    Path table = bundle.resolve("scenarios.csv");

    assertThat(run("calibrate", bundle, "--out", folder)).as("%s", err).isZero();
    assertThat(out.toString()).containsPattern("1 × 5 +2.000% +138.26 +138.26 +75.00 +75.00");
    assertThat(folder.resolve("rate-settings.csv"))
        .content()
        .contains("rate_model,hull_white\nhull_white_speed,");

    assertThat(run("scenarios", bundle, "--years", 2)).isZero();
    assertThat(out.toString().lines()).hasSize(1 + 128 * 3);
    assertThat(run("scenarios", bundle, "--years", 0, "--out", table)).isEqualTo(2);
    assertThat(table).doesNotExist();
    assertThat(run("scenarios", bundle, "--out", table)).isZero();
    assertThat(run("scenarios", bundle, "--out", table)).isEqualTo(2);

    assertThat(run("value", bundle, "--out", folder.resolve("out"))).as("%s", err).isZero();
    try (InputStream in = Files.newInputStream(folder.resolve("out/report.json"))) {
      SectionPrinter.print(
          DocumentJson.read(in).section("simulation").orElseThrow(), new PrintWriter(out));
    }
    assertThat(out.toString())
        .containsPattern("Scenarios of the bundle's own +128")
        .containsPattern("50 +2.000% +2.000% +Within")
        .containsPattern("1 × 5 +138.26 +1[2-5]\\d\\.")
        .contains("are left out: 1.");
  }

  private int run(Object... args) {
    out = new StringWriter();
    err = new StringWriter();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    return Riserva.run(new PrintWriter(out), new PrintWriter(err), words);
  }
}
