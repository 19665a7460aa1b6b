package org.riserva.report.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Row;
import org.riserva.report.document.Scale;
import org.riserva.report.document.Table;
import org.riserva.report.pdf.Line.Span;

/** Shares the page's width among a table's columns. Text wraps; a figure never does. */
final class Columns {
  private static final int GAP = 7;

  /** Added before text that follows figures, which are aligned towards it. */
  private static final int INSET = 6;

  private static final int INDENT = 10;

  /** Text narrower than this is hard to read once it wraps. */
  private static final int TEXT_FLOOR = 105;

  /** A SHA-256 hash fits in this. */
  private static final int CODE_CEILING = 300;

  /** Figures further apart than this are hard to compare. */
  private static final int FIGURE_CEILING = 74;

  /** Where the table's column of this index goes. */
  record Placed(int index, boolean figures, Span span) {}

  private record Need(int index, boolean figures, int inset, int least, int ideal) {}

  private Columns() {}

  static int indent(Row row) {
    return Math.min(row.indent(), 6) * INDENT;
  }

  /** One list of columns, or several if they do not fit side by side. */
  static List<List<Placed>> of(Table table, Scale scale, Template template) {
    List<Need> needs = new ArrayList<>();
    for (int column = 0; column < table.columns().size(); column++) {
      needs.add(need(table, column, scale, template));
    }
    // The parts are of about equal size, and as few as will fit.
    int others = needs.size() - 1;
    for (int count = 1; ; count++) {
      List<List<Need>> parts = new ArrayList<>();
      for (int part = 0; part < count; part++) {
        List<Need> shown = new ArrayList<>(List.of(needs.get(0)));
        shown.addAll(needs.subList(1 + others * part / count, 1 + others * (part + 1) / count));
        parts.add(shown);
      }
      if (count >= others || parts.stream().allMatch(part -> spare(part, template.width()) >= 0)) {
        return parts.stream().map(part -> place(part, template.width())).toList();
      }
    }
  }

  private static Need need(Table table, int column, Scale scale, Template template) {
    boolean figures = table.numeric(column);
    String heading = template.fonts().printable(table.columns().get(column));
    double least = Math.min(template.ruler("head").widestWord(heading), TEXT_FLOOR);
    double ideal = Math.min(template.ruler("head").width(heading), FIGURE_CEILING);
    for (Row row : table.rows()) {
      if (TableLines.isCaption(row)) {
        continue;
      }
      Cell cell = row.cells().get(column);
      String text = template.fonts().printable(cell.display(scale));
      double indent = column == 0 ? indent(row) : 0;
      double width = template.ruler(TableLines.style(row, cell, figures)).width(text) + indent;
      double floor = cell.kind() == Cell.Kind.CODE ? CODE_CEILING : TEXT_FLOOR;
      least = Math.max(least, cell.kind().numeric() ? width : Math.min(width, floor));
      ideal = Math.max(ideal, width);
    }
    int inset = !figures && column > 0 && table.numeric(column - 1) ? INSET : 0;
    return new Need(
        column, figures, inset, points(least) + inset, points(Math.max(least, ideal)) + inset);
  }

  private static int points(double width) {
    return (int) Math.ceil(width + Ruler.SLACK);
  }

  private static int spare(List<Need> needs, int page) {
    return page - GAP * (needs.size() - 1) - needs.stream().mapToInt(Need::least).sum();
  }

  private static List<Placed> place(List<Need> needs, int page) {
    int[] widths = needs.stream().mapToInt(Need::least).toArray();
    int spare = spare(needs, page);
    // Text that would wrap has the first claim, then long headings, then air between figures.
    spare = widen(widths, needs.stream().map(n -> n.figures() ? 0 : n.ideal()).toList(), spare);
    spare = widen(widths, needs.stream().map(Need::ideal).toList(), spare);
    spare =
        widen(widths, needs.stream().map(n -> n.figures() ? 0 : n.ideal() + 14).toList(), spare);
    spare =
        widen(widths, needs.stream().map(n -> n.figures() ? FIGURE_CEILING : 0).toList(), spare);
    Need widestText =
        needs.stream()
            .filter(need -> !need.figures())
            .max(Comparator.comparingInt(Need::ideal))
            .orElse(needs.get(0));
    widths[needs.indexOf(widestText)] += spare;
    List<Placed> placed = new ArrayList<>();
    int x = 0;
    for (int i = 0; i < widths.length; i++) {
      Need need = needs.get(i);
      Span span = new Span(x + need.inset(), widths[i] - need.inset());
      placed.add(new Placed(need.index(), need.figures(), span));
      x += widths[i] + GAP;
    }
    return placed;
  }

  /** Gives each spare point to the narrowest column that is short of its aim; returns the rest. */
  private static int widen(int[] widths, List<Integer> aims, int spare) {
    for (int left = spare; left > 0; left--) {
      int narrowest = -1;
      for (int i = 0; i < widths.length; i++) {
        if (widths[i] < aims.get(i) && (narrowest < 0 || widths[i] < widths[narrowest])) {
          narrowest = i;
        }
      }
      if (narrowest < 0) {
        return left;
      }
      widths[narrowest]++;
    }
    return Math.min(spare, 0);
  }
}
