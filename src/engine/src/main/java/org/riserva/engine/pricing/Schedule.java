package org.riserva.engine.pricing;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Standing;

/**
 * One policy's amounts that no market changes, by future anniversary m. One instance is filled
 * again for policy after policy. The sum insured at m is written as
 *
 * <pre>leading × Φ(0, m) + Σ tranche(j) × Φ(j, m) over 1 ≤ j &lt; m + fixed(m).</pre>
 */
public final class Schedule {
  double leading;

  /** The tranche of each j below {@link #trancheYears}, where all are equal. */
  double levelTranche;

  int trancheYears;

  /** Whether {@link #tranches} holds them instead, one by one. */
  boolean unevenTranches;

  final double[] tranches = new double[Prices.LENGTH];
  final double[] fixed = new double[Prices.LENGTH];

  /** The death benefit over the sum insured. */
  final double[] deathShare = new double[Prices.LENGTH];

  /** A surrender pays surrenderShare × (sum insured − unpaid). */
  final double[] surrenderShare = new double[Prices.LENGTH];

  final double[] unpaid = new double[Prices.LENGTH];

  /** The share of the sum insured that survivors get on the anniversary. */
  final double[] survivalShare = new double[Prices.LENGTH];

  /** The share of the yearly premium that is expected on the anniversary. */
  final double[] premiumShare = new double[Prices.LENGTH];

  /** A: the first-order single premium of 1 insured, just after the anniversary. */
  final double[] singlePremium = new double[Prices.LENGTH];

  double surrenderValue;

  private @Nullable Standing standing;

  void start(Standing next) {
    standing = next;
    double insured = next.policy().sumInsured();
    double ratio = insured == 0 ? 0 : next.policy().deathBenefitToday() / insured;
    for (int m = 1; m <= next.years(); m++) {
      deathShare[m] = ratio * next.cover(m);
    }
    surrenderValue = 0;
  }

  /** The p of the {@link Factors#row} that prices the level tranches. */
  int levelLimit() {
    if (levelTranche == 0) {
      return 0;
    }
    return trancheYears >= standing().years() ? Factors.NO_LIMIT : trancheYears;
  }

  public Standing standing() {
    return requireNonNull(standing, "no policy is loaded");
  }

  /** What surrendering one policy would pay today. */
  public double surrenderValue() {
    return surrenderValue;
  }
}
