package org.riserva.engine.valuation;

import java.util.function.ToDoubleFunction;

/** A figure that a {@link Plan} works out for every policy, and adds up by tariff. */
public final class Sum {
  final int start;
  final ToDoubleFunction<ValuedPolicy> figure;

  Sum(int start, ToDoubleFunction<ValuedPolicy> figure) {
    this.start = start;
    this.figure = figure;
  }
}
