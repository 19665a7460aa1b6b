package org.riserva.bundle.filing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.engine.template.taxonomy.Field;

/**
 * A column or a statement whose value goes into a cell of a template.
 *
 * @param codes for a choice, the members that each of its words may stand for
 */
record Item(Column<?> column, Kind kind, Map<String, List<String>> codes) {
  /** How the text is checked and written. */
  enum Kind {
    PLAIN,
    LEI,
    ISIN,
    CIC
  }

  static Item of(Column<?> column) {
    return new Item(column, Kind.PLAIN, Map.of());
  }

  static Item text(String name, String description) {
    return of(Column.text(name, description));
  }

  static Item code(Kind kind, String name, String description) {
    return new Item(Column.text(name, description), kind, Map.of());
  }

  /** The choices are written as {@code word=member}, with a slash between members to try. */
  static Item choice(String name, String description, String choices) {
    Map<String, List<String>> codes = new LinkedHashMap<>();
    for (String choice : choices.split(" ", -1)) {
      List<String> parts = List.of(choice.split("[=/]", -1));
      codes.put(parts.get(0), parts.subList(1, parts.size()));
    }
    return new Item(
        Column.choice(name, description, codes.keySet().toArray(String[]::new)), Kind.PLAIN, codes);
  }

  static Item flag(String name, String description, String yes, String no) {
    return new Item(
        Column.flag(name, description),
        Kind.PLAIN,
        Map.of("true", List.of(yes), "false", List.of(no)));
  }

  /** The same, in a column of its own, for a table whose rows each have one. */
  static Item forCell(Field field) {
    String name = "value";
    return of(
        switch (field.type()) {
          case MONETARY -> Column.amount(name, "").between(-1e15, 1e15);
          case PERCENT -> Column.rate(name, "").between(-1e6, 1e6);
          case DECIMAL -> Column.number(name, "").between(-1e15, 1e15);
          case INTEGER -> Column.whole(name, "");
          case DATE -> Column.date(name, "");
          case BOOLEAN -> Column.flag(name, "");
          case ENUMERATION, STRING -> Column.note(name, "");
        });
  }

  /**
   * The row's value as a filing takes it. A bad one is refused.
   *
   * @param field the cell that it is for; without one, only its own form is checked
   */
  Optional<Object> read(Row row, @Nullable Field field) {
    Object value = row.find(column).orElse(null);
    if (value == null) {
      return Optional.empty();
    }
    if (field != null && field.type() == Field.Type.ENUMERATION) {
      return member(row, field, value.toString());
    }
    if (value instanceof String text) {
      return text(row, text);
    }
    if (value instanceof Integer whole) {
      return Optional.of(whole.doubleValue());
    }
    return Optional.of(value instanceof Boolean ? value.toString() : value);
  }

  private Optional<Object> member(Row row, Field field, String written) {
    Optional<String> member =
        codes.getOrDefault(written, List.of(written)).stream()
            .flatMap(code -> field.choices().find(code).stream())
            .findFirst();
    if (member.isEmpty()) {
      row.refuse(
          column,
          "is not among the choices of " + field + ": " + field.choices().describe(written));
    }
    return member.map(found -> found);
  }

  private Optional<Object> text(Row row, String written) {
    String code = written.toUpperCase(Locale.ROOT);
    String filed =
        switch (kind) {
          case PLAIN -> written;
          case CIC -> code;
          case LEI -> code.equals("NONE") ? "None" : code.startsWith("LEI/") ? code : "LEI/" + code;
          case ISIN -> code.startsWith("ISIN/") ? code : "ISIN/" + code;
        };
    Optional<String> fault =
        kind == Kind.CIC ? Identifiers.faultOfCic(code) : Identifiers.faultOfText(filed);
    fault.ifPresent(cause -> row.refuse(column, cause));
    return fault.isPresent() ? Optional.empty() : Optional.of(filed);
  }
}
