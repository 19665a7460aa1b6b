package org.riserva.engine.template.sheet;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.template.taxonomy.Field;

/** One cell of a submission. */
public record Cell(Line line, Field field) {
  public @Nullable Object value() {
    return line.value(field);
  }

  /** Its value for a reader, with a member's label in place of its name. */
  public String shown() {
    Object value = value();
    if (value == null) {
      return "empty";
    }
    return value instanceof BigDecimal number
        ? number.toPlainString()
        : field.choices().label(value.toString());
  }

  public Source source() {
    return line.source(field);
  }

  /** The input that gives it, or would. */
  public String input() {
    Source source = source();
    boolean ownRow = source.kind() != Source.Kind.SUPPLIED && !line.place().isEmpty();
    return ownRow ? source.text() + " (" + line.place() + ")" : source.text();
  }

  /** Such as "S.06.02 C0290 of A001". */
  @Override
  public String toString() {
    return line.name().isEmpty() ? field.toString() : field + " of " + line.name();
  }
}
