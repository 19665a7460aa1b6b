package org.riserva.engine.valuation;

/** A kind of payment. Each is counted as positive; a value is their sum, less the premiums. */
public enum Leg {
  DEATH(0),
  SURRENDER(1),
  /** Annuities and maturity benefits, with any option to convert them. */
  SURVIVAL(2),
  PREMIUM(3),
  EXPENSE(4);

  static final int COUNT = 5;

  final int slot;

  Leg(int slot) {
    this.slot = slot;
  }

  static double benefits(double[] legs, int start) {
    return legs[start] + legs[start + 1] + legs[start + 2];
  }

  static double value(double[] legs, int start) {
    return benefits(legs, start) - legs[start + 3] + legs[start + 4];
  }
}
