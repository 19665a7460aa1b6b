package org.riserva.engine.template.taxonomy;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A template as one module has it. The ECB's variant of a template goes by the plain one's code.
 */
public final class Form {
  /**
   * A dimension whose value the filer gives, line by line. Tables that share one share its field.
   *
   * @param code its column in this table
   * @param element that of a typed dimension; empty for an explicit one
   * @param omitted the default member, which an instance leaves out
   */
  public record Axis(String code, Field field, Use use, String element, String omitted) {}

  /** Whether a line needs a key. */
  public enum Use {
    MANDATORY,
    OPTIONAL,
    /** It only numbers the lines. */
    ARTIFICIAL
  }

  /**
   * One table of the template.
   *
   * @param labels of its rows and columns, by their codes
   */
  public record Part(
      String code, String title, List<Axis> axes, List<Field> cells, Map<String, String> labels) {
    public List<String> rows() {
      return cells.stream().map(Field::row).distinct().toList();
    }

    public List<String> columns() {
      return cells.stream().map(Field::column).distinct().sorted(Form::inOrder).toList();
    }
  }

  private final String indicator;
  private final String template;
  private final List<Part> parts;
  private final List<Field> fields;
  private final Map<String, Map<String, Field>> byRow = new LinkedHashMap<>();

  Form(String indicator, List<Part> parts, List<Field> fields) {
    this.indicator = indicator;
    this.template = templateOf(indicator);
    this.parts = List.copyOf(parts);
    this.fields = List.copyOf(fields);
    for (Part part : parts) {
      part.axes().forEach(axis -> index("", axis.code(), axis.field()));
      part.cells().forEach(cell -> index(cell.row(), cell.column(), cell));
    }
  }

  /** The code of a template, given its own, that of a variant such as SE.02.01.17, or a table's. */
  public static String templateOf(String code) {
    return code.replaceFirst("^SE\\.", "S.")
        .replaceFirst("^([A-Z]+\\.\\d\\d\\.\\d\\d)(\\.\\d\\d){1,2}$", "$1");
  }

  /** The ECB's columns, such as EC0021, stand among the others by their numbers. */
  private static int inOrder(String one, String other) {
    return one.substring(one.length() - 4).compareTo(other.substring(other.length() - 4));
  }

  private void index(String row, String column, Field field) {
    if (byRow.computeIfAbsent(row, key -> new LinkedHashMap<>()).getOrDefault(column, field)
        != field) {
      throw new IllegalArgumentException(field + " is in the taxonomy twice");
    }
    requireNonNull(byRow.get(row)).put(column, field);
  }

  /** Such as "S.02.01", for SE.02.01 too. */
  public String template() {
    return template;
  }

  /** What an instance declares, such as "SE.02.01". */
  public String indicator() {
    return indicator;
  }

  public List<Part> parts() {
    return parts;
  }

  public List<Field> fields() {
    return fields;
  }

  /** The row is empty for a column of a list, and for a key. */
  public @Nullable Field field(String row, String column) {
    return byRow.getOrDefault(row, Map.of()).get(column);
  }

  public Collection<Field> fieldsIn(String row) {
    return byRow.getOrDefault(row, Map.of()).values();
  }

  /** The key of a dimension such as {@code s2c_dim:UI}. */
  public Optional<Field> key(String dimension) {
    return fieldsIn("").stream()
        .filter(field -> field.concept().name().equals(dimension))
        .findFirst();
  }
}
