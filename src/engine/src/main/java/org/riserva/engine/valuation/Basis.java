package org.riserva.engine.valuation;

import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.pricing.Rule;

/** One way to value a policy. */
public record Basis(Experience experience, MarketScenario scenario, Rule rule) {}
