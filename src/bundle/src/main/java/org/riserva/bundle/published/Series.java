package org.riserva.bundle.published;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
  private static final Pattern PER_THOUSAND =
      Pattern.compile(
          "(?iu)‰|(per|pro|pour|je) ?(mille|thousand|1[ .,]?000(?![ .,]?0))|^1,?000 ?\\*? ?q");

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

  /** Death rates, as decimals or {@link #isPerThousand per thousand}. */
  AgeRates asDeathRates() {
    if (isPerThousand()) {
      double[] rates = within(0, 1000, "a death rate between 0 and 1,000 per thousand");
      Arrays.setAll(rates, i -> movePointLeft(rates[i], 3));
      return AgeRates.ofDeathRates(first(), rates);
    }
    double[] rates = values();
    for (int i = 0; i < rates.length; i++) {
      if (rates[i] < 0 || rates[i] > 1) {
        throw refusal(
            i,
            "is outside the range of a death rate, 0 to 1"
                + (rates[i] < 0 ? "" : "; if the rates are per thousand, write ‰ after each"));
      }
    }
    return AgeRates.ofDeathRates(first(), rates);
  }

  /**
   * Whether the heading says so, or the numbers do: they rise, to more than 100 in old age. A
   * column that stops short of that could as well be per cent.
   */
  boolean isPerThousand() {
    double[] values = values();
    long aboveOne = Arrays.stream(values).filter(value -> value > 1).count();
    if (PER_THOUSAND.matcher(name).find() && aboveOne > 0) {
      return true;
    }
    double[] adult = Arrays.stream(values).skip(Math.max(0, 40 - first())).toArray();
    return first() + values.length > Shape.OLD_AGE
        && Shape.mostSteps(adult, 1)
        && 3 * aboveOne > values.length
        && adult[adult.length - 2] > 100
        && Arrays.stream(values).allMatch(value -> value <= 1000);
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

  /** For a column whose heading does not say which it is. */
  AgeRates asEither() {
    return isSurvivors() ? asSurvivors() : asDeathRates();
  }

  /**
   * Survivors start at 1 or more. Out of 1 they start just below it if the youngest ages are left
   * out; unlike yearly survival rates they have then halved by 90, and go on to nothing.
   */
  private boolean isSurvivors() {
    double[] values = values();
    if (isPerThousand() || values[0] >= 1) {
      return !isPerThousand();
    }
    int old = Shape.OLD_AGE - first();
    return values[0] > 0.5
        && old > 0
        && old < values.length
        && values[old] < 0.55 * values[0]
        && values[values.length - 1] < 0.05
        && IntStream.range(1, values.length).allMatch(i -> values[i] <= values[i - 1]);
  }

  /** What a table's name must add about how its columns were read, if that is not plain. */
  static String remark(List<Series> columns) {
    List<Series> filled = columns.stream().filter(series -> !series.isEmpty()).toList();
    if (filled.stream().anyMatch(Series::isPerThousand)) {
      return ", rates per thousand";
    }
    return filled.stream().anyMatch(s -> s.isSurvivors() && s.values()[0] < 1)
        ? ", survivors out of 1"
        : "";
  }

  /** The same without the zeros that stand for the ages before a generation's first year. */
  Series withoutLeadingZeros() {
    Series rest = new Series(keyName, name, source);
    filled().entrySet().stream()
        .dropWhile(entry -> entry.getValue().value() == null || entry.getValue().value() == 0)
        .forEach(entry -> rest.points.put(entry.getKey(), entry.getValue()));
    return rest.isEmpty() ? this : rest;
  }

  /** Unlike a division, this gives the bits that the same rate has when written as a decimal. */
  static double movePointLeft(double value, int places) {
    return Double.isNaN(value)
        ? value
        : BigDecimal.valueOf(value).movePointLeft(places).doubleValue();
  }

  /** The value at an age or year; NaN if there is none. */
  double at(int key) {
    Point point = points.get(key);
    return point == null || point.value() == null ? Double.NaN : point.value();
  }

  /** Files each value in the series of its key, under the key {@code column}. */
  void transposeInto(int column, IntFunction<Series> others) {
    points.forEach((key, point) -> others.apply(key).points.put(column, point));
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
