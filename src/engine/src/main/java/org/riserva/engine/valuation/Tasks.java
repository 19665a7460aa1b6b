package org.riserva.engine.valuation;

/**
 * The work of a run, in numbered blocks. A block's result depends on the inputs and its number
 * alone, so it can be done on any machine, and done again. Blocks may run at the same time.
 */
public interface Tasks {

  /** The sums of one block of paths, for all statistics or for a part of them. */
  double[][] simulate(int block);

  /** Takes the means over all paths, once, before any policy is valued. */
  void useMeans(double[][][] means);

  /** Values one block of policies. */
  ValuedBlock value(int block);
}
