package org.riserva.engine.simulation;

import org.riserva.engine.market.ConsumerPrices;
import org.riserva.engine.market.Underlying;

/**
 * One block of monthly paths of the market. Not thread-safe; callers must not write to its arrays.
 *
 * <p>The shift that fits a curve is deterministic, so it is left out: a deflator is D(τ) / P(τ) and
 * an asset's growth is F(τ) P(τ) / F(0). The same paths then serve every curve.
 */
public interface Paths {
  int paths();

  /** The short rate, up to an amount that is the same on every path. */
  double[] rate(int month);

  /** D(τ) / P(τ), as drawn: its mean is 1 up to the sampling error. */
  double[] deflator(int month);

  /** The total-return index of equity over its forward level. The market must have one. */
  double[] equity(int month);

  /** The total-return index of property over its forward level. The market must have one. */
  double[] property(int month);

  /**
   * The logarithm of a zero-coupon bond's price over its forward price.
   *
   * @param term the place of the bond's term among the source's {@link ScenarioSource#terms}
   */
  double[] logBond(int month, int term);

  /**
   * The same in a new array, for any term: as the model prices it, or else as {@link BondTerms}
   * does.
   */
  double[] logBondOfTerm(int month, double years);

  /** The real short rate less its forward rate; zero where the paths do not tell it. */
  default double[] realRate(ConsumerPrices prices, int month) {
    return new double[paths()];
  }

  UnderlyingPaths of(Underlying underlying);
}
