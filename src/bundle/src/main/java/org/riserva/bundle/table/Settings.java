package org.riserva.bundle.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.riserva.bundle.file.Cells;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;

/**
 * Gathers the rows of the settings table and reads them as one row with a column for each setting,
 * so that settings are typed, checked and quoted just as other cells are.
 */
final class Settings {
  private static final Column<String> NAME =
      Column.text("setting", "The setting's name.").required();
  private static final Column<String> VALUE =
      Column.note("value", "Its value. Empty is the same as leaving the row out.");
  private static final Column<String> NOTE = Column.note("note", "Free text, which is not used.");

  static final Table TABLE =
      Table.of(
          "settings", "One row for each setting. An unknown one is refused.", NAME, VALUE, NOTE);

  private record Entry(String text, boolean stored, Place place) {}

  private final List<Column<?>> declared;
  private final Problems problems;
  private final Map<String, Entry> entries = new HashMap<>();
  private char separator = ',';
  private boolean countsFrom1904;

  Settings(List<Column<?>> declared, Problems problems) {
    this.declared = declared;
    this.problems = problems;
  }

  /** Takes the rows of the settings table. */
  void read(Header header, Mapping mapping) {
    int position = header.names().indexOf(VALUE.name());
    if (position < 0) {
      throw new BadInput(header.place(), "the column " + VALUE + " is missing");
    }
    refuseSettingsAbove(header);
    new TableReader(header, mapping, problems)
        .read(
            Dialect.UNSTATED,
            1,
            (row, cells) -> {
              separator = cells.separator();
              countsFrom1904 = cells.countsFrom1904();
              if (row.isSound() && isKnown(row.get(NAME), row.place())) {
                boolean stored = cells.isNumber(position);
                Entry entry = new Entry(row.get(VALUE, ""), stored, row.place());
                Entry earlier = entries.putIfAbsent(Names.key(row.get(NAME)), entry);
                if (earlier != null) {
                  row.refuse(NAME, "is already set in " + earlier.place().seenFrom(row.place()));
                }
              }
            });
  }

  private void refuseSettingsAbove(Header header) {
    int position = Math.max(0, header.names().indexOf(NAME.name()));
    try (Cells cells = header.grid().cells()) {
      while (cells.next() && cells.row() < header.row()) {
        if (names().contains(cells.text(position))) {
          problems.refuse(
              new Place(header.grid().label(), cells.row()),
              "the setting " + cells.text(position) + " is above the headings");
        }
      }
    }
  }

  /** Replaces what the table says of one setting. */
  void override(String name, String value, Place place) {
    if (isKnown(name, place)) {
      entries.put(Names.key(name), new Entry(value.strip(), false, place));
    }
  }

  private List<String> names() {
    return declared.stream().map(Column::name).toList();
  }

  private boolean isKnown(String name, Place place) {
    boolean known = names().stream().map(Names::key).anyMatch(Names.key(name)::equals);
    if (!known) {
      problems.refuse(
          place,
          "the setting " + Names.quote(name) + " is unknown" + Names.suggestion(name, names()));
    }
    return known;
  }

  /** How the user says the files are written. */
  Dialect dialect(String file) {
    Entry currency = entries.get("currency");
    String code = currency == null ? "" : currency.text().toUpperCase(Locale.ROOT);
    Row stated = typed(Dialect.SETTINGS, file, Dialect.UNSTATED, new Problems());
    return Dialect.of(stated, code.matches("[A-Z]{3}") ? code : "");
  }

  /**
   * The typed settings.
   *
   * @param unreadable whether the table was given up on, so that no setting is called missing
   */
  Row row(String file, boolean unreadable) {
    Row row = typed(declared, file, dialect(file), problems);
    if (unreadable) {
      row.setAllFaulty();
    }
    return row;
  }

  private Row typed(List<Column<?>> columns, String file, Dialect dialect, Problems sink) {
    Row row = new Row(columns, file, sink);
    List<Slot> slots = new ArrayList<>();
    List<Entry> values = new ArrayList<>();
    for (Column<?> column : columns) {
      Entry entry = entries.get(Names.key(column.name()));
      if (entry == null) {
        entry = new Entry("", false, Place.of(file));
      }
      row.setPlace(slots.size(), entry.place());
      slots.add(new Slot(column, slots.size(), slots.size(), "", Map.of()));
      values.add(entry);
    }
    try (Cells cells = new OneRow(values);
        CellReader reader = new CellReader(slots, () -> new OneRow(values), cells, dialect)) {
      reader.read(cells, row);
      reader.finish(sink);
    }
    return row;
  }

  private final class OneRow implements Cells {
    private final List<Entry> values;
    private int row;

    OneRow(List<Entry> values) {
      this.values = values;
    }

    @Override
    public boolean next() {
      return row++ == 0;
    }

    @Override
    public int row() {
      return row;
    }

    @Override
    public int width() {
      return values.size();
    }

    @Override
    public String text(int column) {
      return values.get(column).text();
    }

    @Override
    public boolean isNumber(int column) {
      return values.get(column).stored();
    }

    @Override
    public char separator() {
      return separator;
    }

    @Override
    public boolean countsFrom1904() {
      return countsFrom1904;
    }

    @Override
    public void close() {}
  }
}
