package org.riserva.bundle.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.riserva.bundle.file.Limits;

/**
 * A table that a bundle may hold, as a file or a sheet of that name.
 *
 * @param rowLimit the most rows that it may have
 */
public record Table(String name, String description, List<Column<?>> columns, Limits rowLimit) {

  public Table {
    columns = List.copyOf(columns);
  }

  /** A table that is small enough to be held in memory. */
  public static Table of(String name, String description, Column<?>... columns) {
    return new Table(name, description, List.of(columns), Limits.OTHER_ROWS);
  }

  /** The same table with further columns. */
  public Table with(List<Column<?>> more) {
    return new Table(
        name, description, Stream.concat(columns.stream(), more.stream()).toList(), rowLimit);
  }

  List<String> columnNames() {
    return columns.stream().filter(column -> !column.isFamily()).map(Column::name).toList();
  }

  boolean hasFamilies() {
    return columns.stream().anyMatch(Column::isFamily);
  }

  /** The column of one of its families that a heading names. */
  Optional<Column<?>> member(String heading) {
    return columns.stream().flatMap(column -> column.member(heading).stream()).findFirst();
  }
}
