package org.riserva.engine.template.rule;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.template.sheet.Cell;

/**
 * What a rule found, for one line or for the submission.
 *
 * @param cells those of its claim, and after them those of its conditions
 * @param claimed how many of the cells are the claim's
 * @param sides of the last relation between figures that it tested; null if there was none
 */
public record Outcome(
    Rule rule, boolean holds, List<Cell> cells, int claimed, @Nullable Sides sides) {
  /**
   * The two sides of a relation.
   *
   * @param filled whether neither side, and no factor, is made of empty cells alone
   */
  public record Sides(double left, double right, double tolerance, boolean filled) {}
}
