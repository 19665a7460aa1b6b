package org.riserva.bundle.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.Sample.Colour;
import org.riserva.bundle.table.Sample.Item;

class LayoutTest {
  private static final String HEADER = "item_name,sum_due,years,colour\n";

  @Test
  void everyFaultIsListedWithTheLineThatAnEditorShows() {
    assertThat(Sample.of("Title\n\n" + HEADER + "\"a\nb\",x,1.5,red\n\n,1,1,green\n").faults())
        .containsExactly(
            "items.csv, row 4: sum_due \"x\" is not a number",
            "items.csv, row 4: years \"1.5\" is not a whole number",
            "items.csv, row 7: item_name is empty",
            "items.csv, row 7: colour \"green\" is not one of red, dark_blue");
  }

  @Test
  void faultsPastTheListingAreCounted() {
    assertThat(Sample.of(HEADER + "a,x,1,red\n".repeat(Problems.LISTED_PER_FILE + 5)).faults())
        .hasSize(Problems.LISTED_PER_FILE + 1)
        .endsWith("items.csv: 5 more are not listed");
  }

  @Test
  void aFileThatIsWrongThroughoutIsGivenUpOn() {
    assertThat(Sample.of(HEADER + ",x,x,x\n".repeat(30_000)).faults())
        .contains("items.csv: has so many problems that it was not checked from row 25002 on");
  }

  @Test
  void anUnknownColumnIsAWarningAndAnUnknownSettingAFault() {
    Sample sample =
        Sample.of("item_name,yeers\na,1\n", "settings.csv", "setting,value\ncurency,EUR\n");
    assertThat(sample.warnings())
        .containsExactly(
            "items.csv, row 1: the column \"yeers\" is unknown and was not read; the nearest known name is \"years\"");
    assertThat(sample.faults())
        .containsExactly(
            "settings.csv, row 2: the setting \"curency\" is unknown; the nearest known name is \"currency\"");
  }

  @Test
  void aMissingOrRepeatedColumnOrSettingIsRefused() {
    assertThat(Sample.of("itm_name,years\na,1\n").faults())
        .singleElement()
        .asString()
        .contains("item_name is missing", "\"itm_name\"");
    assertThat(Sample.of("item_name,years,Years\na,1,2\n").faults())
        .singleElement()
        .asString()
        .contains("years appears twice");
    assertThat(
            Sample.of(
                    HEADER + "a,,,\n",
                    "settings.csv",
                    "setting,value\ncurrency,EUR\nCurrency,USD\n")
                .faults())
        .containsExactly("settings.csv, row 3: setting \"Currency\" is already set in row 2");
  }

  @Test
  void theMappingTranslatesFilesHeadingsAndCodes() {
    String mapping =
        """
        table;column;from;to
        ;;Bestand.csv;items
        items;;Nummer;item_name
        ;;Farbe;colour
        items;;Laufzeit;years
        items;;Filiale;
        ;colour;Rot;red
        items;years;99;
        """;
    String table = "NUMMER;Farbe;Laufzeit;Filiale\na;ROT;99;Wien\nb;dark blue;5;Graz\n";
    Sample sample =
        Sample.of(
            Map.of("Mapping.csv", mapping.getBytes(UTF_8), "bestand.csv", table.getBytes(UTF_8)));
    assertThat(sample.accepted())
        .containsExactly(
            new Item("a", null, null, null, null, Colour.RED),
            new Item("b", null, null, 5, null, Colour.DARK_BLUE));
    assertThat(sample.warnings()).isEmpty();
  }

  @Test
  void aMappingToNothingKnownOrToTwoThingsIsRefused() {
    assertThat(
            Sample.of(HEADER + "a,,,\n", "mapping.csv", "from,to\nFarbe,color\nX,years\nx,colour\n")
                .faults())
        .containsExactly(
            "mapping.csv, row 2: to \"color\" is not a known column; the nearest known name is \"colour\"",
            "mapping.csv, row 4: from \"x\" is already translated to \"years\"");
  }

  @Test
  void aRowSortedAboveTheHeadingsIsNotTakenForATitle() {
    assertThat(Sample.of("a,1,2,red\n" + HEADER + "z,1,2,red\n").faults())
        .containsExactly("items.csv, row 1: looks like a row of data, but is above the headings");
  }

  @Test
  void aBareCommaInANumberIsCaughtEvenIfOnlyEmptyCellsSpillOver() {
    assertThat(Sample.of(HEADER + "a,1,,\nb,1234,5,,\n").faults())
        .singleElement()
        .asString()
        .contains("row 3", "comma inside a number");
    assertThat(Sample.of(HEADER + "a,1,5,7,red\n").faults())
        .singleElement()
        .asString()
        .contains("more cells", "\"red\"");
  }

  @Test
  void aShortRowIsRefusedUnlessTheWholeFileDropsEmptyEnds() {
    assertThat(Sample.of(HEADER + "a,1,,\nb,1,2\n").faults())
        .singleElement()
        .asString()
        .contains("row 3", "fewer cells");
    assertThat(Sample.of(HEADER + "a,1,2,red\nb,12").faults())
        .singleElement()
        .asString()
        .contains("cut short");
    Sample trimmed = Sample.of(HEADER + "a,1\nb,1,2,red\nc,1,2");
    assertThat(trimmed.accepted()).hasSize(3);
    assertThat(trimmed.warnings()).hasSize(1);
  }

  @Test
  void aStrayQuoteInAnUnreadColumnDoesNotSwallowRows() {
    assertThat(Sample.of("item_name,years,remark\na,1,\"open\nb,2,fine\n").faults())
        .singleElement()
        .asString()
        .contains("row 2", "quotation mark");
  }

  @Test
  void emptyFilesAndTablesAreNamedAsSuch() {
    assertThat(Sample.of("").faults()).containsExactly("items.csv: is empty");
    assertThat(Sample.of(HEADER).faults())
        .containsExactly("items.csv: has no rows below its headings");
    assertThat(Sample.of("a,1\n").faults())
        .singleElement()
        .asString()
        .contains("no row of headings");
  }

  @Test
  void aMisspeltFileIsPointedOutAndTwoFilesForOneTableAreRefused() {
    Sample misspelt = Sample.of(Map.of("itmes.csv", HEADER.getBytes(UTF_8)));
    assertThat(misspelt.faults())
        .singleElement()
        .asString()
        .startsWith("items: this table is missing");
    assertThat(misspelt.warnings())
        .singleElement()
        .asString()
        .startsWith("itmes.csv")
        .endsWith("\"items\"");
    assertThat(Sample.of(HEADER + "a,,,\n", "Items.txt", HEADER + "b,,,\n").faults())
        .singleElement()
        .asString()
        .contains("keep one");
  }

  @Test
  void aFileOfTwoEncodingsIsRefusedAtItsLine() {
    String utf8 = new String("Società,,,\n".getBytes(UTF_8), ISO_8859_1);
    assertThat(
            Sample.of(Map.of("items.csv", (HEADER + utf8 + "Müller,,,\n").getBytes(ISO_8859_1)))
                .faults())
        .singleElement()
        .asString()
        .startsWith("items.csv, row 3: mixes UTF-8");
  }

  @Test
  void aMessageCannotSteerTheTerminal() {
    assertThat(Sample.of(HEADER + "a\u001b[2J,,,\n").faults())
        .singleElement()
        .asString()
        .contains("control character")
        .doesNotContain("\u001b");
  }
}
