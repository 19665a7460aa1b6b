package org.riserva.close.replay;

/**
 * A figure as each side wrote it.
 *
 * @param policy the row of policies.csv; empty in the other files
 * @param figure a column, or a path such as {@code tariffs[END].reserves.traditional} or {@code
 *     cashflows[END, month 13].deaths}
 * @param size how far apart the two are, in the figure's own unit; 0 for a text
 */
public record Difference(
    String file, String policy, String figure, String recorded, String recomputed, double size) {

  /** Stands for the value on the side that has none. */
  public static final String ABSENT = "nothing";

  @Override
  public String toString() {
    String row = policy.isEmpty() ? "" : "policy " + policy + ", ";
    return file + ", " + row + figure + ": recorded " + recorded + ", recomputed " + recomputed;
  }
}
