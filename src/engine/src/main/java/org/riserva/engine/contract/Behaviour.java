package org.riserva.engine.contract;

import org.jspecify.annotations.Nullable;

/**
 * How often policyholders are assumed to use their rights. A rate is applied only where the {@link
 * SurrenderTerms} give the right.
 *
 * @param surrenderRates w
 * @param paidUpRate the yearly share of those still paying who stop for good
 * @param renewalRate the yearly probability that a recurring single premium is paid once more
 * @param dynamic how surrenders answer the market; absent if they do not
 */
public record Behaviour(
    ByYear surrenderRates,
    double paidUpRate,
    @Nullable Double renewalRate,
    @Nullable DynamicSurrenders dynamic) {
  public static final Behaviour NONE = new Behaviour(ByYear.NONE, 0, null, null);

  /** Gives d at a gap, before any shock: it is at least minus the lowest ordinary rate. */
  public double extraRate(double gap) {
    return dynamic == null ? 0 : Math.max(dynamic.at(gap), -surrenderRates.lowest());
  }

  /** The same for a linked policy, whose gap is its units over its floor, less 1. */
  public double extraRate(double units, double floor) {
    return extraRate(floor > 0 ? units / floor - 1 : Double.POSITIVE_INFINITY);
  }
}
