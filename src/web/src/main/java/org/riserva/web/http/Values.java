package org.riserva.web.http;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.riserva.service.access.Refusal;

/**
 * The values that users write as text, in a query, a form or JSON, with what each must look like.
 */
public final class Values {
  private record Syntax(String expected, Function<String, Object> reader) {}

  private static final Map<Class<?>, Syntax> SYNTAX =
      Map.of(
          Long.class, new Syntax("a whole number", Long::valueOf),
          Integer.class, new Syntax("a whole number", Integer::valueOf),
          Double.class, new Syntax("a number with a decimal point", Values::finite),
          LocalDate.class, new Syntax("a date such as 2025-12-31", LocalDate::parse),
          LocalTime.class, new Syntax("a time such as 02:30", LocalTime::parse),
          ZoneId.class, new Syntax("a time zone such as Europe/Rome", ZoneId::of));

  private Values() {}

  static boolean canRead(Class<?> type) {
    return type.isEnum() || SYNTAX.containsKey(type);
  }

  /** Reads a value, or refuses it by its name. */
  public static <T> T read(String name, Class<T> type, String text) {
    try {
      return type.cast(syntax(type).reader().apply(text.strip()));
    } catch (IllegalArgumentException | DateTimeException e) {
      throw Refusal.invalid(
          name + " must be " + syntax(type).expected() + ", not \"" + text + "\".");
    }
  }

  /** How the API writes each constant of an enum. */
  public static List<String> words(Class<?> type) {
    return Stream.of(type.getEnumConstants())
        .map(constant -> ((Enum<?>) constant).name().toLowerCase(Locale.ROOT))
        .toList();
  }

  static String expected(Class<?> type) {
    return syntax(type).expected();
  }

  private static Syntax syntax(Class<?> type) {
    if (!type.isEnum()) {
      return requireNonNull(SYNTAX.get(type));
    }
    List<String> words = words(type);
    return new Syntax(
        "one of " + String.join(", ", words),
        text -> {
          int index = words.indexOf(text.toLowerCase(Locale.ROOT));
          if (index < 0) {
            throw new IllegalArgumentException(text);
          }
          return type.getEnumConstants()[index];
        });
  }

  private static double finite(String text) {
    double value = new BigDecimal(text).doubleValue();
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(text);
    }
    return value;
  }
}
