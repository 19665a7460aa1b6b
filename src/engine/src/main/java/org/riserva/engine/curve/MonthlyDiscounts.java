package org.riserva.engine.curve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A curve read at each month ahead. Two curves that agree there share their simulated factors. */
public final class MonthlyDiscounts {
  /** The longest projection, in years. */
  public static final int MAX_YEARS = 128;

  private final double[] discounts = new double[12 * MAX_YEARS + 1];
  private final int hash;

  public MonthlyDiscounts(Curve curve) {
    Arrays.setAll(discounts, month -> curve.discount(month / 12.0));
    hash = Arrays.hashCode(discounts);
  }

  public double at(int month) {
    return discounts[month];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MonthlyDiscounts that && Arrays.equals(discounts, that.discounts);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
