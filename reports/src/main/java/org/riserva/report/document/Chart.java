package org.riserva.report.document;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One or more series of figures over the same points.
 *
 * @param axis what the points are, such as "Year"
 * @param unit AMOUNT, NUMBER or PERCENT
 * @param decimals the places for single values, as in {@link Cell}
 */
public record Chart(
    Kind kind,
    String title,
    String axis,
    Cell.Kind unit,
    int decimals,
    List<Point> points,
    List<Series> series)
    implements Block {

  /** How many of a fan's series are its percentiles. */
  public static final int FAN_SERIES = 5;

  /** The chart's form. */
  public enum Kind {
    /** Series side by side at each point. */
    BAR,
    /** Lines over the points' positions. */
    LINE,
    /** Lines, of which the first {@link #FAN_SERIES} are rising percentiles around a median. */
    FAN,
    /** One series, whose values are steps from the level before, or levels at a total. */
    WATERFALL
  }

  /**
   * A place along the axis.
   *
   * @param position where a line chart puts it; other charts number their points from 0
   * @param total in a waterfall, whether the bar stands on zero
   */
  public record Point(String label, double position, boolean total) {}

  /** One value for each point; null leaves a gap. */
  public record Series(String name, List<@Nullable Double> values) {
    public Series {
      values = values.stream().toList();
    }

    public static Series of(String name, double... values) {
      List<@Nullable Double> boxed = new ArrayList<>();
      for (double value : values) {
        boxed.add(value);
      }
      return new Series(name, boxed);
    }
  }

  /** A bar of a waterfall. */
  public record Step(String label, double amount, boolean total) {
    public static Step change(String label, double amount) {
      return new Step(label, amount, false);
    }

    public static Step total(String label, double amount) {
      return new Step(label, amount, true);
    }
  }

  public Chart {
    points = List.copyOf(points);
    series = List.copyOf(series);
    for (Series one : series) {
      if (one.values().size() != points.size()) {
        throw new IllegalArgumentException(title + ": " + one.name() + " needs a value per point");
      }
    }
  }

  /** Bars of amounts; see {@link #in} for other units. */
  public static Chart bars(String title, String axis, List<String> labels, List<Series> series) {
    List<Point> points = new ArrayList<>();
    for (String label : labels) {
      points.add(new Point(label, points.size(), false));
    }
    return new Chart(Kind.BAR, title, axis, Cell.Kind.AMOUNT, 2, points, series);
  }

  /** Lines of amounts over rising positions; see {@link #in} for other units. */
  public static Chart lines(
      String title, String axis, List<? extends Number> positions, List<Series> series) {
    List<Point> points =
        positions.stream()
            .map(x -> new Point(Figures.plain(x.doubleValue()), x.doubleValue(), false))
            .toList();
    return new Chart(Kind.LINE, title, axis, Cell.Kind.AMOUNT, 2, points, series);
  }

  /** The same, with the first five series shaded between as percentiles. */
  public static Chart fan(
      String title, String axis, List<? extends Number> positions, List<Series> series) {
    Chart lines = lines(title, axis, positions, series);
    return new Chart(Kind.FAN, title, axis, lines.unit, lines.decimals, lines.points, series);
  }

  /** Whether its points lie along a scale. */
  public boolean continuous() {
    return kind == Kind.LINE || kind == Kind.FAN;
  }

  /** A waterfall of amounts. */
  public static Chart waterfall(String title, List<Step> steps) {
    List<Point> points = new ArrayList<>();
    for (Step step : steps) {
      points.add(new Point(step.label(), points.size(), step.total()));
    }
    Series amounts = Series.of("Amount", steps.stream().mapToDouble(Step::amount).toArray());
    return new Chart(Kind.WATERFALL, title, "Step", Cell.Kind.AMOUNT, 2, points, List.of(amounts));
  }

  /** The same chart with values that are not amounts. */
  public Chart in(Cell.Kind newUnit, int newDecimals) {
    return new Chart(kind, title, axis, newUnit, newDecimals, points, series);
  }

  /** One of the chart's values as a cell, to be shown like any other. */
  public Cell cell(@Nullable Double value) {
    return new Cell(unit, null, value, decimals);
  }

  /** The figures behind the picture. */
  public Table table() {
    List<String> columns = new ArrayList<>(List.of(axis));
    series.forEach(one -> columns.add(one.name()));
    Table.Builder table = Table.builder(title, columns);
    for (int i = 0; i < points.size(); i++) {
      List<Cell> cells = new ArrayList<>();
      for (Series one : series) {
        cells.add(cell(one.values().get(i)));
      }
      Row row = Row.of(points.get(i).label(), cells);
      table.add(points.get(i).total() ? row.styled(Row.Style.SUBTOTAL) : row);
    }
    return table.build();
  }
}
