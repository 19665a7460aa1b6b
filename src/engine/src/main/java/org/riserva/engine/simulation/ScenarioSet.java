package org.riserva.engine.simulation;

/** Scenarios that are kept outside the heap. They are read from several threads at once. */
public interface ScenarioSet {
  ScenarioLayout layout();

  /**
   * The logarithms of one scenario's values, in a new array, at date × {@link ScenarioLayout#width}
   * + series. The deflator and the indices start at 1.
   *
   * @param scenario from 0
   */
  double[] logs(int scenario);
}
