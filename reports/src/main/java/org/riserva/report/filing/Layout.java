package org.riserva.report.filing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.filing.Submission;
import org.riserva.engine.template.sheet.Cell;
import org.riserva.engine.template.sheet.Line;
import org.riserva.engine.template.taxonomy.Field;
import org.riserva.engine.template.taxonomy.Form;

/** One table of a template as a grid: its keys and columns across, and its lines and rows down. */
final class Layout {
  private static final String LEVEL = " | ";

  private final Form form;
  private final Form.Part part;
  private final List<String> columns = new ArrayList<>();
  private final Map<String, List<@Nullable Field>> fields = new LinkedHashMap<>();

  Layout(Form form, Form.Part part) {
    this.form = form;
    this.part = part;
    part.axes().forEach(axis -> columns.add(axis.code()));
    List<String> own = part.columns();
    columns.addAll(own);
    Set<Field> cells = new HashSet<>(part.cells());
    for (String row : part.rows()) {
      List<@Nullable Field> inRow = new ArrayList<>();
      part.axes().forEach(axis -> inRow.add(axis.field()));
      own.stream()
          .map(column -> form.field(row, column))
          .forEach(field -> inRow.add(cells.contains(field) ? field : null));
      fields.put(row, inRow);
    }
  }

  /** Its code and its title. */
  String title() {
    return part.code() + " " + part.title();
  }

  List<String> columns() {
    return columns;
  }

  String heading(int column) {
    return column < part.axes().size()
        ? part.axes().get(column).field().label()
        : part.labels().getOrDefault(columns.get(column), "").replace(LEVEL, ": ");
  }

  /** A list has one, with an empty code. */
  Set<String> rows() {
    return fields.keySet();
  }

  /** One for each column; null where the form has no cell. */
  List<@Nullable Field> fields(String row) {
    return requireNonNull(fields.get(row));
  }

  /** A row's label without those of the rows that it stands under, or in a list the line's name. */
  String label(Line line, String row) {
    String own = own(row).replace(LEVEL, ": ");
    return line.name().isEmpty() || own.isEmpty() ? line.name() + own : line.name() + ": " + own;
  }

  private String own(String row) {
    String whole = part.labels().getOrDefault(row, "");
    return whole.substring(
        parents(whole).mapToInt(parent -> parent.length() + LEVEL.length()).max().orElse(0));
  }

  /** The last part of a row's label. */
  String item(String row) {
    String own = own(row);
    return own.contains(LEVEL) ? own.substring(own.lastIndexOf(LEVEL) + LEVEL.length()) : own;
  }

  /** The heading before that, which is no row itself; empty if there is none. */
  String caption(String row) {
    String own = own(row);
    return own.substring(0, Math.max(0, own.lastIndexOf(LEVEL))).replace(LEVEL, ": ");
  }

  int depth(String row) {
    return (int) parents(part.labels().getOrDefault(row, "")).count();
  }

  private Stream<String> parents(String label) {
    return rows().stream()
        .map(row -> part.labels().getOrDefault(row, ""))
        .filter(other -> label.startsWith(other + LEVEL));
  }

  /** The name of its template, which S.01.01 gives. */
  static String name(Submission submission, Form form) {
    return submission.module().contents().stream()
        .filter(content -> content.template().equals(form.template()))
        .flatMap(content -> submission.sheets().cell("S.01.01", content.row(), "C0010").stream())
        .map(Cell::field)
        .map(field -> field.label().replaceFirst("^\\S+ - ", ""))
        .findFirst()
        .orElse(form.parts().get(0).title());
  }

  Form form() {
    return form;
  }
}
