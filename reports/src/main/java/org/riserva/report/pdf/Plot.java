package org.riserva.report.pdf;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Scale;

/**
 * Lays out and draws one chart. Bars always stand on zero, so their heights can be compared.
 * JasperReports' own charts are not used, since they have no waterfall.
 */
final class Plot {
  private static final double LINE = 9;
  private static final int LABEL_LINES = 3;
  private static final int MEDIAN = Chart.FAN_SERIES / 2;
  private static final double SLANTED_WIDTH = 62;

  private final Chart chart;
  private final Scale scale;
  private final Pen pen;
  private final List<Bar> bars;

  /** What a value is multiplied by to be in the unit of the axis. */
  private final double factor;

  private final Axis axis;
  private final double left;
  private final double right;
  private final double height;
  private double top;
  private double bottom;

  private record Bar(int point, int series, double from, double value, Color colour) {
    double to() {
      return from + value;
    }
  }

  Plot(Chart chart, Scale scale, Pen pen, double width, double height) {
    this.chart = chart;
    this.scale = scale;
    this.pen = pen;
    this.height = height;
    bars = bars(chart);
    factor =
        switch (chart.unit()) {
          case AMOUNT -> 1 / scale.divisor();
          case PERCENT -> 100;
          default -> 1;
        };
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    bars.forEach(bar -> range.accept(bar.to() * factor));
    if (!chart.continuous() || bars.isEmpty()) {
      range.accept(0);
    }
    axis = Axis.covering(range.getMin(), range.getMax(), 6);
    left = 6 + Math.max(pen.ruler().width(tick(axis.low())), pen.ruler().width(tick(axis.high())));
    right = width - 8;
  }

  private static List<Bar> bars(Chart chart) {
    List<Bar> bars = new ArrayList<>();
    double level = 0;
    for (int series = 0; series < chart.series().size(); series++) {
      for (int point = 0; point < chart.points().size(); point++) {
        Double value = chart.series().get(series).values().get(point);
        if (value == null) {
          continue;
        }
        boolean step = chart.kind() == Chart.Kind.WATERFALL && !chart.points().get(point).total();
        Color colour = !step ? Pen.colour(series) : value < 0 ? Pen.FALL : Pen.RISE;
        Bar bar = new Bar(point, series, step ? level : 0, value, colour);
        bars.add(bar);
        level = bar.to();
      }
    }
    return bars;
  }

  void draw() {
    top = legend() + LINE + 2;
    if (chart.continuous()) {
      bottom = height - 2 * LINE - 6;
      grid();
      lines();
    } else {
      bottom = categories();
      grid();
      bars.forEach(this::bar);
      gaps();
    }
  }

  /** A missing bar must not pass for a zero. */
  private void gaps() {
    for (int series = 0; series < chart.series().size(); series++) {
      for (int point = 0; point < chart.points().size(); point++) {
        if (chart.series().get(series).values().get(point) == null) {
          pen.label(
              Cell.NOT_COMPUTED, x(point, series) + pitch() / 2, y(0) - 3, Pen.MIDDLE, Pen.QUIET);
        }
      }
    }
  }

  /** The distance between neighbouring bars of one point. */
  private double pitch() {
    return Math.min(slot() * 0.76 / chart.series().size(), 56);
  }

  private double x(int point, int series) {
    return left + (point + 0.5) * slot() + (series - chart.series().size() / 2.0) * pitch();
  }

  /** Names the series, if the title cannot; returns the height used. */
  private double legend() {
    if (chart.series().size() < 2) {
      return 0;
    }
    double x = left;
    double y = LINE;
    for (int series = 0; series < chart.series().size(); series++) {
      if (edgesBand(series) && series > MEDIAN) {
        continue;
      }
      String name = pen.ruler().shorten(pen.printable(legendOf(series)), 200);
      double width = 32 + pen.ruler().width(name);
      if (x + width > right) {
        x = left;
        y += LINE + 1;
      }
      if (edgesBand(series)) {
        pen.box(x, y - 6, 15, 7, series == 0 ? Pen.OUTER_BAND : Pen.INNER_BAND);
      } else if (chart.continuous()) {
        pen.trace(new Line2D.Double(x, y - 2.5, x + 15, y - 2.5), style(series));
      } else {
        pen.box(x + 8, y - 6, 7, 7, Pen.colour(series));
      }
      pen.label(name, x + 19, y, Pen.START, Pen.INK);
      x += width;
    }
    return y + 2;
  }

  private void grid() {
    for (double value : axis.ticks()) {
      double y = y(value / factor);
      pen.rule(left, right, y, Math.abs(value) < axis.step() / 2 ? Pen.QUIET : Pen.GRID);
      pen.label(tick(value), left - 4, y + 2.5, Pen.END, Pen.QUIET);
    }
  }

  private String tick(double value) {
    return Figures.number(value, axis.decimals()) + (chart.unit() == Cell.Kind.PERCENT ? "%" : "");
  }

  private double y(double value) {
    return bottom - axis.share(value * factor) * (bottom - top);
  }

  private double slot() {
    return (right - left) / Math.max(1, chart.points().size());
  }

