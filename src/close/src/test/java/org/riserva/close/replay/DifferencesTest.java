package org.riserva.close.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.evidence.Entries;

class DifferencesTest {
  private static final String ROWS = "policy,tariff,put\nP1,T,1.0000\n";

  @TempDir Path recorded;
  @TempDir Path recomputed;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "engineVersion":"1"                     | "engineVersion":"2"
          "a":1                                   | "a":1,"b":{"c":2}
          "a":null                                | "a":{"c":2}
          "a":12000000000.01                      | "a":12000000000.02
          "a":250.001                             | "a":250.002
          "a":0.0                                 | "a":-4.6E-10
          "notes":["old"],"notComputed":[{"f":1}] | "notes":["new","old"],"notComputed":[]
          "a":[{"name":"x","v":1}]                | "a":[{"name":"w","v":7},{"name":"x","v":1,"u":2}]
          "a":[{"year":1,"v":1}]                  | "a":[{"year":1.0,"v":1,"u":2}]
          """)
  void additionsWordingAndRoundingDifferOnlyUnderTheSameEngine(String before, String after)
      throws IOException {
    assertThat(results(before, after, Strictness.ANOTHER_ENGINE).verdict())
        .isEqualTo(Verdict.SAME_FIGURES);
    Differences strict = results(before, after, Strictness.SAME_ENGINE);
    assertThat(strict.verdict()).isEqualTo(Verdict.DIFFERENT_UNDER_SAME_ENGINE);
    assertThat(strict.largest()).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "a":1000000.00            | "a":1000000.01            | a: recorded 1000000.00, recomputed 1000000.01
          "ratio":1.85              | "ratio":1.85001           | ratio: recorded 1.85, recomputed 1.85001
          "a":{"b":0}               | "a":null                  | a.b: recorded 0, recomputed nothing
          "a":5                     | "a":null                  | a: recorded 5, recomputed null
          "a":5                     | "a":{"b":5}               | a: recorded 5, recomputed several figures
          "holds":true              | "holds":false             | holds: recorded true, recomputed false
          "a":[0.5]                 | "a":[0.5,0.25]            | a[1]: recorded nothing, recomputed 0.25
          "a":[{"year":1,"v":3}]    | "a":[{"year":1,"v":3},{"year":2,"v":9}] | a[2].v: recorded nothing, recomputed 9
          "a":[{"r":"x","s":null,"v":1},{"r":"x","s":"y","v":2}] | "a":[{"r":"x","s":"y","v":3},{"r":"x","s":null,"v":1}] | a[x, y].v: recorded 2, recomputed 3
          """)
  void aFigureThatMovedOrIsGoneDiffersUnderAnyEngine(String before, String after, String largest)
      throws IOException {
    Differences found = results(before, after, Strictness.ANOTHER_ENGINE);
    assertThat(found.verdict()).isEqualTo(Verdict.DIFFERENT_UNDER_ANOTHER_ENGINE);
    assertThat(found.largest().get(0)).hasToString("results.json, " + largest);
  }

  @Test
  void filesThatRecordNothingAreNotReproduced() throws IOException {
    for (String empty : List.of("", "{}", "null", "{\"reserves\":")) {
      write(recorded, empty, "");
      write(recomputed, json("\"a\":1"), ROWS);
      assertThat(Differences.between(recorded, recomputed, Strictness.ANOTHER_ENGINE).largest())
          .map(Difference::file)
          .contains(Entries.RESULTS, Entries.POLICIES);
    }
  }

  @Test
  void aPolicyMayGainColumnsAndTurnItsLastDigit() throws IOException {
    assertThat(policies(ROWS, "policy,tariff,call,put\nP1,T,9,1.0001\n").verdict())
        .isEqualTo(Verdict.SAME_FIGURES);
    assertThat(policies(ROWS, "policy,tariff,put\nP1,T,1.0002\n").count()).isOne();
    assertThat(policies(ROWS, "policy,tariff,call\nP1,T,1.0000\n").count()).isOne();
    assertThat(policies(ROWS, ROWS + "P2,T,0.0000\n").count()).isEqualTo(3);
    assertThat(policies("policy,tariff\n1,T\n", "policy,tariff\n1.0,T\n").count()).isOne();
  }

  @Test
  void aDifferenceNamesItsPolicyWhateverTheNameHolds() throws IOException {
    String rows = "policy,traditional\n\"A,\n1\",";
    assertThat(policies(rows + "1.0000\n\"B\"x\n", rows + "2.0000\n").largest())
        .map(Object::toString)
        .containsExactly(
            "policies.csv, policy A,\n1, traditional: recorded 1.0000, recomputed 2.0000",
            "policies.csv, policy Bx, policy: recorded Bx, recomputed nothing");
  }

  @Test
  void cashFlowsAreComparedByPeriodWhereTheyWereRecorded() throws IOException {
    String headings = "tariff,first_month,deaths\n";
    Files.writeString(recomputed.resolve(Entries.CASH_FLOWS), headings + "A,1,5\nB,1,7\nB,2,9\n");
    assertThat(policies(ROWS, ROWS).verdict()).isEqualTo(Verdict.SAME_BYTES);

    Files.writeString(
        recorded.resolve(Entries.CASH_FLOWS), headings + "A,1,5\nA,2,1\nB,1,7.0001\nB,2,6\n");
    assertThat(policies(ROWS, ROWS).largest())
        .map(Object::toString)
        .startsWith(
            "cashflows.csv, cashflows[B, month 2].deaths: recorded 6, recomputed 9",
            "cashflows.csv, cashflows[A, month 2].deaths: recorded 1, recomputed nothing")
        .noneMatch(line -> line.contains("month 1"));

    Files.delete(recomputed.resolve(Entries.CASH_FLOWS));
    assertThat(policies(ROWS, ROWS).verdict()).isEqualTo(Verdict.DIFFERENT_UNDER_ANOTHER_ENGINE);
  }

  @Test
  void theLargestAreListedWhereverTheyStand() throws IOException {
    Differences found = policies(rising(0), rising(1));
    assertThat(found.count()).isEqualTo(700);
    assertThat(found.largest())
        .map(Difference::policy)
        .hasSize(500)
        .startsWith("P700")
        .endsWith("P201");
  }

  @Test
  void aCorrectionLiesBetweenVersionsAndNamesWhatItMoves() {
    Correction correction = new Correction("0.10.0", List.of("tariffs.reserves", "put"), "Text.");
    assertThat(correction.separates("0.9.3", "0.10.0")).isTrue();
    assertThat(correction.separates("1.0.0", "0.2.0")).isTrue();
    assertThat(correction.separates("0.10.0", "0.11.0")).isFalse();
    assertThat(correction.separates("0.1.0", "0.9.0")).isFalse();
    assertThat(List.of("tariffs[A.1].reserves.firstOrder", "put_benefits", "tariffs[A].vbif"))
        .map(figure -> correction.explains(new Difference("", "", figure, "1", "2", 1)))
        .containsExactly(true, true, false);
  }

  @Test
  void everyCorrectionIsFilledIn() throws IOException {
    for (Correction correction : Correction.all()) {
      assertThat(correction.version()).matches("\\d+\\.\\d+\\.\\d+");
      assertThat(correction.text()).endsWith(".");
    }
  }

  private static String rising(int step) {
    return IntStream.rangeClosed(1, 700)
        .mapToObj(row -> "P" + row + "," + row * step + "\n")
        .collect(Collectors.joining("", "policy,put\n", ""));
  }

  private Differences results(String before, String after, Strictness strictness)
      throws IOException {
    write(recorded, json(before), ROWS);
    write(recomputed, json(after), ROWS);
    return Differences.between(recorded, recomputed, strictness);
  }

  private Differences policies(String before, String after) throws IOException {
    write(recorded, "{}", before);
    write(recomputed, "{}", after);
    return Differences.between(recorded, recomputed, Strictness.ANOTHER_ENGINE);
  }

  private static String json(String keys) {
    return "{\"reserves\":{\"traditional\":1}," + keys + "}";
  }

  private static void write(Path folder, String results, String policies) throws IOException {
    Files.writeString(folder.resolve(Entries.RESULTS), results);
    Files.writeString(folder.resolve(Entries.POLICIES), policies);
  }
}
