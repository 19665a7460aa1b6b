package org.riserva.engine.revaluation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.asset.Asset;

/** What one shock takes from the looked-through assets that it touches. */
final class AssetLosses {
  private final Holdings holdings;
  private final int[] indices;
  private final double[] losses;

  /** Keeps them in arrays, since a close holds those of every shock under a dozen rule sets. */
  AssetLosses(Holdings holdings, int[] risingIndices, double[] losses) {
    this.holdings = holdings;
    this.indices = risingIndices;
    this.losses = losses;
  }

  double of(Asset asset) {
    double loss = 0;
    for (Asset held : asset.lookedThrough()) {
      int found = Arrays.binarySearch(indices, holdings.indexOf(held));
      loss += found < 0 ? 0 : losses[found];
    }
    return loss;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AssetLosses that
        && Arrays.equals(indices, that.indices)
        && Arrays.equals(losses, that.losses);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(losses);
  }
}
