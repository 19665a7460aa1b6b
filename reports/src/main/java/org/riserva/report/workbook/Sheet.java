package org.riserva.report.workbook;

import java.util.List;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.riserva.report.document.Block;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Document;
import org.riserva.report.document.Row;
import org.riserva.report.document.Table;
import org.riserva.report.document.Text;

/** Writes blocks down one worksheet. A chart gives the table behind it. */
final class Sheet {
  private static final String NAVY = "16324F";
  private static final String RED = "A3261B";

  // Column widths, in characters.
  private static final int LABEL_WIDTH = 60;
  private static final int FIGURE_WIDTH = 20;
  private static final int TEXT_COLUMNS = 4;

  private final Worksheet sheet;
  private int next;

  private Sheet(Worksheet sheet) {
    this.sheet = sheet;
  }

  static void write(Worksheet worksheet, Document document, String title, List<Block> blocks) {
    worksheet.hideGridLines();
    for (int column = 0; column < Table.MAX_COLUMNS; column++) {
      worksheet.width(column, column == 0 ? LABEL_WIDTH : FIGURE_WIDTH);
    }
    Sheet sheet = new Sheet(worksheet);
    sheet.line(title).bold().fontSize(14).fontColor(NAVY).set();
    sheet.line(document.entity()).set();
    sheet.line("As at " + document.date() + ". Amounts in " + document.currency() + ".").set();
    if (document.mark() != null) {
      sheet.line(document.mark()).bold().fontColor(RED).set();
    }
    sheet.next++;
    for (Block block : blocks) {
      if (block instanceof Table table) {
        sheet.table(table);
      } else if (block instanceof Chart chart) {
        sheet.table(chart.table());
      } else if (block instanceof Text text) {
        sheet.text(text);
      }
    }
  }

  private StyleSetter line(String text) {
    sheet.value(next, 0, text);
    return sheet.style(next++, 0);
  }

  private void text(Text text) {
    if (text.role() == Text.Role.HEADING) {
      line(text.text()).bold().fontSize(12).fontColor(NAVY).set();
      return;
    }
    // Excel does not fit a row's height to merged cells.
    int width = LABEL_WIDTH + (TEXT_COLUMNS - 1) * FIGURE_WIDTH;
    int lines = text.text().lines().mapToInt(line -> 1 + line.length() / width).sum();
    sheet.rowHeight(next, Math.min(15.0 * lines + 5, 400));
    sheet.range(next, 0, next, TEXT_COLUMNS - 1).merge();
    line(text.text()).wrapText(true).verticalAlignment("top").set();
  }

  private void table(Table table) {
    line(table.title()).bold().fontColor(NAVY).set();
    for (int column = 0; column < table.columns().size(); column++) {
      sheet.value(next, column, table.columns().get(column));
      sheet
          .style(next, column)
          .bold()
          .wrapText(true)
          .horizontalAlignment(table.numeric(column) ? "right" : "left")
          .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
          .set();
    }
    next++;
    for (Row row : table.rows()) {
      for (int column = 0; column < row.cells().size(); column++) {
        cell(row, column);
      }
      next++;
    }
    next++;
  }

  private void cell(Row row, int column) {
    Cell cell = row.cells().get(column);
    StyleSetter style = sheet.style(next, column).verticalAlignment("top");
    if (cell.value() != null) {
      sheet.value(next, column, cell.value());
      String places = cell.decimals() == 0 ? "" : "." + "0".repeat(cell.decimals());
      style.format("#,##0" + places + (cell.kind() == Cell.Kind.PERCENT ? "%" : ""));
    } else if (cell.kind().numeric()) {
      sheet.value(next, column, Cell.NOT_COMPUTED);
      style.horizontalAlignment("right");
    } else if (!cell.equals(Cell.EMPTY)) {
      sheet.value(next, column, cell.text());
      style.format("@").wrapText(true).horizontalAlignment("left");
      style.indent(column == 0 ? row.indent() : 0);
    }
    if (row.style() != Row.Style.PLAIN) {
      style.bold();
    }
    if (row.style() == Row.Style.TOTAL) {
      style.fillColor("EEF2F6").borderStyle(BorderSide.TOP, BorderStyle.THIN);
    }
    if (cell.kind() == Cell.Kind.FAIL) {
      style.fontColor(RED);
    }
    style.set();
  }
}
