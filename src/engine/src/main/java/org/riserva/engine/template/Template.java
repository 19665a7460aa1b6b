package org.riserva.engine.template;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.template.taxonomy.Form;

/**
 * One table of a reporting template. Several tables may share a code.
 *
 * @param code such as "S.02.01"
 */
public record Template(String code, String title, List<Column> columns, List<Row> rows) {

  public Template {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
  }

  /** A column, with a code such as "C0010". */
  public record Column(String code, String label) {}

  /** What a row's figures are. */
  public enum Kind {
    AMOUNT,
    TOTAL,
    RATIO
  }

  /**
   * A row, with a code such as "R0500".
   *
   * @param depth how far it is indented under the rows that include it
   * @param cells by column code; a cell that is not reported is absent
   */
  public record Row(String code, String label, int depth, Kind kind, Map<String, Double> cells) {
    public Row {
      cells = Collections.unmodifiableMap(new TreeMap<>(cells));
    }
  }

  /** The rows, columns and cells of it that a taxonomy's form has. */
  Template within(Form form) {
    List<Row> kept = new ArrayList<>();
    for (Row row : rows) {
      Map<String, Double> cells = new TreeMap<>(row.cells());
      cells.keySet().removeIf(column -> form.field(row.code(), column) == null);
      if (!cells.isEmpty()) {
        kept.add(new Row(row.code(), row.label(), row.depth(), row.kind(), cells));
      }
    }
    return new Template(code, title, columns, kept);
  }

  /** Starts a table. Each column is its code, a space and its label. */
  static Builder builder(String code, String title, String... columns) {
    return new Builder(code, title, columns);
  }

  /**
   * Collects rows. A heading is the code, a space, a dot for each level of depth, and the label.
   */
  static final class Builder {
    private static final int CODE = 5;

    private final String code;
    private final String title;
    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    private Builder(String code, String title, String... headings) {
      this.code = code;
      this.title = title;
      for (String heading : headings) {
        columns.add(new Column(heading.substring(0, CODE), heading.substring(CODE + 1)));
      }
    }

    /** Adds a row, with its figures in the order of the columns and null for an empty cell. */
    Builder row(String heading, @Nullable Double... figures) {
      return add(Kind.AMOUNT, heading, figures);
    }

    /** Adds a row that only some insurers have. */
    Builder rowIf(boolean applies, String heading, @Nullable Double... figures) {
      return applies ? row(heading, figures) : this;
    }

    Builder total(String heading, @Nullable Double... figures) {
      return add(Kind.TOTAL, heading, figures);
    }

    Builder add(Kind kind, String heading, @Nullable Double... figures) {
      Map<String, Double> cells = new TreeMap<>();
      for (int i = 0; i < figures.length; i++) {
        Double figure = figures[i];
        if (figure != null) {
          cells.put(columns.get(i).code(), figure);
        }
      }
      String dotted = heading.substring(CODE + 1);
      String label = dotted.replaceFirst("^\\.+", "");
      rows.add(
          new Row(
              heading.substring(0, CODE), label, dotted.length() - label.length(), kind, cells));
      return this;
    }

    Template build() {
      return new Template(code, title, columns, rows);
    }
  }
}
