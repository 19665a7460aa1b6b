package org.riserva.bundle.starter;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.DataValidationErrorStyle;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.riserva.bundle.Bundle;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Subject;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;

/**
 * A workbook to fill in, which is already a bundle that can be valued. Its headings, notes and
 * lists of allowed values come from the reader's own declarations.
 */
public final class StarterWorkbook {
  private static final int LAST_ROW = 1_048_575;
  private static final String DATE_FORMAT = "yyyy-mm-dd";

  private final Workbook book;
  private final Map<Range, Column<?>> choices = new LinkedHashMap<>();
  private final Map<String, List<Map<String, String>>> examples = Examples.tables();

  private StarterWorkbook(Workbook book) {
    this.book = book;
  }

  /** Writes the workbook, and leaves the stream open. */
  public static void write(OutputStream out) throws IOException {
    Workbook book = new Workbook(out, "Riserva", null);

    new StarterWorkbook(book).fill(Bundle.subjects());
    book.finish();
  }

  private void fill(List<Subject> subjects) {
    Map<String, Table> tables = new LinkedHashMap<>();
    for (Subject subject : subjects) {
      for (Table table : subject.tables()) {
        tables.put(
            table.name().equals("mortality_NAME") ? Examples.MORTALITY_SHEET : table.name(), table);
      }
    }
    Notes.write(book.newWorksheet("notes"), tables);
    settings(subjects);
    tables.remove(Tables.SETTINGS.name());
    for (String name : examples.keySet()) {
      Table table = tables.remove(name);
      if (table != null) {
        table(name, table);
      }
    }
    tables.forEach(this::table);
    lists();
  }

  private void settings(List<Subject> subjects) {
    Map<String, String> values =
        examples.getOrDefault(Tables.SETTINGS.name(), List.of()).stream()
            .collect(Collectors.toMap(row -> row.get("setting"), row -> row.get("value")));
    Worksheet sheet = book.newWorksheet(Tables.SETTINGS.name());
    headings(sheet, Tables.SETTINGS);
    int row = 0;
    for (Subject subject : subjects) {
      for (Column<?> setting : subject.settings()) {
        sheet.value(++row, 0, setting.name());
        cell(sheet, row, 1, setting, values.getOrDefault(setting.name(), ""));
        sheet.value(row, 2, setting.description() + " (" + setting.allowed() + ")");
        offerCodes(sheet.range(row, 1, row, 1), setting);
      }
    }
    sheet.range(1, 1, row, 1).style().horizontalAlignment("left").set();
    sheet.width(0, 32);
    sheet.width(1, 20);
    sheet.width(2, 150);
  }

  private void table(String name, Table table) {
    Worksheet sheet = book.newWorksheet(name);
    headings(sheet, table);
    List<Map<String, String>> rows = examples.getOrDefault(name, List.of());
    for (int index = 0; index < table.columns().size(); index++) {
      Column<?> column = table.columns().get(index);
      sheet.width(index, Math.max(15, column.name().length() + 3));
      if (column.kind() == Column.Kind.TEXT) {
        // Keeps the leading zeros of policy numbers, and a name such as =1+1 as text.
        sheet.style(index).format("@").set();
      }
      offerCodes(sheet.range(1, index, LAST_ROW, index), column);
      for (int row = 0; row < rows.size(); row++) {
        cell(sheet, row + 1, index, column, rows.get(row).getOrDefault(column.name(), ""));
      }
    }
  }

  private static void headings(Worksheet sheet, Table table) {
    List<Column<?>> columns = table.columns();
    for (int index = 0; index < columns.size(); index++) {
      Column<?> column = columns.get(index);
      sheet.value(0, index, column.name());
      sheet.comment(0, index, column.description() + " (" + Notes.takes(column) + ")");
    }
    Notes.heading(sheet.range(0, 0, 0, columns.size() - 1));
    sheet.freezePane(0, 1);
  }

  private static void cell(Worksheet sheet, int row, int index, Column<?> column, String text) {
    if (text.isEmpty()) {
      return;
    }
    switch (column.kind()) {
      case TEXT, NOTE, CHOICE -> sheet.value(row, index, text);
      case DATE -> {
        sheet.value(row, index, LocalDate.parse(text));
        sheet.style(row, index).format(DATE_FORMAT).set();
      }
      default -> sheet.value(row, index, new BigDecimal(text));
    }
  }

  private void offerCodes(Range cells, Column<?> column) {
    if (!column.codes().isEmpty()) {
      choices.put(cells, column);
    }
  }

  /**
   * Adds the drop-down lists. They do not block other codes, since a mapping may translate those.
   * The codes are kept on a sheet, because Excel takes no more than 255 characters of them inline.
   */
  private void lists() {
    Worksheet sheet = book.newWorksheet("lists");
    int index = 0;
    for (Map.Entry<Range, Column<?>> choice : choices.entrySet()) {
      Column<?> column = choice.getValue();
      sheet.value(0, index, choice.getKey().getWorksheet().getName() + ": " + column.name());
      for (int row = 0; row < column.codes().size(); row++) {
        sheet.value(row + 1, index, column.codes().get(row));
      }
      sheet.width(index, 36);
      choice
          .getKey()
          .validateWithList(sheet.range(1, index, column.codes().size(), index))
          .allowBlank(true)
          .showDropdown(true)
          // The library misspells its other styles under a Turkish default locale.
          .errorStyle(DataValidationErrorStyle.STOP)
          .showErrorMessage(false)
          .errorTitle(column.name())
          .error("This is not in the list of allowed values.");
      index++;
    }
    Notes.heading(sheet.range(0, 0, 0, index - 1));
  }
}
