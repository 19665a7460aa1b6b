package org.riserva.report.pdf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Document;
import org.riserva.report.document.Row;
import org.riserva.report.document.Table;
import org.riserva.report.pdf.Columns.Placed;
import org.riserva.report.pdf.Line.Bond;
import org.riserva.report.pdf.Line.Span;
import org.riserva.report.pdf.Template.Fitted;

/** A table's rows as records for the template. */
final class TableLines {
  /** A table of up to this many rows is never split between pages. */
  private static final int SHORT = 14;

  /** The fewest rows that a longer one leaves at the end or the start of a page. */
  private static final int FEWEST = 3;

  private static final int HEADER_SPACE = 13;

  private final Table table;
  private final Document document;
  private final Template template;
  private final List<Placed> columns;
  private final Map<String, Object> header = new HashMap<>();
  private final int headerHeight;

  private TableLines(
      Table table, String title, Document document, Template template, List<Placed> columns) {
    this.table = table;
    this.document = document;
    this.template = template;
    this.columns = columns;
    Fitted caption = template.fit(title, "caption", Flow.CAPTION_WIDTH);
    header.put("isTable", true);
    header.put("title", caption.text());
    header.put("unit", table.scaled() ? document.amountUnit() : "");
    int tallest = 0;
    for (int i = 0; i < columns.size(); i++) {
      Placed column = columns.get(i);
      String style = table.numeric(column.index()) ? "head.figure" : "head";
      Fitted text = template.fit(table.columns().get(column.index()), style, column.span().width());
      header.put("head" + i, text.text());
      header.put("headStyle" + i, style);
      tallest = Math.max(tallest, text.height());
    }
    headerHeight = caption.height() + tallest + HEADER_SPACE;
  }

  /** A table too wide for the page comes in parts, each with the first column. */
  static List<Line> of(Table table, Document document, Template template, int firstBlock) {
    Table shown =
        table.rows().isEmpty()
            ? Table.builder(table.title(), table.columns()).row("None").build()
            : table;
    List<List<Placed>> parts = Columns.of(shown, document.scale(), template);
    List<Line> lines = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      String count = parts.size() == 1 ? "" : " (" + (part + 1) + " of " + parts.size() + ")";
      TableLines maker =
          new TableLines(shown, table.title() + count, document, template, parts.get(part));
      int block = firstBlock + lines.size();
      for (int row = 0; row < shown.rows().size(); row++) {
        lines.add(maker.line(block, row));
      }
    }
    return lines;
  }

  /** The template's style for a cell. */
  static String style(Row row, Cell cell, boolean figures) {
    String weight = row.style() == Row.Style.PLAIN ? "cell" : "cell.strong";
    return switch (cell.kind()) {
      case CODE -> figures ? "cell.figure" : "cell.code";
      case PASS -> "cell.pass";
      case FAIL -> "cell.fail";
      default -> figures ? weight + ".figure" : weight;
    };
  }

  private Line line(int block, int index) {
    Row row = table.rows().get(index);
    boolean last = index == table.rows().size() - 1;
    boolean beforeTotal = !last && table.rows().get(index + 1).style() == Row.Style.TOTAL;
    Map<String, Object> fields = new HashMap<>(header);
    fields.put("isRow", true);

    fields.put("isShaded", row.style() == Row.Style.TOTAL);
    fields.put("style", last || beforeTotal ? "rule" : "hairline");
    boolean caption = isCaption(row);
    List<Span> spans = new ArrayList<>();
    int height = 0;
    for (int i = 0; i < (caption ? 1 : columns.size()); i++) {
      Placed column = columns.get(i);
      Cell cell = row.cells().get(column.index());
      Span span = caption ? new Span(0, template.width()) : column.span();
      int indent = i == 0 ? Columns.indent(row) : 0;
      spans.add(new Span(span.x() + indent, span.width() - indent));
      String style = caption ? "cell.group" : style(row, cell, column.figures());
      Fitted text = template.fit(cell.display(document.scale()), style, span.width() - indent);
      fields.put("cell" + i, text.text());
      fields.put("cellStyle" + i, style);
      height = Math.max(height, text.height() + 1);
    }
    int below = table.rows().size() - 1 - index;
    boolean tied =
        table.rows().size() <= SHORT
            || index < FEWEST - 1
            || below < FEWEST
            || beforeTotal
            || caption;
    return new Line(
        block,
        fields,
        height + (index == 0 ? headerHeight : 0),
        tied && !last ? Bond.WITH_NEXT : Bond.FREE,
        spans,
        columns.stream().map(Placed::span).toList());
  }

  /** A group's row runs across the table, unless it carries more than its label. */
  static boolean isCaption(Row row) {
    return row.style() == Row.Style.GROUP
        && row.cells().stream().skip(1).allMatch(Cell.EMPTY::equals);
  }
}
