package org.riserva.bundle.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.bundle.Fixtures;
import org.riserva.bundle.SmallInsurer;

/** What counts as a further part of a table, and what must not. */
class PartsTest {
  private static final String FIRST = "item_name,sum_due\nA,1\nB,2\n";
  private static final String SECOND = "item_name,sum_due\nC,3\n";

  private static List<String> names(Sample sample) {
    return sample.accepted().stream().map(Sample.Item::name).toList();
  }

  @Test
  void partsAreReadInTheOrderOfTheirNumbers() {
    Map<String, byte[]> files = new TreeMap<>();
    IntStream.rangeClosed(0, 10)
        .forEach(
            i ->
                files.put(
                    "items_" + i + ".csv", ("item_name,sum_due\nN" + i + ",1\n").getBytes(UTF_8)));
    assertThat(names(Sample.of(files))).hasSize(11).startsWith("N0", "N1", "N2").endsWith("N10");
    files.remove("items_4.csv");
    assertThat(Sample.of(files).faults())
        .containsExactly("items_5.csv: is part 5 of the table items, but part 4 is missing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"items_2025.csv", "items_25.csv"})
  void anotherYearsFileIsNoPart(String name) {
    Sample sample = Sample.of(FIRST, name, SECOND);
    assertThat(names(sample)).containsExactly("A", "B");
    assertThat(sample.warnings()).singleElement().asString().startsWith(name).contains("not read");
  }

  @Test
  void aCopyDoesNotCountTwice() {
    Sample sample = Sample.of(FIRST, "items (1).csv", FIRST.replace("2", "2.5"));
    assertThat(names(sample)).containsExactly("A", "B");
    assertThat(sample.warnings()).singleElement().asString().contains("another version");
  }

  @Test
  void aSheetWithANameOfItsOwnIsReadWithAWarningOrSkipped() {
    Map<String, byte[]> files =
        new TreeMap<>(Map.of("items.xlsx", Fixtures.sheets("current", FIRST, "lapsed", SECOND)));
    assertThat(names(Sample.of(files))).containsExactly("A", "B", "C");
    assertThat(Sample.of(files).warnings())
        .singleElement()
        .asString()
        .contains("sheet lapsed: was read as more rows");
    files.put("mapping.csv", "from,to\nlapsed,\n".getBytes(UTF_8));
    assertThat(names(Sample.of(files))).containsExactly("A", "B");
    assertThat(Sample.of(files).warnings()).isEmpty();
  }

  @Test
  void aPartThatLacksAColumnDrawsAWarning() {
    assertThat(Sample.of(FIRST, "items_2.csv", "item_name,years\nC,3\n").warnings())
        .anyMatch(warning -> warning.startsWith("items_2.csv, row 1: lacks \"sum_due\""));
  }

  @Test
  void aPolicyInTwoPartsIsRefusedWithBothPlaces(@TempDir Path folder) {
    String rows =
        "P9,OWN,F,1980-11-23,2018-09-14,10,1000,,,3\nP2,OWN,F,1980-11-23,2018-09-14,10,1000,,,3\n";
    assertThat(
            new SmallInsurer(folder)
                .put("policies_2.csv", SmallInsurer.POLICY_HEADINGS + rows)
                .problems())
        .containsExactly(
            "policies_2.csv, row 3: policy \"P2\" is repeated: it is also in policies.csv, row 3");
  }

  @Test
  void anOldExcelWorkbookIsNamed() {
    byte[] start = HexFormat.of().parseHex("d0cf11e0a1b11ae10000");
    for (Sample sample :
        List.of(
            Sample.ofUpload(start),
            Sample.of(Map.of("items.xls", start, "other.txt", new byte[0])))) {
      assertThat(sample.faults())
          .singleElement()
          .asString()
          .contains("Excel 97-2003", "save it as .xlsx");
    }
  }
}
