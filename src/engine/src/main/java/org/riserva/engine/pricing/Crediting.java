package org.riserva.engine.pricing;

import java.util.Arrays;
import java.util.List;
import org.riserva.engine.market.Underlying;
import org.riserva.engine.simulation.UnderlyingPaths;

/** Rolls a growth rule along the paths of an underlying, from one anniversary to the next. */
final class Crediting {
  private final Underlying underlying;
  private final Growth growth;
  private final int month;
  private final double rateStart;
  private final double[] forward;

  /** The underlying's gross return over the part of the running year that is past. */
  private final double gone;

  /** Takes the underlying's forward level by future anniversary, per unit today. */
  Crediting(Underlying underlying, Growth growth, int month, double rateStart, double[] forward) {
    this.underlying = underlying;
    this.growth = growth;
    this.month = month;
    this.rateStart = rateStart;
    this.forward = forward;
    gone = StrictMath.pow(1 + underlying.recentReturn(), month / 12.0);
  }

  /** Equal for tariffs with the same financial terms and horizon, which then share their sums. */
  Object key() {
    return List.of(underlying, growth, month, rateStart, Arrays.stream(forward).boxed().toList());
  }

  Underlying underlying() {
    return underlying;
  }

  double rateStart() {
    return rateStart;
  }

  int years() {
    return forward.length - 1;
  }

  int monthsTo(int m) {
    return 12 * m - month;
  }

  /** Sets 1 + ρ of the running year, whose gross return is (1 + recent)^(s/12) J F(τ) / F(0). */
  void firstYear(UnderlyingPaths paths, double jump, double[] values) {
    Arrays.fill(values, 1);
    growth.apply(values, gone * jump * forward[1], paths.growth(monthsTo(1)));
  }

  /** Multiplies each path's value by 1 + ρ of the year that ends at anniversary m ≥ 2. */
  void laterYear(UnderlyingPaths paths, int m, double[] values) {
    growth.apply(values, forward[m] / forward[m - 1], paths.yearlyGrowth(monthsTo(m)));
  }
}
