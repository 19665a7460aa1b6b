package org.riserva.report.document;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows of typed cells under column headings. Renderers add the unit of amounts, so titles and
 * headings leave it out.
 *
 * @param sheet for a supervisory template, the sheet of the templates workbook that it goes on,
 *     such as "S.02.01"; several tables may share one
 */
public record Table(String title, List<String> columns, List<Row> rows, @Nullable String sheet)
    implements Block {

  /** The most columns that stay legible across an upright page. */
  public static final int MAX_COLUMNS = 12;

  public Table {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
    if (columns.isEmpty() || columns.size() > MAX_COLUMNS) {
      throw new IllegalArgumentException(title + " needs 1 to " + MAX_COLUMNS + " columns");
    }
    for (Row row : rows) {
      if (row.cells().size() != columns.size()) {
        throw new IllegalArgumentException(
            title + " has " + columns.size() + " columns, but a row has " + row.cells());
      }
    }
  }

  /** Starts a table; the first column is that of the rows' labels. */
  public static Builder builder(String title, String... columns) {
    return builder(title, List.of(columns));
  }

  public static Builder builder(String title, List<String> columns) {
    return new Builder(title, columns);
  }

  /** Whether a column is aligned to the right: it holds figures, or nothing at all. */
  public boolean numeric(int column) {
    return rows.stream().anyMatch(row -> row.cells().get(column).kind().numeric())
        || (column > 0
            && rows.stream().allMatch(row -> row.cells().get(column).equals(Cell.EMPTY)));
  }

  /** Whether the document's unit of amounts has to be shown with the table. */
  public boolean scaled() {
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .anyMatch(cell -> cell.kind() == Cell.Kind.AMOUNT);
  }

  /** Collects rows from the top. Rows that are too short are filled with empty cells. */
  public static final class Builder {
    private final String title;
    private final List<String> columns;
    private final List<Row> rows = new ArrayList<>();
    private @Nullable String sheet;

    private Builder(String title, List<String> columns) {
      this.title = title;
      this.columns = columns;
    }

    public Builder row(String label, Cell... cells) {
      return add(Row.of(label, cells));
    }

    public Builder subtotal(String label, Cell... cells) {
      return add(Row.of(label, cells).styled(Row.Style.SUBTOTAL));
    }

    public Builder total(String label, Cell... cells) {
      return add(Row.of(label, cells).styled(Row.Style.TOTAL));
    }

    /** Adds a caption for the rows that follow. */
    public Builder group(String label) {
      return add(Row.of(label).styled(Row.Style.GROUP));
    }

    public Builder add(Row row) {
      List<Cell> cells = new ArrayList<>(row.cells());
      while (cells.size() < columns.size()) {
        cells.add(Cell.EMPTY);
      }
      rows.add(new Row(row.style(), row.indent(), row.key(), cells));
      return this;
    }

    public Builder sheet(String name) {
      sheet = name;
      return this;
    }

    public Table build() {
      return new Table(title, columns, rows, sheet);
    }
  }
}
