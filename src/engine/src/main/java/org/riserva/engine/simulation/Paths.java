package org.riserva.engine.simulation;

import org.riserva.engine.market.Underlying;

/**
 * One block of monthly paths of the market. Not thread-safe; callers must not write to its arrays.
 *
 * <p>The shift that fits a curve is deterministic, so it is left out: a deflator is D(τ) / P(τ) and
 * an asset's growth is F(τ) P(τ) / F(0). The same paths then serve every curve.
 */
public interface Paths {
  int paths();

  /** The factor that drives the rates. */
  double[] rate(int month);

  /** D(τ) / P(τ), as drawn: its mean is 1 up to the sampling error. */
  double[] deflator(int month);

  UnderlyingPaths of(Underlying underlying);
}
