package org.riserva.engine.market;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The market values of a fund's assets after a move, in the fund's order. */
public final class AssetValues {
  private final double[] values;
  private final int hash;

  AssetValues(double[] values) {
    this.values = values;
    hash = Arrays.hashCode(values);
  }

  public double of(int asset) {
    return values[asset];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AssetValues that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
