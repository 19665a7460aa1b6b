package org.riserva.engine.template.rule;

import java.util.List;
import org.riserva.engine.template.taxonomy.Field;
import org.riserva.engine.template.taxonomy.Form;

/** The rows or columns that a rule is repeated over, written as {@code R0010-0090;0110}. */
final class Scopes {
  private static final int DIGITS = 4;

  private Scopes() {}

  /** Those of them that the form has, in its order. */
  static List<String> codes(String scope, Form form) {
    String letters = scope.substring(0, scope.indexOf(scope.contains("R") ? 'R' : 'C') + 1);
    List<String> ranges = List.of(scope.substring(letters.length()).split(";", -1));
    return form.fields().stream()
        .map(letters.endsWith("R") ? Field::row : Field::column)
        .distinct()
        .filter(code -> code.startsWith(letters))
        .filter(
            code ->
                ranges.stream().anyMatch(range -> holds(range, code.substring(letters.length()))))
        .toList();
  }

  private static boolean holds(String range, String number) {
    return range.substring(0, DIGITS).compareTo(number) <= 0
        && number.compareTo(range.substring(range.length() - DIGITS)) <= 0;
  }
}
