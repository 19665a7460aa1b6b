package org.riserva.engine.simulation;

/** Numbers whose means over all paths are wanted. It is read from several threads at once. */
public interface Statistic {

  /**
   * Where the rates' factor starts. Each distinct start has paths of its own, on the same shocks.
   */
  double rateStart();

  /** The last month that is read. */
  int months();

  /** How many numbers there are. */
  int size();

  /** Whether the means of each batch are kept too, for a standard error. */
  boolean byBatch();

  /** Each number, summed over the block's paths. */
  double[] sum(Paths paths);
}
