package org.riserva.bundle.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.riserva.bundle.Fixtures;
import org.riserva.bundle.problem.BadInput;

/** What came of reading a table that has one column of each kind. */
record Sample(List<Item> items, List<String> faults, List<String> warnings) {

  enum Colour {
    RED,
    DARK_BLUE
  }

  record Item(
      String name, Double amount, Double rate, Integer years, LocalDate day, Colour colour) {}

  static final Column<String> NAME = Column.text("item_name", "").required();
  static final Column<Double> AMOUNT = Column.amount("sum_due", "");
  static final Column<Double> RATE = Column.rate("yearly_rate", "").between(-0.5, 0.5);
  static final Column<Integer> YEARS = Column.whole("years", "");
  static final Column<LocalDate> DAY = Column.date("due_date", "");
  static final Column<Colour> COLOUR = Column.choice("colour", "", Colour.class);
  static final Table TABLE = Table.of("items", "", NAME, AMOUNT, RATE, YEARS, DAY, COLOUR);
  static final Subject SUBJECT =
      new Subject("", List.of(Column.text("currency", "")), List.of(TABLE));

  static Sample of(String csv) {
    return of(Map.of("items.csv", csv.getBytes(UTF_8)));
  }

  static Sample of(String csv, String otherFile, String otherText) {
    return of(Map.of("items.csv", csv.getBytes(UTF_8), otherFile, otherText.getBytes(UTF_8)));
  }

  static Sample of(Map<String, byte[]> files) {
    return ofUpload(Fixtures.zip(files));
  }

  static Sample ofUpload(byte[] bytes) {
    try {
      Path file = Files.write(Files.createTempFile("sample", ".upload"), bytes);
      try {
        return at(file);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Sample at(Path path) {
    List<Item> items = new ArrayList<>();
    try (Tables tables = Tables.open(path, List.of(SUBJECT))) {
      tables.read(
          TABLE,
          row ->
              items.add(
                  new Item(
                      row.get(NAME),
                      row.get(AMOUNT, null),
                      row.get(RATE, null),
                      row.get(YEARS, null),
                      row.get(DAY, null),
                      row.get(COLOUR, null))));
      tables.finish();
      return new Sample(
          items,
          Fixtures.lines(tables.problems().faults()),
          Fixtures.lines(tables.problems().warnings()));
    } catch (BadInput e) {
      return new Sample(List.of(), List.of(e.getMessage()), List.of());
    }
  }

  /** The items of a table that must have been read without a fault. */
  List<Item> accepted() {
    if (!faults.isEmpty()) {
      throw new AssertionError("refused: " + faults);
    }
    return items;
  }
}
