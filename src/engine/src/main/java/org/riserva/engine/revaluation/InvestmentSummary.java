package org.riserva.engine.revaluation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.PricedAsset;
import org.riserva.engine.extrapolation.RiskFree;

/** The assets as the balance sheet lists them, and as the shocks find them. */
public record InvestmentSummary(
    List<OfType> types, List<CollectiveFund> collectiveFunds, List<InCurrency> currencies) {

  public InvestmentSummary {
    types = List.copyOf(types);
    collectiveFunds = List.copyOf(collectiveFunds);
    currencies = List.copyOf(currencies);
  }

  /**
   * The assets of one type.
   *
   * @param lookedThrough their value once each collective fund is replaced by its known holdings
   */
  public record OfType(AssetType type, int lines, double marketValue, double lookedThrough) {}

  /**
   * One line of a collective fund.
   *
   * @param unknown the part that is shocked as type 2 equity, for want of its holdings
   */
  public record CollectiveFund(String asset, double marketValue, int holdings, double unknown) {}

  /**
   * The looked-through assets in one currency.
   *
   * @param exposure their value, with each leg of a forward in its own currency
   * @param ownCurve false where it borrows the bundle's
   */
  public record InCurrency(String currency, double exposure, boolean ownCurve) {}

  static InvestmentSummary of(
      Holdings holdings, RiskFree curves, LocalDate date, String reporting) {
    List<OfType> types = new ArrayList<>();
    for (AssetType type : AssetType.values()) {
      List<Asset> lines = only(holdings.assets(), type);
      List<Asset> held = only(holdings.lookedThrough(), type);
      if (!lines.isEmpty() || !held.isEmpty()) {
        types.add(new OfType(type, lines.size(), value(lines), value(held)));
      }
    }
    List<CollectiveFund> funds = new ArrayList<>();
    for (Asset line : only(holdings.assets(), AssetType.COLLECTIVE_FUND)) {
      List<Asset> unknown = only(line.lookedThrough(), AssetType.COLLECTIVE_FUND);
      int known = line.lookedThrough().size() - unknown.size();
      funds.add(new CollectiveFund(line.id(), line.marketValue(), known, value(unknown)));
    }
    Repricing prices = holdings.on(curves, date);
    Map<String, Double> exposures = new TreeMap<>();
    for (int i = 0; i < holdings.lookedThrough().size(); i++) {
      PricedAsset priced = prices.asset(i);
      priced
          .asset()
          .currencies()
          .forEach(code -> exposures.merge(code, priced.valueIn(code), Double::sum));
    }
    List<InCurrency> currencies = new ArrayList<>();
    exposures.forEach(
        (code, exposure) ->
            currencies.add(
                new InCurrency(
                    code, exposure, code.equals(reporting) || !curves.in(code).equals(curves))));
    return new InvestmentSummary(types, funds, currencies);
  }

  private static List<Asset> only(List<Asset> assets, AssetType type) {
    return assets.stream().filter(asset -> asset.type() == type).toList();
  }

  private static double value(List<Asset> assets) {
    return assets.stream().mapToDouble(Asset::marketValue).reduce(0, Double::sum);
  }
}
