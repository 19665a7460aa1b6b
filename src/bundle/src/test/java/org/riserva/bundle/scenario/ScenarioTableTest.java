package org.riserva.bundle.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.bundle.Bundle;
import org.riserva.bundle.Fixtures;
import org.riserva.bundle.SmallInsurer;
import org.riserva.engine.run.InputWarning;
import org.riserva.engine.run.Results;
import org.riserva.engine.simulation.Paths;
import org.riserva.engine.simulation.ScenarioSource;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.NotComputed;

/** Three scenarios of nine years, in every layout and with every fault. */
class ScenarioTableTest {
  private static final String HEADINGS = "scenario,year,deflator,equity,zero_2.5,zero_25";
  private static final int YEARS = 9;

  @TempDir private Path folder;
  private SmallInsurer insurer;

  @BeforeEach
  void bundleWithoutModels() {
    insurer =
        new SmallInsurer(folder)
            .put(
                "settings.csv",
                "setting,value\nentity,E\nvaluation_date,2026-09-30\ncurrency,EUR\n")
            .put("curve.csv", "maturity,rate\n1,0.02\n")
            .put("scenarios.csv", plain(YEARS));
  }

  private static double rate(int scenario, int year) {
    return 0.02 + (year == 0 ? 0 : 0.004 * (scenario - 2));
  }

  private static double value(String variable, int scenario, int year) {
    double deflator = year == 0 ? 1 : Math.pow(1 + rate(scenario, year), 1 - year) / 1.02;
    return switch (variable) {
      case "deflator" -> deflator;
      case "cash" -> 100 / deflator;
      case "equity" -> (1 + 0.05 * (scenario - 2) * year) / deflator;
      case "index" -> 250 * value("equity", scenario, year);
      case "spot" -> rate(scenario, year);
      case "force" -> Math.log1p(rate(scenario, year));
      default -> Math.pow(1 + rate(scenario, year), -Double.parseDouble(variable));
    };
  }

  /** A line for each scenario and year, which starts as told and goes on with some variables. */
  private static List<String> rows(
      int years, BiFunction<Integer, Integer, String> start, String... variables) {
    List<String> rows = new ArrayList<>();
    for (int scenario = 1; scenario <= 3; scenario++) {
      for (int year = 0; year <= years; year++) {
        StringBuilder row = new StringBuilder(start.apply(scenario, year));
        for (String variable : variables) {
          row.append(',').append(value(variable, scenario, year));
        }
        rows.add(row.toString());
      }
    }
    return rows;
  }

  private static String table(String headings, List<String> rows) {
    return headings + "\n" + String.join("\n", rows) + "\n";
  }

  private static String plain(int years) {
    return table(HEADINGS, rows(years, (s, y) -> s + "," + y, "deflator", "equity", "2.5", "25"));
  }

  private static String across(String start, String variable, int scenario) {
    return IntStream.rangeClosed(0, YEARS)
        .mapToObj(year -> "," + value(variable, scenario, year))
        .collect(Collectors.joining("", scenario + "," + start, "\n"));
  }

  /** Every value that the paths give at whole years. */
  private double[] paths() {
    try (Bundle.Accepted bundle = insurer.open()) {
      assertThat(bundle.inputs().warnings()).isEmpty();
      Book book = bundle.inputs().book();
      ScenarioSource source = ScenarioSource.of(book.market(), book.simulation());
      assertThat(source.terms()).containsExactly(2.5, 25);
      DoubleStream.Builder values = DoubleStream.builder();
      for (int block = 0; block < book.simulation().blocks(); block++) {
        try (ScenarioSource.Draw draw = source.draw(block, 12 * YEARS)) {
          Paths paths = draw.startingAt(0);
          for (int month = 0; month <= 12 * YEARS; month += 12) {
            Stream.of(
                    paths.deflator(month),
                    paths.equity(month),
                    paths.logBond(month, 0),
                    paths.logBond(month, 1))
                .flatMapToDouble(Arrays::stream)
                .forEach(values);
          }
        }
      }
      return values.build().toArray();
    }
  }

  private void assertSameAsPlain(String table, String mapping, String setting) {
    double[] plain = paths();
    insurer.put("scenarios.csv", table).append("settings.csv", setting);
    if (!mapping.isEmpty()) {
      insurer.put("mapping.csv", "table,column,from,to\n" + mapping);
    }
    assertThat(paths()).containsExactly(plain, within(1e-12));
  }

