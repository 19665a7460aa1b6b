package org.riserva.engine.valuation;

import java.util.HashMap;
import java.util.Map;
import org.riserva.engine.market.MarketScenario;

/**
 * What the management of the funds at book value makes of a shock to their policies: the change in
 * the shocked best estimate when the funds are projected again, in place of keeping their returns.
 */
public final class Response {
  final MarketScenario scenario;
  final FundShock shock;
  final Map<String, Double> byTariff = new HashMap<>();

  Response(MarketScenario scenario, FundShock shock) {
    this.scenario = scenario;
    this.shock = shock;
  }
}
