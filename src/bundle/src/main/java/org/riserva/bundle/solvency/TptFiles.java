package org.riserva.bundle.solvency;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.riserva.bundle.file.BundleFile;
import org.riserva.bundle.file.Cells;
import org.riserva.bundle.file.Grid;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Tables;

/**
 * Finds the files and sheets in FinDatEx's tripartite template, whatever their names. Its headings
 * begin with the field's number, which alone is stable across versions.
 */
final class TptFiles {
  private static final int SEARCHED_ROWS = 10;
  private static final Pattern FIELD = Pattern.compile("(\\d{1,4}[a-z]?)[_ ].*", Pattern.DOTALL);

  private TptFiles() {}

  static void read(Tables tables, TptPositions positions, CollectiveFunds funds) {
    for (Grid source : tables.unclaimed("tpt")) {
      List<Fields> found = new ArrayList<>();
      BooleanSupplier search =
          () ->
              found.addAll(
                  source.readings().stream().flatMap(grid -> find(grid).stream()).toList());
      if (source instanceof BundleFile file ? file.peek(search) : search.getAsBoolean()) {
        tables.claim(source);
        for (Fields fields : found) {
          tables.read(TptFields.TABLE, fields, positions::add);
          positions.moveTo(funds);
        }
      }
    }
  }

  private static Optional<Fields> find(Grid grid) {
    try (Cells cells = grid.cells()) {
      for (int i = 0; i < SEARCHED_ROWS && cells.next(); i++) {
        Map<String, Integer> columns = new HashMap<>();
        for (int column = 0; column < cells.width(); column++) {
          Matcher field = FIELD.matcher(cells.text(column));
          if (field.matches()) {
            columns.putIfAbsent(field.group(1), column);
          }
        }
        if (columns.keySet().containsAll(List.of("1", "12", "14"))) {
          return Optional.of(Fields.of(grid, cells.row(), cells.width(), columns));
        }
      }
      return Optional.empty();
    } catch (BadInput e) {
      // It is then reported with the other files that nothing has read.
      return Optional.empty();
    }
  }

  /** The fields that are needed, under the names of {@link TptFields.TABLE}. */
  private record Fields(
      Grid grid, int headingRow, int width, List<String> headings, List<Integer> columns)
      implements Grid {

    static Fields of(Grid grid, int headingRow, int width, Map<String, Integer> byNumber) {
      List<String> headings = new ArrayList<>();
      List<Integer> columns = new ArrayList<>();
      for (Column<?> wanted : TptFields.TABLE.columns()) {
        Integer column = byNumber.get(wanted.name().substring(0, wanted.name().indexOf('_')));
        if (column != null) {
          headings.add(wanted.name());
          columns.add(column);
        }
      }
      return new Fields(grid, headingRow, width, headings, columns);
    }

    @Override
    public String name() {
      return grid.name();
    }

    @Override
    public String label() {
      return grid.label();
    }

    @Override
    public Cells cells() {
      return new Cursor(this, grid.cells());
    }
  }

  private record Cursor(Fields fields, Cells all) implements Cells {
    /** The template's date for a bond that never matures, as text and as a serial number. */
    private static final Pattern NEVER = Pattern.compile("9999-12-31.*|31.12.9999|2958465(\\.0*)?");

    @Override
    public boolean next() {
      boolean more = all.next();
      while (more && all.row() < fields.headingRow()) {
        more = all.next();
      }
      if (more && all.separator() != 0 && all.width() != fields.width()) {
        throw new BadInput(
            new Place(fields.label(), all.row()),
            "has " + all.width() + " cells under " + fields.width() + " headings");
      }
      return more;
    }

    @Override
    public int row() {
      return all.row();
    }

    @Override
    public int width() {
      return fields.columns().size();
    }

    @Override
    public String text(int column) {
      if (column >= width()) {
        return "";
      }
      String heading = fields.headings().get(column);
      if (all.row() == fields.headingRow()) {
        return heading;
      }
      String text = all.text(fields.columns().get(column));
      return heading.endsWith("_date") && NEVER.matcher(text).matches() ? "" : text;
    }

    @Override
    public boolean isNumber(int column) {
      return column < width() && all.isNumber(fields.columns().get(column));
    }

    @Override
    public char separator() {
      return all.separator();
    }

    @Override
    public boolean endsMidLine() {
      return all.endsMidLine();
    }

    @Override
    public boolean countsFrom1904() {
      return all.countsFrom1904();
    }

    @Override
    public void close() {
      all.close();
    }
  }
}
