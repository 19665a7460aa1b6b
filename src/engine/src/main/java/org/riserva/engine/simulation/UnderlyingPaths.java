package org.riserva.engine.simulation;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.simulation.kernel.Arena;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * The paths of a fund or an index in one block, with the weights that price payments on it: a
 * payment X at τ is worth P(τ) × mean(weight × X). Callers must not write to its arrays.
 */
public final class UnderlyingPaths {
  private final double[][] deflators;
  private final double[][] growth;
  private final double[] @Nullable [] weights;
  private final double[] @Nullable [] yearly;
  private final Arena arena;
  private final Arena scratch = new Arena();
  private final @Nullable ControlVariates controls;

  /** Takes both by month and path, on the scale that {@link PathBlock} describes. */
  public UnderlyingPaths(double[][] deflators, double[][] growth) {
    this(deflators, growth, new Arena());
  }

  UnderlyingPaths(double[][] deflators, double[][] growth, Arena arena) {
    this(deflators, growth, arena, new ControlVariates(growth[0].length / 2));
  }

  private UnderlyingPaths(
      double[][] deflators, double[][] growth, Arena arena, @Nullable ControlVariates controls) {
    this.arena = arena;
    this.controls = controls;
    this.deflators = deflators;
    this.growth = growth;
    weights = new double[growth.length][];
    yearly = new double[growth.length][];
  }

  /** Paths that need no control variates, since all blocks together give both known prices. */
  static UnderlyingPaths rescaled(double[][] deflators, double[][] growth) {
    return new UnderlyingPaths(deflators, growth, new Arena(), null);
  }

  public int paths() {
    return growth[0].length;
  }

  /** Working arrays for one statistic, which hold until this is called again. */
  public Arena scratch() {
    return scratch.reset();
  }

  /** G(τ): the level over its forward level. */
  public double[] growth(int month) {
    return growth[month];
  }

  /** G(τ) / G(τ − 1). */
  public double[] yearlyGrowth(int month) {
    double[] ratio = yearly[month];
    if (ratio == null) {
      ratio = arena.take(paths());
      Vectors.divide(growth[month], growth[month - 12], ratio);
      yearly[month] = ratio;
    }
    return ratio;
  }

  /** The deflator, corrected by any {@link ControlVariates}. */
  public double[] weight(int month) {
    if (controls == null) {
      return deflators[month];
    }
    double[] weight = weights[month];
    if (weight == null) {
      weight = arena.take(paths());
      controls.weigh(deflators[month], growth[month], weight);
      weights[month] = weight;
    }
    return weight;
  }
}
