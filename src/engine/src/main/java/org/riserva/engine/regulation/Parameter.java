package org.riserva.engine.regulation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of a rule set.
 *
 * @param values empty for a method that has no number but still carries a mark
 */
public record Parameter(
    String name, String meaning, String article, Mark mark, List<Value> values) {

  public Parameter {
    values = List.copyOf(values);
  }

  /**
   * One number of a parameter.
   *
   * @param key its place in the parameter's table, such as a maturity; empty for a single number
   * @param standard the rule set's own number, or null for a key that the bundle added
   * @param reason why the bundle overrides it, or null where it does not
   */
  public record Value(
      String key, double value, @Nullable Double standard, @Nullable String reason) {}
}
