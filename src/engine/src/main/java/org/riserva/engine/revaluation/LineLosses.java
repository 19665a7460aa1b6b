package org.riserva.engine.revaluation;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import org.riserva.engine.asset.Asset;

/** What one shock takes from the lines of the assets that it touches. */
final class LineLosses {
  private final Map<String, Integer> positions;
  private final int[] lines;
  private final double[] losses;

  /**
   * Keeps the losses in arrays, since a close holds those of every shock under a dozen rule sets.
   *
   * @param positions of the lines, by their ids
   */
  LineLosses(Map<String, Integer> positions, SortedMap<Integer, Double> byPosition) {
    this.positions = positions;
    lines = byPosition.keySet().stream().mapToInt(Integer::intValue).toArray();
    losses = byPosition.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  double of(Asset line) {
    int found = Arrays.binarySearch(lines, positions.getOrDefault(line.id(), -1));
    return found < 0 ? 0 : losses[found];
  }
}