  @Test
  void theScenariosAreRescaledInTheStatedOrder() {
    double[] paths = paths();
    double deflators = 0;
    double equity = 0;
    double bonds = 0;
    for (int scenario = 1; scenario <= 3; scenario++) {
      deflators += value("deflator", scenario, 4) / 3;
    }
    for (int scenario = 1; scenario <= 3; scenario++) {
      equity += value("deflator", scenario, 4) / deflators * value("equity", scenario, 4) / 3;
      bonds += value("deflator", scenario, 4) / deflators * value("25", scenario, 4) / 3;
    }
    assertThat(paths[16]).isCloseTo(value("deflator", 1, 4) / deflators, within(1e-13));
    assertThat(paths[17]).isCloseTo(value("equity", 1, 4) / equity, within(1e-13));
    assertThat(paths[19]).isCloseTo(Math.log(value("25", 1, 4) / bonds), within(1e-13));
  }

  @Test
  void rowsMayStandInAnyOrder() {
    List<String> rows = new ArrayList<>(plain(YEARS).lines().skip(1).toList());
    Collections.shuffle(rows, new Random(1));
    assertSameAsPlain(table(HEADINGS, rows), "", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\""})
  void headingsMayHoldTheSeparatorAndRatesStandForPrices(String quote) {
    String headings =
        "Trial,Timestep,ESG.CashTotalReturnIndex,ESG.Equity,~ESG.Spot(Govt, 2.5, 3)~,~ESG.Spot(Govt, 25, 3)~,~ESG.Other(A, 1)~";
    assertSameAsPlain(
        table(
            headings.replace("~", quote),
            rows(YEARS, (s, y) -> s + "," + 12 * y, "cash", "index", "spot", "spot", "spot")),
        """
        scenarios,,Trial,scenario
        scenarios,,Timestep,month
        scenarios,,ESG.CashTotalReturnIndex,cash
        scenarios,,ESG.Equity,equity
        scenarios,,"ESG.Spot(Govt, 2.5, 3)",spot_2.5
        scenarios,,"ESG.Spot(Govt, 25, 3)",spot_25
        scenarios,,"ESG.Other(A, 1)",
        """,
        "");
  }

  @Test
  void ratesMayBeContinuousAndDatesBeDates() {
    assertSameAsPlain(
        table(
            "scenario,date,deflator,equity,spot_25,spot_2.5",
            rows(
                YEARS,
                (s, y) -> s + "," + (2026 + y) + "-09-30",
                "deflator",
                "equity",
                "force",
                "force")),
        "",
        "scenario_compounding,continuous");
  }

  @ParameterizedTest
  @CsvSource({
    "%d,0,1,years",
    "%d,0,12,months",
    "%d0E-1,0,1,years",
    "Month %d,0,12,years",
    "%d-09-30,2026,1,years"
  })
  void datesMayStandAcross(String heading, int first, int step, String unit) {
    StringBuilder table = new StringBuilder("Simulation,Class,Term");
    IntStream.rangeClosed(0, YEARS)
        .forEach(y -> table.append(',').append(heading.formatted(first + step * y)));
    table.append('\n');
    for (int s = 1; s <= 3; s++) {
      table.append(across("DEF,0", "deflator", s)).append(across("Equity,", "equity", s));
      table.append(across("ZCB,25", "25", s)).append(across("zero_2.5,", "2.5", s));
      table.append(across("CREDIT,5", "spot", s));
    }
    assertSameAsPlain(
        table.toString(),
        """
        scenarios,,Simulation,scenario
        scenarios,,Class,variable
        scenarios,variable,DEF,deflator
        scenarios,variable,ZCB,zero
        scenarios,variable,CREDIT,
        """,
        "scenario_headings," + unit);
  }

  @Test
  void eachValueMayHaveItsOwnRow() {
    List<String> rows = new ArrayList<>();
    for (String variable : List.of("deflator", "equity", "2.5", "25")) {
      String name = variable.startsWith("2") ? "zero_" + variable : variable;
      rows.addAll(rows(YEARS, (s, y) -> s + "," + y + "," + name, variable));
    }
    assertSameAsPlain(table("scenario,year,variable,value", rows), "", "");
  }