  /** Labels the bars: level if they fit, else slanted and thinned. Returns the plot's bottom. */
  private double categories() {
    Ruler ruler = pen.ruler();
    List<String> labels = chart.points().stream().map(p -> pen.printable(p.label())).toList();
    int lines = labels.stream().mapToInt(l -> ruler.wrap(l, slot()).size()).max().orElse(1);
    boolean level =
        lines <= LABEL_LINES
            && labels.stream().allMatch(l -> ruler.widestWord(l) + Ruler.SLACK <= slot());
    double widest = labels.stream().mapToDouble(ruler::width).max().orElse(0);
    double base = height - (level ? lines * LINE : Math.min(widest, SLANTED_WIDTH) * 0.71 + 6);
    int every = level ? 1 : (int) Math.ceil(10 / slot());
    for (int i = 0; i < labels.size(); i += every) {
      double x = left + (i + 0.5) * slot();
      if (level) {
        List<String> wrapped = ruler.wrap(labels.get(i), slot());
        for (int line = 0; line < wrapped.size(); line++) {
          pen.label(wrapped.get(line), x, base + line * LINE + 6.5, Pen.MIDDLE, Pen.INK);
        }
      } else {
        double room = Math.min(SLANTED_WIDTH, x / 0.71);
        pen.slantedLabel(ruler.shorten(labels.get(i), room), x + 2, base + 4);
      }
    }
    // A bar below zero has its figure under it.
    return base - (axis.low() < 0 ? LINE + 3 : 4);
  }

  private void bar(Bar bar) {
    int count = chart.series().size();
    double pitch = pitch();
    double x = x(bar.point(), bar.series());
    double upper = Math.min(y(bar.from()), y(bar.to()));
    double lower = Math.max(y(bar.from()), y(bar.to()));
    pen.box(x + pitch * 0.03, upper, pitch * 0.94, Math.max(lower - upper, 0.4), bar.colour());
    if (chart.kind() == Chart.Kind.WATERFALL && bar.point() + 1 < chart.points().size()) {
      pen.rule(x + pitch * 0.97, x + slot() + pitch * 0.03, y(bar.to()), Pen.QUIET);
    }
    double room = (count == 1 ? slot() : pitch) - 1;
    if (bars.stream().allMatch(other -> pen.ruler().width(figure(other)) <= room)) {
      double baseline =
          Math.max(bar.from(), bar.to()) <= 0 && bar.value() < 0 ? lower + 8 : upper - 3;
      pen.figure(figure(bar), x + pitch / 2, baseline);
    }
  }

  private String figure(Bar bar) {
    return chart.cell(bar.value()).display(scale);
  }

  private void lines() {
    if (chart.points().isEmpty()) {
      return;
    }
    DoubleSummaryStatistics range =
        chart.points().stream().mapToDouble(Chart.Point::position).summaryStatistics();
    // Whole years get whole ticks.
    boolean whole = chart.points().stream().allMatch(point -> point.position() % 1 == 0);
    double most = whole ? Math.max(range.getMax(), range.getMin() + 1) : range.getMax();
    int steps = whole ? (int) Math.min(12, most - range.getMin()) : 12;
    Axis across = Axis.covering(range.getMin(), most, steps);
    for (double value : across.ticks()) {
      // Positions may be calendar years, which take no thousands separator.
      String text = Figures.number(value, across.decimals()).replace(",", "");
      pen.label(text, along(across, value), bottom + LINE + 2, Pen.MIDDLE, Pen.QUIET);
    }
    pen.label(pen.printable(chart.axis()), (left + right) / 2, height - 3, Pen.MIDDLE, Pen.INK);
    for (int series = 0; series < chart.series().size(); series++) {
      if (edgesBand(series)) {
        shade(series, across);
        continue;
      }
      Path2D path = new Path2D.Double();
      int previous = -2;
      for (Bar mark : bars) {
        if (mark.series() != series) {
          continue;
        }
        double x = along(across, chart.points().get(mark.point()).position());
        double y = y(mark.value());
        if (mark.point() == previous + 1) {
          path.lineTo(x, y);
        } else {
          path.moveTo(x, y);
        }
        if (chart.points().size() <= 15 || mark.point() != previous + 1) {
          pen.fill(new Ellipse2D.Double(x - 1.4, y - 1.4, 2.8, 2.8), Pen.colour(style(series)));
        }
        previous = mark.point();
      }
      pen.trace(path, style(series));
    }
  }

  private boolean edgesBand(int series) {
    return chart.kind() == Chart.Kind.FAN && series < Chart.FAN_SERIES && series != MEDIAN;
  }

  /** A band is named by both its edges. */
  private String legendOf(int series) {
    String name = chart.series().get(series).name();
    return edgesBand(series)
        ? name + " to " + chart.series().get(2 * MEDIAN - series).name()
        : name;
  }

  /** A fan's median is its first line. */
  private int style(int series) {
    return chart.kind() == Chart.Kind.FAN ? Math.max(0, series - 2 * MEDIAN) : series;
  }

  /** Fills the band from one of a fan's lower percentiles to its upper twin. */
  private void shade(int series, Axis across) {
    if (series > MEDIAN) {
      return;
    }
    Path2D band = new Path2D.Double();
    List<Bar> edge =
        new ArrayList<>(
            bars.stream().filter(mark -> mark.series() == 2 * MEDIAN - series).toList());
    Collections.reverse(edge);
    edge.addAll(bars.stream().filter(mark -> mark.series() == series).toList());
    for (Bar mark : edge) {
      double x = along(across, chart.points().get(mark.point()).position());
      if (band.getCurrentPoint() == null) {
        band.moveTo(x, y(mark.value()));
      }
      band.lineTo(x, y(mark.value()));
    }
    pen.fill(band, series == 0 ? Pen.OUTER_BAND : Pen.INNER_BAND);
  }

  private double along(Axis across, double position) {
    return left + across.share(position) * (right - left);
  }
}
