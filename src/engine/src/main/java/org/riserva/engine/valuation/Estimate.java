package org.riserva.engine.valuation;

import java.util.List;

/** A basis that a {@link Plan} also values on each batch of paths, for its standard error. */
public final class Estimate {
  final List<Measure> batches;

  Estimate(List<Measure> batches) {
    this.batches = batches;
  }
}
