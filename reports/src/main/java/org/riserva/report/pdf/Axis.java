package org.riserva.report.pdf;

import java.util.ArrayList;
import java.util.List;

/**
 * A range that starts and ends on round numbers, a step of 1, 2 or 5 times a power of ten apart.
 */
record Axis(double low, double high, double step) {

  /** Covers the values in about the given number of steps. */
  static Axis covering(double least, double most, int steps) {
    double size = Math.max(Math.abs(least), Math.abs(most));
    double span = most - least;
    if (span <= 1e-9 * size || size < 1e-12) {
      span = size < 1e-12 ? 1 : size / 10;
    }
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(span / steps)));
    double rough = span / steps / power;
    double step = power * (rough <= 1 ? 1 : rough <= 2 ? 2 : rough <= 5 ? 5 : 10);
    double low = Math.floor(least / step + 1e-9) * step;
    return new Axis(low, Math.max(low + step, Math.ceil(most / step - 1e-9) * step), step);
  }

  List<Double> ticks() {
    List<Double> ticks = new ArrayList<>();
    for (long i = 0; i <= Math.round((high - low) / step); i++) {
      ticks.add(low + i * step);
    }
    return ticks;
  }

  /** The places that tell one tick from the next. */
  int decimals() {
    return (int) Math.max(0, -Math.floor(StrictMath.log10(step) + 1e-9));
  }

  /** Where a value lies, from 0 at the low end to 1 at the high. */
  double share(double value) {
    return (value - low) / (high - low);
  }
}
