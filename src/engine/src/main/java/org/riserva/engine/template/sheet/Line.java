package org.riserva.engine.template.sheet;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.template.taxonomy.Field;
import org.riserva.engine.template.taxonomy.Form;

/**
 * The values of one line of a template, across all its lists, or those that the template has only
 * once. Putting a value in a cell that this module lacks does nothing, so one mapping serves all.
 */
public final class Line {
  private final Form form;
  private final String name;
  private final String place;
  private final @Nullable Object[] values;
  private final @Nullable Source[] sources;

  Line(Form form, String name, String place) {
    this.form = form;
    this.name = name;
    this.place = place;
    values = new Object[form.fields().size()];
    sources = new Source[values.length];
  }

  public Form form() {
    return form;
  }

  /** What the bundle calls it, such as an asset's name. Empty for the template's own cells. */
  public String name() {
    return name;
  }

  /** The file and row that it came from, or empty. */
  public String place() {
    return place;
  }

  /** A {@code BigDecimal}, the instance's text, or null for an empty cell. */
  public @Nullable Object value(Field field) {
    return values[field.index()];
  }

  public @Nullable Object value(String row, String column) {
    Field field = form.field(row, column);
    return field == null ? null : value(field);
  }

  public Source source(Field field) {
    return requireNonNullElse(sources[field.index()], Source.NONE);
  }

  public boolean hasAny(List<Field> fields) {
    for (Field field : fields) {
      if (value(field) != null) {
        return true;
      }
    }
    return false;
  }

  /**
   * Sets a cell.
   *
   * @param value a double, which is rounded; a member's name or code; a date; what {@link #value}
   *     gives; or null to note only where a value would come from. A code that the cell does not
   *     offer leaves it empty
   */
  public void put(Field field, @Nullable Object value, Source source) {
    sources[field.index()] = source;
    if (value instanceof Double figure) {
      values[field.index()] = field.round(figure);
    } else if (value instanceof String code && field.type() == Field.Type.ENUMERATION) {
      values[field.index()] = field.choices().find(code).orElse(null);
    } else {
      values[field.index()] = value instanceof LocalDate ? value.toString() : value;
    }
  }

  public Line put(String row, String column, @Nullable Object value, Source source) {
    Field field = form.field(row, column);
    if (field != null) {
      put(field, value, source);
    }
    return this;
  }

  /** Sets a column of a list. */
  public Line put(String column, @Nullable Object value, Source source) {
    return put("", column, value, source);
  }
}
