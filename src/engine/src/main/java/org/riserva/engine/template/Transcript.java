package org.riserva.engine.template;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.riserva.engine.template.sheet.Line;
import org.riserva.engine.template.sheet.Sheet;
import org.riserva.engine.template.sheet.Sheets;
import org.riserva.engine.template.sheet.Source;
import org.riserva.engine.template.taxonomy.EntryPoint;
import org.riserva.engine.template.taxonomy.Field;
import org.riserva.engine.template.taxonomy.Form;

/** Copies computed templates into a submission, as far as its module has their cells. */
public final class Transcript {
  private static final String CONTENTS = "S.01.01";
  private static final String PROVISIONS = "S.12.01";
  private static final String FIRST = "C0010";
  private static final Source UNSIMPLIFIED =
      Source.byDefault("the close, which uses none of these simplifications");

  /** What each template is computed from, and the section of the report that explains it. */
  private static final Map<String, Source> SOURCES =
      Map.of(
          "S.02", from("assets, balance, counterparties and policies", "own-funds"),
          "S.12", from("policies, tariffs and reinsurance", "technical-provisions"),
          "S.13", from("policies, tariffs and reinsurance", "technical-provisions"),
          "S.22", from("the curve's settings and the transitional's", "risk-free-curves"),
          "S.23", from("balance and the balance sheet", "own-funds"),
          "S.25", from("the risk modules and the settings on tax", "scr"),
          "S.26",
              from("assets, counterparties, policies and the rules' parameters", "capital-charges"),
          "S.28", from("policies and the SCR", "own-funds"));

  private Transcript() {}

  private static Source from(String inputs, String section) {
    return Source.computed("the close, from " + inputs, section);
  }

  /** Rounds each figure as it is filed. */
  public static void copy(List<Template> tables, Sheets sheets) {
    copy(tables, sheets, Double::valueOf);
  }

  static void copy(List<Template> tables, Sheets sheets, DoubleFunction<Object> value) {
    for (Template table : tables) {
      Sheet sheet = sheets.find(table.code()).orElse(null);
      if (sheet != null) {
        Source source = requireNonNull(SOURCES.get(table.code().substring(0, 4)), table.code());
        for (Template.Row row : table.rows()) {
          row.cells()
              .forEach(
                  (column, figure) ->
                      sheet.own().put(row.code(), column, value.apply(figure), source));
        }
      }
    }
    if (!sheets.module().annual()) {
      tables.stream()
          .filter(table -> table.code().equals(PROVISIONS))
          .forEach(table -> deductTransitional(table, sheets.get(PROVISIONS).own(), value));
    }
    sheets.filed().forEach(sheet -> stateMethods(sheet.own()));
  }

  /** The quarterly template has no rows for the transitional, so its figures are those after it. */
  private static void deductTransitional(Template table, Line line, DoubleFunction<Object> value) {
    Map<String, Map<String, Double>> rows = new HashMap<>();
    table.rows().forEach(row -> rows.put(row.code(), row.cells()));
    Source source =
        from("policies, tariffs and reinsurance, after the transitional", "technical-provisions");
    Map.of("R0030", "R0120", "R0090", "R0120", "R0100", "R0130")
        .forEach(
            (row, deduction) ->
                rows.getOrDefault(deduction, Map.of())
                    .forEach(
                        (column, less) ->
                            line.put(
                                row,
                                column,
                                value.apply(
                                    requireNonNull(rows.get(row)).getOrDefault(column, 0.0) + less),
                                source)));
  }

  /** The cells that say how the figures were calculated. */
  private static void stateMethods(Line line) {
    String template = line.form().template();
    if (template.equals("S.25.01")) {
      line.put(
          "R0450",
          "C0100",
          "x38",
          Source.computed("the close, which has no ring-fenced funds", "scr"));
      line.put(
          "R0590", "C0109", "x55", Source.computed("the close, from the setting tax_rate", "scr"));
    }
    for (Form.Part part : line.form().parts()) {
      if (part.title().equals("Simplifications used")) {
        part.cells()
            .forEach(
                cell ->
                    line.put(cell, cell.type() == Field.Type.STRING ? "9" : "x34", UNSIMPLIFIED));
      }
    }
  }

  /** Says in S.01.01 which templates are reported: those that are not empty. */
  public static void markFiled(Sheets sheets) {
    Source source = Source.computed("the submission, which holds this template", "");
    for (EntryPoint.Content content : sheets.module().contents()) {
      if (sheets.isFiled(content.template())) {
        sheets.get(CONTENTS).own().put(content.row(), FIRST, content.reported().get(0), source);
      }
    }
  }
}
