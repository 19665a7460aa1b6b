package org.riserva.bundle.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.riserva.bundle.file.Cells;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;

/**
 * The values of one column in which each row has a type of its own, such as the settings. They are
 * read as one row with a column for each, and so are typed, checked and quoted as other cells are.
 */
final class MixedValues {
  /** A value as it is written, and whether a workbook stores it as a number. */
  record Entry(String text, boolean stored, Place place) {}

  private char separator = ',';
  private boolean countsFrom1904;

  /** Takes the value of the current row. */
  Entry take(String text, Cells cells, int position, Place place) {
    separator = cells.separator();
    countsFrom1904 = cells.countsFrom1904();
    return new Entry(text, position >= 0 && cells.isNumber(position), place);
  }

  /** Reads each entry as the column in the same place. */
  Row typed(
      List<Column<?>> columns, List<Entry> values, String file, Dialect dialect, Problems sink) {
    Row row = new Row(columns, file, sink);
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      columns.get(i).positionHint = i;
      row.setPlace(i, values.get(i).place());
      slots.add(new Slot(columns.get(i), i, i, "", Map.of()));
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
