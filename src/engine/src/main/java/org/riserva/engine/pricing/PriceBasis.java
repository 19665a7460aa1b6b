package org.riserva.engine.pricing;

import org.riserva.engine.contract.DynamicSurrenders;
import org.riserva.engine.market.MarketScenario;

/**
 * One way to price payments.
 *
 * @param batch the batch of paths that is used, or {@code Means.ALL}
 * @param dynamic how dynamic surrenders apply. They follow the path, so prices allow for them
 */
public record PriceBasis(
    MarketScenario scenario, Rule rule, int batch, DynamicSurrenders.Shock dynamic) {
  /** A basis without dynamic surrenders. */
  public PriceBasis(MarketScenario scenario, Rule rule, int batch) {
    this(scenario, rule, batch, DynamicSurrenders.Shock.OFF);
  }

  public PriceBasis inBatch(int other) {
    return new PriceBasis(scenario, rule, other, dynamic);
  }
}