  /** Each case replaces a pattern in the plain table, in which scenario 2 starts in row 12. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          ^2,4,.*\\n         | ~~        | row 16: scenario 2 lacks year 4; dates must run from 0 in years
          ^2,0,.*\\n         | ~~        | row 12: scenario 2 lacks year 0
          ^2,9,.*\\n         | ~~        | row 20: scenario 2 ends at year 8, and others at year 9
          ^2,9,(.*\\n)       | $02,10,$1 | row 22: scenario 2 has year 10, which most others lack
          ^2,4,              | 2,4.5,    | row 16: scenario 2 has month 54, which most others lack
          ^2,4,              | 2,4.3,    | row 16: year "4.3" is not a whole number of months
          ^2,4,              | 2,,       | row 16: year is missing
          ^2,4,              | 2,3,      | row 16: scenario 2 already has deflator at year 3, in row 15
          ^(2,4,[^,]*),[^,]* | $1,       | row 16: scenario 2 lacks equity at year 4
          ^(2,4,.*),[^,\\n]*$ | $1,0      | row 16: zero_25 "0" is not above zero
          ^2,4,[^,]*         | 2,4,-0.5  | row 16: deflator "-0.5" is not above zero
          ^2,0,[^,]*         | 2,0,0.98  | row 12: deflator "0.98" is not 1
          ^\\d,9,.*\\n       | ~~        | row 10: the scenarios end at year 8, and policy "P1" of tariff "SAVE" needs them to year 9
          deflator           | other     | gives no deflator
          zero_              | other_    | gives no bond's price
          zero_25            | zero_2.50 | row 1: the column zero_2.5 appears twice
          """)
  void faultsAreRefusedByRow(String pattern, String replacement, String message) {
    insurer.put("scenarios.csv", plain(YEARS).replaceAll("(?m)" + pattern, replacement));
    assertThat(insurer.problems())
        .singleElement()
        .asString()
        .startsWith("scenarios.csv")
        .contains(message);
  }

  @Test
  void whatTheTableCannotSupportIsRefusedByName() {
    insurer
        .replace("funds.csv", "BONDS,0,", "BONDS,0.1,")
        .put(
            "scenarios.csv",
            table(
                "scenario,year,deflator,zero_1",
                rows(YEARS, (s, y) -> s + "," + y, "deflator", "1")));
    assertThat(insurer.problems())
        .containsExactly("scenarios.csv: gives no equity, and fund \"BONDS\" holds it");
  }

  @Test
  void aSetThatMissesTheCurveOrLosesScenariosIsWarnedOf() {
    insurer
        .put("curve.csv", "maturity,rate\n1,0.03\n")
        .put("scenarios.csv", plain(YEARS).replaceAll("(?m)^3,", "5,"));
    assertThat(Fixtures.value(folder).warnings())
        .extracting(InputWarning::message)
        .satisfiesExactly(
            lost -> assertThat(lost).endsWith("the first that is missing is 3"),
            tests -> assertThat(tests).contains("martingale tests", "at year 1", "1.0098"),
            start -> assertThat(start).contains("starts far from the curve", "2.000%", "3.000%"));
  }

  @Test
  void aBondWithoutPricesIsWarnedOf() {
    insurer.put(
        "scenarios.csv", plain(YEARS).replace("\n", ",\n").replaceFirst(",\n", ",zero_7\n"));
    try (Bundle.Accepted bundle = insurer.open()) {
      assertThat(bundle.inputs().warnings())
          .extracting(InputWarning::message)
          .containsExactly("the column zero_7 has no values, so that term is not used");
    }
  }

  @Test
  void theCapitalsThatNeedAModelAreNamed() {
    insurer
        .replace("funds.csv", "BONDS,0,", "BONDS,0.1,")
        .append("settings.csv", "valuation_rates,yes\nrational_surrender,yes\nsensitivities,yes");
    Results results = Fixtures.value(folder);
    assertThat(results.simulation().paths()).isEqualTo(3);
    assertThat(results.notComputed())
        .extracting(NotComputed::figure)
        .contains("riskCapital.interest", "riskCapital.equity", "internalModel.bscr");
    assertThat(results.analyses().notComputed())
        .contains(new NotComputed("valuationRates", "it needs scenarios of at least 30 years"));
  }
}
