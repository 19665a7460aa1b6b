package org.riserva.engine.pricing;

import org.riserva.engine.market.MarketScenario;

/**
 * One way to price payments.
 *
 * @param batch the batch of paths that is used, or {@code Means.ALL}
 */
public record PriceBasis(MarketScenario scenario, Rule rule, int batch) {}
