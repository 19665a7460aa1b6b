package org.riserva.report.filing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.filing.Submission;
import org.riserva.engine.template.sheet.Line;
import org.riserva.engine.template.sheet.Sheet;
import org.riserva.engine.template.taxonomy.EntryPoint;
import org.riserva.engine.template.taxonomy.Field;
import org.riserva.engine.template.taxonomy.Form;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Document;
import org.riserva.report.document.Row;
import org.riserva.report.document.Scale;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/**
 * The public templates of the solvency and financial condition report, from the annual submission.
 */
public final class PublicAnnex {
  /**
   * A public template.
   *
   * @param cells which cells of the annual template it has, by their row and column
   */
  private record Public(String code, String title, Predicate<Field> cells) {}

  private PublicAnnex() {}

  /** In thousands, in the workbook too. */
  public static Document of(Submission annual, String entity) {
    EntryPoint quarterly = annual.module().taxonomy().module(false, false);
    Predicate<Field> asQuarterly =
        field ->
            quarterly
                .form(field.template())
                .map(form -> form.field(field.row(), field.column()))
                .isPresent();
    List<Public> all =
        List.of(
            new Public("S.02.01.02", "Balance sheet", asQuarterly),
            new Public(
                "S.05.01.02", "Premiums, claims and expenses by line of business", asQuarterly),
            new Public("S.12.01.02", "Life and health SLT technical provisions", asQuarterly),
            new Public(
                "S.22.01.21",
                "Impact of long-term guarantees and transitional measures",
                cells("R0(010|020|050|090|100|110) C00(10|14|30|50|70|90)")),
            new Public("S.23.01.01", "Own funds", field -> true),
            new Public(
                "S.25.01.21",
                "Solvency capital requirement",
                cells("R\\d+ C0(040|100|109|130)").and(cells("R0(120|450|460) .*").negate())),
            new Public("S.28.01.01", "Minimum capital requirement", field -> true));
    List<Section> sections =
        all.stream()
            .filter(each -> annual.sheets().isFiled(Form.templateOf(each.code())))
            .map(each -> section(annual, each))
            .toList();
    Section about =
        Section.builder("about", "About this annex")
            .paragraph(
                "These are the templates that the solvency and financial condition report discloses. Amounts are rounded to thousands of "
                    + annual.currency()
                    + ", so a total may differ from the sum of its parts. The codes and labels are © EIOPA.")
            .build();
    return new Document(
        "Public templates",
        entity,
        annual.date().toString(),
        annual.currency() + " thousand",
        Scale.UNITS,
        annual.ready()
            ? null
            : "Not ready to publish: the annual filing has findings that block it",
        Stream.concat(Stream.of(about), sections.stream()).toList());
  }

  private static Predicate<Field> cells(String pattern) {
    return field -> (field.row() + " " + field.column()).matches(pattern);
  }

  private static Section section(Submission annual, Public template) {
    Sheet sheet = annual.sheets().get(Form.templateOf(template.code()));
    Section.Builder section =
        Section.builder(
            template.code().toLowerCase(Locale.ROOT).replace('.', '-'),
            template.code() + " " + template.title());
    for (Form.Part part : sheet.form().parts()) {
      List<Field> shown = part.cells().stream().filter(template.cells()).toList();
      List<String> columns =
          part.columns().stream()
              .filter(
                  column ->
                      shown.stream()
                          .anyMatch(
                              field ->
                                  field.column().equals(column)
                                      && sheet.own().value(field) != null))
              .toList();
      int room = Table.MAX_COLUMNS - 1;
      for (int from = 0; from < columns.size(); from += room) {
        String title = part.title() + " (" + annual.currency() + " thousand)";
        section.add(
            table(
                    title,
                    new Layout(sheet.form(), part),
                    sheet.own(),
                    shown,
                    columns.subList(from, Math.min(columns.size(), from + room)))
                .sheet(template.code())
                .build());
      }
    }
    return section.note("Columns with nothing to report are left out.").build();
  }

  private static Table.Builder table(
      String title, Layout layout, Line line, List<Field> shown, List<String> columns) {
    List<String> headings = new ArrayList<>(List.of("Item"));
    columns.forEach(
        column -> headings.add(column + " " + layout.heading(layout.columns().indexOf(column))));
    Table.Builder table = Table.builder(title, headings);
    String above = "";
    for (String row : shown.stream().map(Field::row).distinct().toList()) {
      String caption = layout.caption(row);
      if (!caption.isEmpty() && !caption.equals(above)) {
        table.group(caption);
      }
      above = layout.depth(row) == 0 ? caption : above;
      List<Cell> cells = new ArrayList<>();
      for (String column : columns) {
        Field field = layout.form().field(row, column);
        cells.add(
            field == null || !shown.contains(field) ? Cell.EMPTY : cell(field, line.value(field)));
      }
      table.add(
          Row.of(row + " " + layout.item(row), cells)
              .indented(layout.depth(row) + (above.isEmpty() ? 0 : 1)));
    }
    return table;
  }

  private static Cell cell(Field field, @Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return field.type() == Field.Type.PERCENT
          ? Cell.percent(number.doubleValue(), 2)
          : Cell.number(number.movePointLeft(3).setScale(0, RoundingMode.HALF_UP).doubleValue(), 0);
    }
    return value == null ? Cell.EMPTY : Cell.text(field.choices().label(value.toString()));
  }
}
