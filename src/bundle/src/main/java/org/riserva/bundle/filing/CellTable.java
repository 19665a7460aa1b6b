package org.riserva.bundle.filing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.filing.FilingInputs;
import org.riserva.engine.template.taxonomy.EntryPoint;
import org.riserva.engine.template.taxonomy.Field;
import org.riserva.engine.template.taxonomy.Form;
import org.riserva.engine.template.taxonomy.Taxonomy;

/** Reads the table {@code cells}. */
final class CellTable {
  private static final Column<String> TEMPLATE =
      Column.text(
              "template",
              "Such as S.05.01. A longer code, such as S.05.01.02, is for the quarterly or the annual submission alone.")
          .required();
  private static final Column<String> ROW =
      Column.text(
          "row",
          "Such as R1410. In a list, the line's name: an asset, a tariff, a reinsurer, or any other for a new line.");
  private static final Column<String> COLUMN = Column.text("column", "Such as C0220.").required();
  private static final Column<String> VALUE =
      Column.note(
          "value",
          "A number, a date, a text, or a choice by its code or its label. Empty, with a reason, to clear a cell.");
  private static final Column<String> REASON =
      Column.note(
          "reason", "Why it replaces a computed cell. The report and the sign-off page show it.");
  private static final Column<String> LINE =
      Column.text(
          "line",
          "For a table with both rows and keys, such as those of S.22.06: a name that a line's cells and keys share.");

  static final Table TABLE =
      Table.of(
          "cells",
          "Cells of the filing that Riserva does not compute.",
          TEMPLATE,
          ROW,
          COLUMN,
          VALUE,
          REASON,
          LINE);

  /** A row that names a cell of the taxonomy in force, before its value is read. */
  private record Found(
      Field field, String line, String reason, Place place, Set<String> modules, Item item) {}

  private final Tables tables;
  private final Taxonomy taxonomy;
  private final boolean ecb;
  private final List<Found> found = new ArrayList<>();
  private final Map<String, Place> seen = new HashMap<>();
  private final SortedSet<String> unused = new TreeSet<>();

  private CellTable(Tables tables, Taxonomy taxonomy, boolean ecb) {
    this.tables = tables;
    this.taxonomy = taxonomy;
    this.ecb = ecb;
  }

  static List<FilingInputs.Supplied> read(Tables tables, Taxonomy taxonomy, boolean ecb) {
    return new CellTable(tables, taxonomy, ecb).read();
  }

  private List<FilingInputs.Supplied> read() {
    Row values = tables.readMixed(TABLE, VALUE, this::column);
    if (!unused.isEmpty()) {
      tables
          .problems()
          .note(
              tables.place(TABLE),
              "has cells of "
                  + String.join(", ", unused)
                  + " that only another taxonomy or variant has, which are not filed");
    }
    List<FilingInputs.Supplied> cells = new ArrayList<>();
    for (Found each : found) {
      Field field = each.field();
      cells.add(
          new FilingInputs.Supplied(
              field.template(),
              each.line(),
              field.row(),
              field.column(),
              each.item().read(values, field).orElse(null),
              each.reason(),
              each.place().toString(),
              each.modules()));
    }
    return cells;
  }

  private Optional<Column<?>> column(Row row) {
    if (!row.has(VALUE) && !row.has(REASON)) {
      row.refuse(VALUE, "is empty; clearing a cell needs a reason");
    }
    Map<String, Field> fields = new TreeMap<>();
    modules(taxonomy)
        .filter(module -> module.code().contains("e") == ecb)
        .forEach(module -> field(module, row).ifPresent(field -> fields.put(module.code(), field)));
    if (fields.isEmpty()) {
      refuseUnlessElsewhere(row);
      return Optional.empty();
    }
    Field field = fields.values().iterator().next();
    String line = line(row, field);
    for (String module : fields.keySet()) {
      Place earlier = seen.putIfAbsent(module + " " + field + " " + line, row.place());
      if (earlier != null && row.isSound()) {
        row.refuse(field + " is already given in " + earlier.seenFrom(row.place()));
      }
    }
    if (!row.isSound()) {
      return Optional.empty();
    }
    Item item = Item.forCell(field);
    found.add(new Found(field, line, row.get(REASON, ""), row.place(), fields.keySet(), item));
    return Optional.of(item.column());
  }

  private static String line(Row row, Field field) {
    if (!field.listed()) {
      if (row.has(LINE)) {
        row.refuse(LINE, "does not apply, since " + field + " is filed once");
      }
      return "";
    }
    if (field.row().isEmpty() && row.has(ROW)) {
      if (row.has(LINE)) {
        row.refuse(LINE, "does not apply, since " + row.quote(ROW) + " names the line");
      }
      return row.get(ROW);
    }
    return row.require(LINE, field + " is filed line by line").orElse("");
  }

  private static Stream<EntryPoint> modules(Taxonomy version) {
    return Stream.of(false, true)
        .flatMap(annual -> Stream.of(version.module(annual, false), version.module(annual, true)));
  }

  /** The cell that a row names, if this module has it. */
  private static Optional<Field> field(EntryPoint module, Row row) {
    String written = row.get(TEMPLATE).toUpperCase(Locale.ROOT);
    String template = Form.templateOf(written);
    Form form = module.form(template).orElse(null);
    if (form == null || !isVariantOf(module, written)) {
      return Optional.empty();
    }
    String code = row.get(ROW, "").toUpperCase(Locale.ROOT);
    boolean isRow =
        !form.fieldsIn(code).isEmpty()
            || (code.matches("E?R\\d{4}")
                && form.fields().stream().anyMatch(field -> !field.row().isEmpty()));
    return Optional.ofNullable(
        form.field(isRow ? code : "", row.get(COLUMN).toUpperCase(Locale.ROOT)));
  }

  /** The code of a variant is as good for the ECB's submission of the same period. */
  private static boolean isVariantOf(EntryPoint module, String written) {
    return modules(module.taxonomy())
        .filter(other -> other.annual() == module.annual())
        .flatMap(other -> other.form(Form.templateOf(written)).stream())
        .anyMatch(form -> form.parts().stream().anyMatch(part -> part.code().startsWith(written)));
  }

  private void refuseUnlessElsewhere(Row row) {
    List<EntryPoint> all = Taxonomy.all().stream().flatMap(CellTable::modules).toList();
    String template = Form.templateOf(row.get(TEMPLATE).toUpperCase(Locale.ROOT));
    if (all.stream().anyMatch(module -> field(module, row).isPresent())) {
      unused.add(template);
    } else if (all.stream().anyMatch(module -> module.form(template).isPresent())) {
      row.refuse(
          row.quote(TEMPLATE) + " has no cell at " + row.quote(ROW) + " and " + row.quote(COLUMN));
    } else {
      row.refuse(
          TEMPLATE,
          "is not one that Riserva files: "
              + all.stream()
                  .flatMap(module -> module.forms().stream())
                  .map(Form::template)
                  .distinct()
                  .sorted()
                  .collect(Collectors.joining(", ")));
    }
  }
}
