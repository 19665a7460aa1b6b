package org.riserva.cli.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.cli.Riserva;

class EstimateCommandsTest {
  /** Generated with SciPy from speed 0.25, mean 0.045, volatility 0.07 and start 0.02. */
  private static final String QUOTES =
      """
      instrument,maturity,rate,strike,price
      swap,1,0.02312886265363,,
      swap,3,0.02760318774994,,
      swap,10,0.03528417311306,,
      cap,5,,0.04,0.01032336125963
      floor,10,,0.03,0.02682201750315
      """;

  @TempDir private Path folder;
  private StringWriter out = new StringWriter();
  private StringWriter err = new StringWriter();

  @Test
  void calibratePrintsEachQuoteAndWritesSettings() throws IOException {
    assertThat(run("calibrate", write("today.csv", QUOTES), "--out", folder.resolve("o"))).isZero();
    assertThat(out.toString())
        .containsPattern("rate_volatility +0.070000")
        .containsPattern("10 +3.5284% +3.5284% +0.00")
        .containsPattern("5 +cap +4.000% +price +103.23 +103.23")
        .doesNotContain("Warning");
    String speed = Files.readAllLines(folder.resolve("o/rate-settings.csv")).get(1);
    assertThat(Double.parseDouble(speed.replace("rate_speed,", ""))).isCloseTo(0.25, within(1e-7));
  }

  @Test
  void aHistoryGivesNoRealWorldMeanToAShiftedModel() throws IOException {
    StringBuilder rates = new StringBuilder("date,rate\n");
    for (int year = 0; year < 15; year++) {
      rates.append((2000 + year) + "-01-01," + (0.03 + 0.02 * StrictMath.pow(0.8, year)) + "\n");
    }
    Path history = write("history.csv", rates.toString());
    Path quotes = write("today.csv", QUOTES + "cap,10,,0.05,0.02\nfloor,5,,0.02,0.003\n");
    Path settings = folder.resolve("rate-settings.csv");

    assertThat(run("calibrate", "--history", history, "--out", folder)).isZero();
    assertThat(settings).content().contains("rate_mean_real_world,");

    assertThat(
            run(
                "calibrate",
                quotes,
                "--history",
                history,
                "--model",
                "shifted_cir",
                "--out",
                folder))
        .as("%s", err)
        .isZero();
    assertThat(settings).content().contains("rate_mean,").doesNotContain("real_world");
    assertThat(err.toString()).contains("rate_mean_real_world was not written");
  }

  @Test
  void badInputEndsWithItsPlaceAndStatusTwo() throws IOException {
    assertThat(run("calibrate", write("q.csv", QUOTES.replace("0.04", "4")))).isEqualTo(2);
    assertThat(err.toString()).contains("q.csv, row 5: strike \"4\"");
    assertThat(run("calibrate")).isEqualTo(2);
    assertThat(run("mortality", population(), "--years", "1990-2001")).isEqualTo(2);
    assertThat(err.toString()).contains("the data cover 2000-2003");
  }

  @Test
  void mortalityFitsAndForecasts() throws IOException {
    Path rates = folder.resolve("rates.csv");
    assertThat(run("mortality", population(), "--json", "--horizon", 2, "--rates", rates)).isZero();
    // Log rates fall by 0.1 a year at each of three ages, and b sums to 1.
    assertThat(new ObjectMapper().readTree(out.toString()).at("/forecast/drift").asDouble())
        .isCloseTo(-0.3, within(1e-8));
    String[] last = Files.readAllLines(rates).get(6).split(",", -1);
    assertThat(last).startsWith("2005", "62");
    assertThat(Double.parseDouble(last[2])).isCloseTo(deathProbability(62, 2005), within(1e-9));
  }

  @Test
  void aCloseUsesQuotesAFittedTableAndAgeNearestBirthday() throws IOException {
    assertThat(run("mortality", population(), "--out", folder.resolve("b/mortality/LC"))).isZero();
    write("b/quotes.csv", QUOTES);
    write("b/settings.csv", "setting,value\nentity,E\nvaluation_date,2020-12-31\ncurrency,EUR\n");
    write(
        "b/tariffs.csv",
        """
        tariff,product,premium,technical_rate,first_order_table,second_order_table,age_basis
        T,pure_endowment,single,0,LC,LC,nearest_birthday
        """);
    write(
        "b/policies.csv",
        "policy,tariff,sex,birth_date,issue_date,term,sum_insured\nP,T,F,1960-03-01,2020-12-31,1,1000\n");
    assertThat(run("value", folder.resolve("b"), "--out", folder.resolve("o")))
        .as("%s", err)
        .isZero();

    JsonNode results = new ObjectMapper().readTree(folder.resolve("o/results.json").toFile());
    double expected = 1000 * (1 - deathProbability(61, 2021));
    assertThat(results.at("/reserves/traditional").asDouble()).isCloseTo(expected, within(1e-6));
    assertThat(results.at("/reserves/firstOrder").asDouble())
        .isCloseTo(expected / 1.02312886265363, within(1e-6));
    assertThat(results.at("/calibration/riskNeutral/parameters/mean").asDouble())
        .isCloseTo(0.045, within(1e-7));
    assertThat(Files.readString(folder.resolve("o/report.json")))
        .containsIgnoringCase("nearest birthday")
        .contains(
            "Caps and floors against the model", "LC (Lee-Carter, given parameters, log link)");
  }

  private static double centralRate(int age, int year) {
    return 0.01 * StrictMath.exp((age - 60) / 2.0 - (year - 2000) / 10.0);
  }

  @Test
  void mortalityTakesTheSettingThatItsMessageAdvises() throws IOException {
    StringBuilder text = new StringBuilder("year;age;deaths;exposure\n");
    for (int cell = 0; cell < 12; cell++) {
      text.append(
          (2000 + cell / 3)
              + ";"
              + (60 + cell % 3)
              + ";"
              + (900 - 10 * cell + 80 * (cell % 3))
              + ";100.000\n");
    }
    Path file = write("counts.csv", text.toString());
    assertThat(run("mortality", file)).isEqualTo(2);
    assertThat(err.toString()).contains("with --set decimal_mark=VALUE");
    assertThat(run("mortality", file, "--set", "decimal_mark=comma")).isZero();
  }

  private static double deathProbability(int age, int year) {
    return 2 * centralRate(age, year) / (2 + centralRate(age, year));
  }

  private Path population() throws IOException {
    StringBuilder text = new StringBuilder("year,age,deaths,exposure\n");
    for (int year = 2000; year <= 2003; year++) {
      for (int age = 60; age <= 62; age++) {
        text.append(year + "," + age + "," + 1e5 * centralRate(age, year) + ",100000\n");
      }
    }
    return write("population.csv", text.toString());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private int run(Object... args) {
    out = new StringWriter();
    err = new StringWriter();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    return Riserva.run(new PrintWriter(out), new PrintWriter(err), words);
  }
}
