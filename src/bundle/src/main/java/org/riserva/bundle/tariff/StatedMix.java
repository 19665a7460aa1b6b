package org.riserva.bundle.tariff;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.riserva.bundle.problem.Names;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.PricedAsset;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.Fund;

/**
 * Holds a market-value fund's stated mix, which sets its simulated return, against what it holds.
 */
final class StatedMix {
  private static final double SHARE = 0.1;
  private static final double YEARS = 3;

  private StatedMix() {}

  /**
   * Says where the two are far apart. Property counts with equity, and cash as a bond of no
   * duration.
   */
  static Optional<String> misfit(Fund fund, List<PricedAsset> assets) {
    double whole = 0;
    double risky = 0;
    double timed = 0;
    for (PricedAsset held : assets) {
      Asset asset = held.asset();
      whole += asset.marketValue();
      risky +=
          BookFund.followsEquity(asset.type()) || asset.type() == AssetType.PROPERTY
              ? asset.marketValue()
              : 0;
      timed +=
          asset.bond() == null || asset.bond().margin() != null
              ? 0
              : asset.marketValue() * held.modifiedDuration();
    }
    String name = "fund " + Names.quote(fund.name());
    if (whole > 0 && Math.abs(risky / whole - fund.equityShare()) > SHARE) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "%s is simulated with an equity_share of %.0f%%, but equity and property are %.0f%% of its listed assets",
              name,
              100 * fund.equityShare(),
              100 * risky / whole));
    }
    if (whole > 0
        && whole - risky > SHARE * whole
        && Math.abs(timed / (whole - risky) - fund.bondDuration()) > YEARS) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "%s is simulated with a bond_duration of %.1f, but its listed bonds and cash have a duration of %.1f",
              name,
              fund.bondDuration(),
              timed / (whole - risky)));
    }
    return Optional.empty();
  }
}
