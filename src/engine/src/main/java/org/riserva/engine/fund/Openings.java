package org.riserva.engine.fund;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.market.AssetValues;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.parallel.Progress;
import org.riserva.engine.parallel.Workers;

/**
 * Keeps each fund's opening assets by market. Life shocks and other rules project the same ones
 * again, and a long list of bonds takes longer to schedule than to project.
 */
public final class Openings {
  private final Map<Key, OpeningAssets> known = new HashMap<>();

  private record Key(String fund, MonthlyDiscounts curve, @Nullable AssetValues values) {}

  /** Schedules the assets of many cases side by side, ahead of their projections. */
  public void prepare(List<FundCase> cases, int threads) {
    Map<Key, FundCase> distinct = new LinkedHashMap<>();
    cases.forEach(one -> distinct.putIfAbsent(key(one.fund(), one.scenario()), one));
    List<FundCase> wanted = List.copyOf(distinct.values());
    List<Key> keys = List.copyOf(distinct.keySet());
    new Workers(threads, Progress.NONE)
        .inOrder(
            Progress.Phase.SURVEYING,
            wanted.size(),
            i -> new OpeningAssets(wanted.get(i).fund(), wanted.get(i).scenario()),
            (opening, i) -> known.put(keys.get(i), opening));
  }

  OpeningAssets of(BookFund fund, MarketScenario scenario) {
    return known.computeIfAbsent(key(fund, scenario), key -> new OpeningAssets(fund, scenario));
  }

  private static Key key(BookFund fund, MarketScenario scenario) {
    return new Key(fund.name(), scenario.discounts(), scenario.assets(fund));
  }
}
