package org.riserva.engine.reserve;

/** A value split in two ways: value = base + put = guaranteed + call. */
public record Decomposition(double value, double base, double put, double guaranteed, double call) {

  static Decomposition of(double value, double base, double guaranteed) {
    return new Decomposition(value, base, value - base, guaranteed, value - guaranteed);
  }
}
