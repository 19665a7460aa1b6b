package org.riserva.engine.fund;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.Bond;
import org.riserva.engine.asset.Instrument;
import org.riserva.engine.asset.PricedAsset;
import org.riserva.engine.asset.Treatment;
import org.riserva.engine.contract.DynamicSurrenders;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.Management;
import org.riserva.engine.market.Market;
import org.riserva.engine.valuation.Cover;

/** Funds at book value for tests. */
public final class Funds {
  public static final Fund SEGREGATED = new Fund("GS", 0.1, 0, 0.028);

  /** Steep enough to act on most paths, and below zero on some. */
  public static final DynamicSurrenders CORRIDOR =
      new DynamicSurrenders(
          List.of(
              new DynamicSurrenders.Point(-0.03, 0.35),
              new DynamicSurrenders.Point(-0.004, 0),
              new DynamicSurrenders.Point(0.01, -0.05)),
          5);

  public static final Management MANAGED =
      new Management(
          new Management.Mix(0.1, 0.05, 0.02),
          8,
          0.1,
          5,
          new Management.Target(0, 0.01, 0.5),
          8,
          null,
          Set.of());

  private Funds() {}

  /** Bonds that stand at a loss, with some equity, property and cash. */
  public static List<Asset> assets(double worth) {
    return List.of(
        asset(
            "short",
            AssetType.GOVERNMENT_BOND,
            0.4 * worth,
            0.41 * worth,
            new Bond(0.41 * worth, 0.02, Cover.DATE.plusMonths(41))),
        asset(
            "long",
            AssetType.CORPORATE_BOND,
            0.42 * worth,
            0.47 * worth,
            new Bond(0.47 * worth, 0.025, Cover.DATE.plusDays(5000))),
        asset("shares", AssetType.EQUITY_TYPE1, 0.12 * worth, 0.09 * worth, null),
        asset("office", AssetType.PROPERTY, 0.04 * worth, 0.04 * worth, null),
        asset("bank", AssetType.CASH, 0.02 * worth, 0.02 * worth, null));
  }

  public static Asset asset(
      String id, AssetType type, double market, double book, Instrument terms) {
    return new Asset(
            id, SEGREGATED.name(), type, Treatment.ORDINARY, id, "EUR", market, terms, 2, null)
        .withBookValue(book);
  }

  /** A market with the fund in it. */
  public static Market market(
      Market market, Management management, double profitReserve, List<Asset> assets) {
    BookFund fund =
        new BookFund(
                SEGREGATED.name(), SEGREGATED.recentReturn(), profitReserve, 0.02, 0.03, management)
            .holding(PricedAsset.all(assets, Cover.DATE, market.curve()));
    List<Fund> funds = new ArrayList<>(market.funds());
    funds.add(SEGREGATED);
    double volatility = market.equity().volatility() / 2;
    return new Market(
        market.curve(),
        market.rates(),
        market.equity(),
        funds,
        market.prices(),
        new org.riserva.engine.market.Property(volatility, 0, 0.4),
        List.of(fund));
  }
}
