package org.riserva.engine.contract;

import java.util.List;

/**
 * Valuation factors u(0, m) from elsewhere, for m = 1, 2, …, to re-perform another valuation.
 *
 * @param full under the full readjustment rule
 * @param base without the minimum rate
 */
public record SuppliedFactors(List<Double> full, List<Double> base) {

  public SuppliedFactors {
    full = List.copyOf(full);
    base = List.copyOf(base);
    if (full.size() != base.size()) {
      throw new IllegalArgumentException("each year needs a full and a base factor");
    }
  }
}
