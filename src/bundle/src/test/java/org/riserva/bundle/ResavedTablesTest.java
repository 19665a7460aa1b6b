package org.riserva.bundle;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every kind of table, saved as people and their programs save it, gives the same figures. */
class ResavedTablesTest {

  enum Saving {
    GERMAN_EXCEL(
        (name, text) ->
            Map.of(
                name + ".csv",
                german(text).replace("\n", "\r\n").getBytes(Charset.forName("windows-1252")))),
    UNICODE_TEXT((name, text) -> Map.of(name + ".txt", text.replace(',', '\t').getBytes(UTF_16))),
    QUOTED_WITH_MARK(
        (name, text) ->
            Map.of(
                name + ".csv", ("\uFEFF" + text.replaceAll("[^,\n]+", "\"$0\"")).getBytes(UTF_8))),
    TITLED_AND_PADDED(
        (name, text) ->
            Map.of(
                name + ".CSV",
                ("Extract of the quarter\n\n" + text.replace("\n", ",\n") + ",,\n\n")
                    .getBytes(UTF_8))),
    NOISY_DIGITS(
        (name, text) ->
            Map.of(
                name + ".csv",
                Pattern.compile("\\d\\.\\d+(?=[,\n])")
                    .matcher(text)
                    .replaceAll(number -> number.group() + "0000000000000001")
                    .getBytes(UTF_8))),
    WORKBOOK((name, text) -> Map.of(name + ".xlsx", Fixtures.sheets("Sheet1", text, "Sheet2", "")));

    @SuppressWarnings("ImmutableEnumChecker")
    private final BiFunction<String, String, Map<String, byte[]>> save;

    Saving(BiFunction<String, String, Map<String, byte[]>> save) {
      this.save = save;
    }

    private static String german(String text) {
      return text.replace(',', ';')
          .replaceAll("(\\d)\\.(\\d)", "$1,$2")
          .replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)", "$3.$2.$1");
    }
  }

  /** A warning names its file and row, which a saving may change. */
  private static String figures(Map<String, byte[]> files) throws IOException {
    return EveryTable.open(files, EveryTable::results).replaceAll("\"(file|row)\": .*", "");
  }

  @ParameterizedTest
  @EnumSource
  void givesTheFiguresOfTheCleanFiles(Saving saving) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    EveryTable.texts().forEach((name, text) -> files.putAll(saving.save.apply(name, text)));
    assertThat(figures(files)).isEqualTo(figures(EveryTable.files(EveryTable.texts())));
  }

  @Test
  void soDoesOneWorkbook() throws IOException {
    assertThat(figures(Map.of("all.xlsx", Fixtures.sheets(EveryTable.texts()))))
        .isEqualTo(figures(EveryTable.files(EveryTable.texts())));
  }

  @Test
  void aWorkbooksNameDoesNotReachItsWarnings() throws IOException {
    byte[] workbook = Fixtures.sheets(EveryTable.texts());
    assertThat(EveryTable.open(Map.of("q3.xlsx", workbook), EveryTable::results))
        .contains("\"file\": \"sheet quotes\"")
        .isEqualTo(EveryTable.open(Map.of("final.xlsx", workbook), EveryTable::results));
  }
}
