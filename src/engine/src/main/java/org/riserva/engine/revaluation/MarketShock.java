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
 * @param subject the name or the currency, for a risk that has a scenario for each. A foreign
 *     currency's interest shock has one, and no curve
 * @param jumps J by fund
 * @param curve the best estimate's new curve, if the shock moves it
 */
record MarketShock(
    Risk risk,
    @Nullable String subject,
    double assetsBefore,
    double assetsAfter,
    Map<String, Double> jumps,
    @Nullable Curve curve,
    AssetLosses losses) {

  /**
   * The market value of a line, or of one of its holdings, after the shock. A collective fund's is
   * that of all its holdings.
   */
  double valueOf(Asset asset) {
    return asset.marketValue() - losses.of(asset);
  }

  double jump(Fund fund) {
    return jumps.getOrDefault(fund.name(), 1.0);
  }
}
