package org.riserva.engine.parallel;

/** Hears how far a run is, on the thread that started it. Throwing from it cancels the run. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (phase, done, total) -> {};

  /** The steps of a valuation, in their order. */
  enum Phase {
    SURVEYING,
    SIMULATING,
    VALUING
  }

  void advanced(Phase phase, int done, int total);
}
