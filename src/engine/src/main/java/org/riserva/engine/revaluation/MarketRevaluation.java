package org.riserva.engine.revaluation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.scr.Scenario;
import org.riserva.engine.solvency.Revaluation;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Totals;

/** Plans the policies' side of each market shock, and joins it to the assets' side. */
final class MarketRevaluation {
  private final Holdings holdings;
  private final MarketShocks shocks;
  private final Split central;
  private final JumpResponse jumps;
  private final Map<Risk, Split> onMovedCurves = new EnumMap<>(Risk.class);

  MarketRevaluation(Plan plan, Liabilities liabilities, Holdings holdings, MarketShocks shocks) {
    this.holdings = holdings;
    this.shocks = shocks;
    this.central = liabilities.central();
    this.jumps = new JumpResponse(plan, liabilities.scenario(), holdings.funds(), shocks.shocks());
    for (MarketShock shock : shocks.shocks()) {
      if (shock.curve() != null) {
        MarketScenario moved =
            liabilities
                .scenario()
                .withCurve(shock.curve())
                .withJumps(holdings.funds(), shock::jump);
        onMovedCurves.put(shock.risk(), Split.on(plan, Experience.BEST_ESTIMATE, moved));
      }
    }
  }

  Revaluation.Investments results(Totals totals) {
    double before = central.value(totals);
    List<Scenario> scenarios = new ArrayList<>();
    for (MarketShock shock : shocks.shocks()) {
      Split moved = onMovedCurves.get(shock.risk());
      Charge rise =
          moved == null
              ? jumps.rise(shock, totals)
              : new Charge(
                  moved.guaranteed(totals) - central.guaranteed(totals),
                  moved.value(totals) - before);
      scenarios.add(
          new Scenario(
              shock.risk(),
              shock.subject(),
              shock.assetsBefore(),
              shock.assetsAfter(),
              before,
              before + rise.gross(),
              before + rise.net()));
    }
    return new Revaluation.Investments(scenarios, shocks.equities(), holdings.positions());
  }
}
