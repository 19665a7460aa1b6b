package org.riserva.engine.simulation;

/** Numbers whose means over all paths are wanted. */
public interface Averaged {
  /** How many numbers there are. */
  int size();

  /** Whether the means of each batch are kept too, for a standard error. */
  boolean byBatch();
}
