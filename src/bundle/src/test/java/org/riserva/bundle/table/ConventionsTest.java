package org.riserva.bundle.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.bundle.table.Sample.Item;

class ConventionsTest {
  private static final String AMOUNTS = "item_name;sum_due\n";
  private static final String DATES = "item_name;due_date\n";

  private static List<Double> amounts(Sample sample) {
    return sample.accepted().stream().map(Item::amount).toList();
  }

  @Test
  void theLastRowOfALongColumnSettlesItsFirst() {
    String rows = "a;1.234\n" + "b;7\n".repeat(3_000);
    assertThat(amounts(Sample.of(AMOUNTS + rows + "c;2,5\n"))).startsWith(1234.0).endsWith(2.5);
    assertThat(amounts(Sample.of(AMOUNTS + rows + "c;2.5\n"))).startsWith(1.234).endsWith(2.5);
  }

  @Test
  void anotherColumnSettlesOneThatShowsNothing() {
    assertThat(amounts(Sample.of("item_name;sum_due;yearly_rate\na;1.234;0,03\n")))
        .containsExactly(1234.0);
  }

  @Test
  void anAmbiguousNumberIsRefusedUntilTheSettingSettlesIt() {
    assertThat(Sample.of(AMOUNTS + "a;1.234\n").faults())
        .containsExactly(
            "items.csv, row 2: sum_due \"1.234\" could have decimals or a thousands separator; set"
                + " decimal_mark to point or comma in the settings");
    assertThat(
            amounts(
                Sample.of(
                    AMOUNTS + "a;1.234\n", "settings.csv", "setting,value\ndecimal_mark,comma\n")))
        .containsExactly(1234.0);
  }

  @Test
  void plainCsvHasADecimalPointButItsQuotedCommasStayAmbiguous() {
    assertThat(amounts(Sample.of("item_name,sum_due\na,1.234\n"))).containsExactly(1.234);
    assertThat(Sample.of("item_name,sum_due\na,\"1,234\"\n").faults())
        .singleElement()
        .asString()
        .contains("decimal_mark");
  }

  @Test
  void theOddCellIsBlamedEvenIfItComesFirst() {
    assertThat(Sample.of(AMOUNTS + "a;1.5\nb;2,5\nc;3,5\n").faults())
        .containsExactly(
            "items.csv, row 2: sum_due \"1.5\" does not fit the decimal comma of its column");
  }

  @Test
  void oneSlipDoesNotTurnThousandsIntoUnits() {
    Sample sample = Sample.of("item_name;sum_due;yearly_rate\na;12.000;0,03\nb;13.00;0,02\n");
    assertThat(sample.faults())
        .singleElement()
        .asString()
        .contains("row 2", "\"12.000\"", "decimal_mark");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NaN", "inf", "n/a", "#DIV/0!", "about 5", "1.2.3", "12,34.5", "1 2", "--1", "(5", "1e999",
        "5%", "0x10", "1d", "-", "."
      })
  void whatIsNoAmountIsRefusedAndQuoted(String cell) {
    assertThat(Sample.of(AMOUNTS + "a;" + cell + "\n").faults())
        .singleElement()
        .asString()
        .startsWith("items.csv, row 2: sum_due \"" + cell + "\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "EUR 1 234,50|1234.5",
        "1'234.5|1234.5",
        "−7|-7",
        "１２|12",
        "-€5|-5",
        "€ (5)|-5",
        "€ -|0",
        ",5|0.5",
        "1.234.567|1234567",
        "0.1234567890123456789|0.123456789012346"
      })
  void readsNumbersAsPeopleWriteThem(String cell, double value) {
    assertThat(amounts(Sample.of(AMOUNTS + "a;" + cell + "\n"))).containsExactly(value);
  }

  @Test
  void anAmountInAnotherCurrencyIsRefused() {
    Sample sample =
        Sample.of(
            AMOUNTS + "a;€5\nb;$5\nc;5 CHF\n", "settings.csv", "setting,value\ncurrency,eur\n");
    assertThat(sample.faults())
        .hasSize(2)
        .allMatch(fault -> fault.endsWith("is not in the bundle's currency, EUR"));
  }

  @Test
  void aRateOfThreeIsTakenForAPercentageWithoutItsSign() {
    assertThat(Sample.of("item_name,yearly_rate\na,3\n").faults())
        .containsExactly(
            "items.csv, row 2: yearly_rate \"3\" is outside the plausible range, -0.5 to 0.5; if it is"
                + " a percentage, write 3% or 0.03");
  }

  @Test
  void aPercentSignInTheHeadingIsNotTrusted() {
    assertThat(Sample.of("item_name,Yearly rate (%)\na,0.25\nb,0.25%\n").faults())
        .singleElement()
        .asString()
        .contains("row 2", "the heading has a %");
  }

  @Test
  void oneDayAboveTwelveSettlesTheOrderOfAColumn() {
    assertThat(Sample.of(DATES + "a;01/02/2024\nb;13/02/2024\n").accepted().get(0).day())
        .isEqualTo("2024-02-01");
    assertThat(Sample.of(DATES + "a;01/02/2024\nb;02/13/2024\n").accepted().get(0).day())
        .isEqualTo("2024-01-02");
    assertThat(Sample.of(DATES + "a;01/02/2024\n").faults())
        .singleElement()
        .asString()
        .contains("date_order");
    assertThat(Sample.of(DATES + "a;13/02/2024\nb;14/02/2024\nc;02/13/2024\n").faults())
        .singleElement()
        .asString()
        .contains("row 4", "has the day first");
  }

  @Test
  void aTwoDigitYearNeedsItsCentury() {
    String table = DATES + "a;31.12.29\nb;31.12.30\n";
    assertThat(Sample.of(table).faults())
        .hasSize(2)
        .allMatch(fault -> fault.contains("two_digit_years_from"));
    assertThat(
            Sample.of(table, "settings.csv", "setting,value\ntwo_digit_years_from,1930\n")
                .accepted())
        .extracting(item -> item.day().getYear())
        .containsExactly(2029, 1930);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "45351",
        "45351,75",
        "29 feb 2024",
        "29. Februar 2024",
        "29-févr.-2024",
        "29FEB2024",
        "2024-02-29T00:00:00Z",
        "2/29/2024 12:00:00 AM"
      })
  void readsDatesAsPeopleWriteThem(String cell) {
    assertThat(Sample.of(DATES + "a;" + cell + "\n").accepted().get(0).day())
        .isEqualTo(LocalDate.of(2024, 2, 29));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1965",
        "0",
        "06.1965",
        "2023-02-29",
        "31/31/2020",
        "9999-12-31",
        "2024-02",
        "2024-02-28T23:00:00Z",
        "2024-02-"
      })
  void whatIsNoDateIsRefusedAndQuoted(String cell) {
    assertThat(Sample.of(DATES + "a;" + cell + "\n").faults())
        .singleElement()
        .asString()
        .contains('"' + cell + '"');
  }

  @Test
  void aColumnThatASpreadsheetHalfConvertedGetsAWarning() {
    assertThat(Sample.of(DATES + "a;45293\nb;13/02/2024\n").warnings())
        .singleElement()
        .asString()
        .contains("swapped");
  }
}
