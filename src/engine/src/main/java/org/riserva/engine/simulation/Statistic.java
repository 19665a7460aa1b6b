package org.riserva.engine.simulation;

/** Numbers that the paths alone determine. It is read from several threads at once. */
public interface Statistic extends Averaged {

  /**
   * Where the rates' factor starts. Each distinct start has paths of its own, on the same shocks.
   */
  double rateStart();

  /** The last month that is read. */
  int months();

  /** Each number, summed over the block's paths. */
  double[] sum(Paths paths);
}
