package org.riserva.bundle.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.riserva.bundle.file.Cells;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.MixedValues.Entry;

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

  private final List<Column<?>> declared;
  private final Problems problems;
  private final Map<String, Entry> entries = new HashMap<>();
  private final MixedValues mixed = new MixedValues();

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
              if (row.isSound() && isKnown(row.get(NAME), row.place())) {
                Entry entry = mixed.take(row.get(VALUE, ""), cells, position, row.place());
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
    Entry absent = new Entry("", false, Place.of(file));
    List<Entry> values =
        columns.stream()
            .map(column -> entries.getOrDefault(Names.key(column.name()), absent))
            .toList();
    return mixed.typed(columns, values, file, dialect, sink);
  }
}
