package org.riserva.engine.revaluation;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.Fund;
import org.riserva.engine.scr.Risk;

/**
 * A market scenario as far as the assets tell it. The policies' side is still to be valued.
 *
 * @param subject the name or the currency, for a risk that has a scenario for each
 * @param jumps J by fund
 * @param curve the best estimate's new curve, if the shock moves it
 * @param losses by the id of each line of the assets that it touches
 */
record MarketShock(
    Risk risk,
    @Nullable String subject,
    double assetsBefore,
    double assetsAfter,
    Map<String, Double> jumps,
    @Nullable Curve curve,
    Map<String, Double> losses) {

  /** A line's market value after the shock. A collective fund's is that of all its holdings. */
  double valueOf(Asset asset) {
    return asset.marketValue() - losses.getOrDefault(asset.id(), 0.0);
  }

  double jump(Fund fund) {
    return jumps.getOrDefault(fund.name(), 1.0);
  }
}
