package org.riserva.engine.contract;

import org.jspecify.annotations.Nullable;

/**
 * How often policyholders are assumed to use their rights. A rate is applied only where the {@link
 * SurrenderTerms} give the right.
 *
 * @param surrenderRates w
 * @param paidUpRate the yearly share of those still paying who stop for good
 * @param renewalRate the yearly probability that a recurring single premium is paid once more
 */
public record Behaviour(ByYear surrenderRates, double paidUpRate, @Nullable Double renewalRate) {
  public static final Behaviour NONE = new Behaviour(ByYear.NONE, 0, null);
}
