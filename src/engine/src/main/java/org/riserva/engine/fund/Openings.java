package org.riserva.engine.fund;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.market.AssetValues;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.MarketScenario;

/**
 * Keeps each fund's opening assets by market. Life shocks and other rules project the same ones
 * again, and a long list of bonds takes longer to schedule than to project.
 */
public final class Openings {
  private final Map<Key, OpeningAssets> known = new HashMap<>();

  private record Key(String fund, MonthlyDiscounts curve, @Nullable AssetValues values) {}

  OpeningAssets of(BookFund fund, MarketScenario scenario) {
    return known.computeIfAbsent(
        new Key(fund.name(), scenario.discounts(), scenario.assets(fund)),
        key -> new OpeningAssets(fund, scenario));
  }
}
