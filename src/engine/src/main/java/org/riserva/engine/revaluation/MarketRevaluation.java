package org.riserva.engine.revaluation;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.Market;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.Scenario;
import org.riserva.engine.solvency.Revaluation;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Totals;

/** Plans the policies' side of each market shock, and joins it to the assets' side. */
final class MarketRevaluation {
  private final Holdings holdings;
  private final MarketShocks shocks;
  private final Split central;
  private final SplitTotal unmoved;
  private final JumpResponse jumps;
  private final Predicate<Tariff> atBookValue;

  /** By shock: the market after it, if it moves the curve or a fund at book value. */
  private final Map<MarketShock, SplitTotal> moved = new IdentityHashMap<>();

  MarketRevaluation(Plan plan, Liabilities liabilities, Holdings holdings, MarketShocks shocks) {
    this.holdings = holdings;
    this.shocks = shocks;
    Market market = plan.book().market();
    MarketScenario today = liabilities.scenario();
    central = liabilities.central();
    unmoved = SplitTotal.on(plan, today);
    atBookValue = tariff -> market.bookFund(tariff.terms().fund()) != null;
    List<Fund> jumping =
        holdings.funds().stream().filter(fund -> market.bookFund(fund.name()) == null).toList();
    jumps = new JumpResponse(plan, today, jumping, shocks.shocks());
    for (MarketShock shock : shocks.shocks()) {
      MarketScenario after =
          today.withAssets(plan.bookFunds(), held -> shock.valueOf(held.asset()));
      if (shock.curve() != null) {
        after = after.withCurve(shock.curve()).withJumps(jumping, shock::jump);
      }
      if (shock.curve() != null || !after.equals(today)) {
        moved.put(shock, SplitTotal.on(plan, after));
      }
    }
  }

  Revaluation.Investments results(Totals totals) {
    double before = central.value(totals);
    List<Scenario> scenarios = new ArrayList<>();
    for (MarketShock shock : shocks.shocks()) {
      Charge rise = rise(shock, totals);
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

  private Charge rise(MarketShock shock, Totals totals) {
    SplitTotal after = moved.get(shock);
    if (after == null) {
      return jumps.rise(shock, totals);
    }
    return shock.curve() != null
        ? after.riseOver(unmoved, totals)
        : jumps.rise(shock, totals).plus(after.riseOver(unmoved, totals.where(atBookValue)));
  }
}
