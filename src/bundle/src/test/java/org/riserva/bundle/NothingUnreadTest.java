package org.riserva.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.riserva.bundle.problem.Problem;

/** Data that is planted anywhere in a bundle is used, refused, or named in a warning. */
class NothingUnreadTest {
  private static final String FOREIGN = "treaty,share\nPLANTED,0.5\nOTHER,0.25\n";

  /** Where to plant data that belongs to no table, given a table to put it near. */
  enum Spot {
    COLUMN,
    COLUMN_WITHOUT_HEADING,
    ROWS_ABOVE,
    ROWS_BELOW,
    FILE,
    NUMBERED_FILE,
    DATED_FILE,
    FILE_IN_FOLDER,
    FILE_IN_MORTALITY,
    FILE_OF_OTHER_FORMAT,
    FILE_CALLED_NOTES,
    SHEET_BEFORE,
    SHEET_AFTER,
    SHEET_OF_BUNDLE,
    SHEET_CALLED_NOTES
  }

  /** How a table's last rows are moved to a part of their own. */
  enum Split {
    NUMBERED_FILES,
    FURTHER_FILE,
    FURTHER_WORKBOOK,
    FURTHER_SHEET,
    SHEET_OF_BUNDLE
  }

  @Provide
  Arbitrary<String> tables() {
    return Arbitraries.of(EveryTable.texts().keySet());
  }

  @Provide
  Arbitrary<String> extracts() {
    return Arbitraries.of(
        EveryTable.texts().keySet().stream()
            .filter(name -> !name.matches("mortality_[A-Z]+|settings|mapping"))
            .toList());
  }

  private static List<String> messages(Bundle bundle) {
    List<Problem> all = new ArrayList<>(bundle.warnings());
    if (bundle instanceof Bundle.Rejected rejected) {
      all.addAll(rejected.problems());
    }
    return Fixtures.lines(all);
  }

  @Property(tries = 100)
  void foreignDataIsNamed(@ForAll("tables") String table, @ForAll Spot spot) throws IOException {
    Map<String, String> texts = EveryTable.texts();
    String text = texts.get(table);
    Map<String, byte[]> files = EveryTable.files(texts);
    String sign =
        switch (spot) {
          case COLUMN -> put(files, table + ".csv", column(text, "planted"), "planted");
          case COLUMN_WITHOUT_HEADING -> put(files, table + ".csv", column(text, ""), table);
          case ROWS_ABOVE -> put(files, table + ".csv", FOREIGN + text, table);
          case ROWS_BELOW -> put(files, table + ".csv", text + "\n" + FOREIGN, table);
          case FILE -> put(files, "planted.csv", FOREIGN, "planted.csv");
          case NUMBERED_FILE -> put(files, table + "_2.csv", FOREIGN, table + "_2");
          case DATED_FILE -> put(files, table + "_2025.csv", text, table + "_2025");
          case FILE_IN_FOLDER ->
              put(files, "a/b/c/d/e/" + table + ".csv", text, "a/b/c/d/e/" + table);
          case FILE_IN_MORTALITY -> put(files, "mortality/planted.csv", text, "mortality/planted");
          case FILE_OF_OTHER_FORMAT -> put(files, table + ".json", text, table + ".json");
          case FILE_CALLED_NOTES -> put(files, "notes.txt", FOREIGN, "notes.txt");
          case SHEET_BEFORE ->
              workbook(files, table, Fixtures.sheets("planted", FOREIGN, "data", text), "planted");
          case SHEET_AFTER ->
              workbook(files, table, Fixtures.sheets("data", text, "planted", FOREIGN), "planted");
          case SHEET_CALLED_NOTES ->
              workbook(files, table, Fixtures.sheets("data", text, "notes", FOREIGN), "notes");
          case SHEET_OF_BUNDLE -> {
            texts.put(table + " old", text);
            files = Map.of("all.xlsx", Fixtures.sheets(texts));
            yield table + " old";
          }
        };
    List<String> added = new ArrayList<>(EveryTable.open(files, NothingUnreadTest::messages));
    added.removeAll(CLEAN);
    assertThat(added).as("%s of %s", spot, table).anyMatch(message -> message.contains(sign));
  }

  private static final List<String> CLEAN = clean(NothingUnreadTest::messages);
  private static final String RESULTS = clean(EveryTable::results);

  private static <T> T clean(Function<Bundle, T> reader) {
    try {
      return EveryTable.open(EveryTable.files(EveryTable.texts()), reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Property(tries = 30)
  void aContinuedTableGivesTheSameResults(
      @ForAll("extracts") String table, @ForAll Split split, @ForAll boolean headed)
      throws IOException {
    Map<String, String> texts = EveryTable.texts();
    List<String> lines = texts.get(table).lines().toList();
    String first = String.join("\n", lines.subList(0, lines.size() - 1)) + "\n";
    // Without a number or a date, a row cannot be told from a title.
    boolean needsHeadings = headed || table.equals("mortality_bases");
    String rest = (needsHeadings ? lines.get(0) + "\n" : "") + lines.get(lines.size() - 1) + "\n";
    texts.put(table, first);
    Map<String, byte[]> files = EveryTable.files(texts);
    switch (split) {
      case NUMBERED_FILES -> {
        files.put(table + "-part01.csv", files.remove(table + ".csv"));
        files.put(table + "-part02.csv", rest.getBytes(UTF_8));
      }
      case FURTHER_FILE -> files.put(table + "2.csv", rest.getBytes(UTF_8));
      case FURTHER_WORKBOOK -> files.put(table + "_2.xlsx", Fixtures.sheets(table, rest));
      case FURTHER_SHEET ->
          workbook(files, table, Fixtures.sheets("Foglio1", first, "Foglio2", rest), "");
      case SHEET_OF_BUNDLE -> {
        texts.put(table + " (2)", rest);
        files = Map.of("all.xlsx", Fixtures.sheets(texts));
      }
    }
    String place = "\"file\": .*";
    assertThat(EveryTable.open(files, EveryTable::results).replaceAll(place, ""))
        .isEqualTo(RESULTS.replaceAll(place, ""));
  }

  private static String column(String text, String heading) {
    int end = text.indexOf('\n', text.startsWith(",") ? text.indexOf('\n') + 1 : 0);
    return text.substring(0, end)
        + ","
        + heading
        + "\n"
        + text.substring(end + 1).replace("\n", ",0.5\n");
  }

  private static String put(Map<String, byte[]> files, String name, String text, String sign) {
    files.put(name, text.getBytes(UTF_8));
    return sign;
  }

  private static String workbook(
      Map<String, byte[]> files, String table, byte[] bytes, String sign) {
    files.remove(table + ".csv");
    files.put(table + ".xlsx", bytes);
    return sign;
  }
}
