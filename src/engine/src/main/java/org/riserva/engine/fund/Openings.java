package org.riserva.engine.fund;

import static java.util.Objects.requireNonNull;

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
    distinct.keySet().removeAll(known.keySet());
    // Today's values come first, since the others on the same curve start from them.
    for (boolean today : List.of(true, false)) {
      List<Key> keys =
          distinct.keySet().stream().filter(key -> (key.values() == null) == today).toList();
      Map<Key, OpeningAssets> ready = Map.copyOf(known);
      new Workers(threads, Progress.NONE)
          .inOrder(
              Progress.Phase.SURVEYING,
              keys.size(),
              i -> {
                FundCase one = requireNonNull(distinct.get(keys.get(i)));
                return schedule(one.fund(), one.scenario(), ready);
              },
              (opening, i) -> known.put(keys.get(i), opening));
    }
  }

  OpeningAssets of(BookFund fund, MarketScenario scenario) {
    return known.computeIfAbsent(key(fund, scenario), key -> schedule(fund, scenario, known));
  }

  private static OpeningAssets schedule(
      BookFund fund, MarketScenario scenario, Map<Key, OpeningAssets> ready) {
    AssetValues values = scenario.assets(fund);
    OpeningAssets today = ready.get(new Key(fund.name(), scenario.discounts(), null));
    return today == null || values == null
        ? new OpeningAssets(fund, scenario.curve(), values)
        : today.revalued(fund, scenario.curve(), values);
  }

  private static Key key(BookFund fund, MarketScenario scenario) {
    return new Key(fund.name(), scenario.discounts(), scenario.assets(fund));
  }
}
