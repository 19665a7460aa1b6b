package org.riserva.bundle.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.file.Grid;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.mortality.AgeRates;

/**
 * One column of numbers by consecutive age or year. It may start late and end early, but a gap
 * within it is refused by its row, never read as zero.
 */
final class Series {
  private final String keyName;
  private final String name;
  private final Place source;
  private final NavigableMap<Integer, Point> points = new TreeMap<>();

  private record Point(@Nullable Double value, String quoted, Place place) {}

  Series(String keyName, String name, Place source) {
    this.keyName = keyName;
    this.name = name;
    this.source = source;
  }

  /** Reads the given columns of a table, in their order; empty if a row was refused. */
  static Optional<List<Series>> read(
      Tables tables, Table table, Grid grid, Column<Integer> key, List<Column<Double>> columns) {
    List<Series> all =
        columns.stream()
            .map(c -> new Series(key.name(), c.name(), Place.of(grid.label())))
            .toList();
    boolean sound =
        tables.read(
            table,
            grid,
            row -> {
              for (int i = 0; i < all.size(); i++) {
                Column<Double> column = columns.get(i);
                all.get(i)
                    .add(
                        row.get(key),
                        row.find(column).orElse(null),
                        row.quote(column),
                        row.place());
              }
            });
    return sound ? Optional.of(all) : Optional.empty();
  }

  /** The same for a table made of just these columns. */
  static Optional<List<Series>> read(
      Tables tables, Grid grid, Column<Integer> key, List<Column<Double>> columns) {
    List<Column<?>> all = new ArrayList<>(columns);
    all.add(0, key);
    return read(
        tables, Table.of(grid.name(), "", all.toArray(Column<?>[]::new)), grid, key, columns);
  }

  void add(int key, @Nullable Double value, String quoted, Place place) {
    Point earlier = points.putIfAbsent(key, new Point(value, quoted, place));
    if (earlier != null) {
      throw new BadInput(
          place, keyName + " " + key + " is repeated; it is also in row " + earlier.place().row());
    }
  }

  String name() {
    return name;
  }

  boolean isEmpty() {
    return points.values().stream().allMatch(point -> point.value() == null);
  }

  /** The first age or year that has a value. */
  int first() {
    return filled().firstKey();
  }

  double[] values() {
    NavigableMap<Integer, Point> filled = filled();
    double[] values = new double[filled.size()];
    int i = 0;
    for (Map.Entry<Integer, Point> entry : filled.entrySet()) {
      int due = filled.firstKey() + i;
      Point point = entry.getValue();
      if (entry.getKey() != due) {
        throw new BadInput(point.place(), keyName + " " + due + " is missing before this row");
      }
      if (point.value() == null) {
        throw new BadInput(
            point.place(),
            name + " is empty at " + keyName + " " + due + ", though later rows have a value");
      }
      values[i++] = point.value();
    }
    return values;
  }

  /** The values, of which one outside the range is refused as not being {@code what}. */
  double[] within(double low, double high, String what) {
    double[] values = values();
    for (int i = 0; i < values.length; i++) {
      if (values[i] < low || values[i] > high) {
        throw refusal(i, "is not " + what);
      }
    }
    return values;
  }

  AgeRates asDeathRates() {
    return AgeRates.ofDeathRates(first(), within(0, 1, "a death rate between 0 and 1"));
  }

  AgeRates asSurvivors() {
    double[] survivors = values();
    if (survivors[0] <= 0) {
      throw refusal(0, "leaves no survivors at the first age");
    }
    for (int i = 1; i < survivors.length; i++) {
      if (survivors[i] > survivors[i - 1]) {
        throw refusal(i, "is more than at the age before, and survivors cannot increase");
      }
    }
    return AgeRates.ofSurvivors(first(), survivors);
  }

  /** For a column whose heading does not say: survivors start at 1 or more, death rates below. */
  AgeRates asEither() {
    return values()[0] >= 1 ? asSurvivors() : asDeathRates();
  }

  private BadInput refusal(int index, String cause) {
    Point point = List.copyOf(filled().values()).get(index);
    return new BadInput(point.place(), point.quoted() + " " + cause);
  }

  private NavigableMap<Integer, Point> filled() {
    List<Integer> keys =
        points.entrySet().stream()
            .filter(entry -> entry.getValue().value() != null)
            .map(Map.Entry::getKey)
            .toList();
    if (keys.isEmpty()) {
      throw new BadInput(source, name + " has no values");
    }
    return points.subMap(keys.get(0), true, keys.get(keys.size() - 1), true);
  }
}
