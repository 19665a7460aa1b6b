package org.riserva.engine.filing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.template.sheet.Cell;

/**
 * The facts that share their dimensions. Each has a metric of its own.
 *
 * @param members in the order of their dimensions
 */
public record Context(List<Member> members, List<Cell> facts) {
  /**
   * The value of one dimension.
   *
   * @param element that of a typed dimension; empty for an explicit one
   * @param value null for an optional key that is not given
   */
  public record Member(String dimension, String element, @Nullable String value) {}
}
