package org.riserva.bundle.starter;

import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.Worksheet;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Table;

/** The starter workbook's first sheet, which explains every table and column. */
final class Notes {
  private static final List<String> INTRODUCTION =
      List.of(
          "This workbook is a Riserva bundle: all input of one entity at one date.",
          "Its figures are made up. Replace them, then run: riserva check FILE",
          "Each sheet is a table. One with only its headings is skipped, and may be deleted.",
          "Rates are decimals or percentages: 0.03 or 3%, never 3.",
          "A mortality table is a sheet called \"mortality NAME\". SI81 and SI92 are built in.",
          "Delete the example curve and mortality table if you do not replace them.");
  private static final List<Integer> WIDTHS = List.of(28, 44, 100);
  private static final int LINE_POINTS = 15;

  private Notes() {}

  static void write(Worksheet sheet, Map<String, Table> tables) {
    int row = 0;
    for (String line : INTRODUCTION) {
      sheet.value(row++, 0, line);
    }
    heading(sheet.range(0, 0, 0, 2));
    for (Map.Entry<String, Table> table : tables.entrySet()) {
      line(sheet, ++row, table.getKey(), "", table.getValue().description());
      heading(sheet.range(row, 0, row, 1));
      for (Column<?> column : table.getValue().columns()) {
        line(sheet, ++row, column.name(), takes(column), column.description());
      }
      row++;
    }
    for (int index = 0; index < WIDTHS.size(); index++) {
      sheet.width(index, WIDTHS.get(index));
    }
  }

  /** Sets the row's height too, since not every spreadsheet fits it to wrapped text on opening. */
  private static void line(Worksheet sheet, int row, String... cells) {
    int lines = 1;
    for (int index = 0; index < cells.length; index++) {
      sheet.value(row, index, cells[index]);
      lines = Math.max(lines, 1 + cells[index].length() / WIDTHS.get(index));
    }
    sheet
        .range(row, 0, row, cells.length - 1)
        .style()
        .wrapText(true)
        .verticalAlignment("top")
        .set();
    sheet.rowHeight(row, LINE_POINTS * lines);
  }

  static String takes(Column<?> column) {
    return (column.isRequired() ? "required; " : "") + column.allowed();
  }

  static void heading(Range cells) {
    cells.style().bold().fontName("Calibri").fontSize(11).fillColor("DDE6F0").set();
  }
}
