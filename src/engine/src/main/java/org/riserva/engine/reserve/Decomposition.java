package org.riserva.engine.reserve;

/**
 * A value split in two ways: value = base + put = guaranteed + call (De Felice and Moriconi 2004,
 * equations 27 and 28).
 */
public record Decomposition(double value, double base, double put, double guaranteed, double call) {

  static Decomposition of(double value, double base, double guaranteed) {
    return new Decomposition(value, base, value - base, guaranteed, value - guaranteed);
  }
}
