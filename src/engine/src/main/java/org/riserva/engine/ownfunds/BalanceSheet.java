package org.riserva.engine.ownfunds;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.ownfunds.Accounts.Item;

/**
 * The Solvency II balance sheet.
 *
 * @param positions every position, in their order
 * @param excess of assets over liabilities
 * @param unrecognisedTaxAssets the derived deferred tax asset for which no future profit is shown;
 *     absent in the results of engine 0.1.0
 */
public record BalanceSheet(
    Map<Position, Double> positions,
    double assets,
    double liabilities,
    double excess,
    @Nullable Double unrecognisedTaxAssets) {

  public BalanceSheet {
    positions = Collections.unmodifiableMap(new EnumMap<>(positions));
  }

  /**
   * Adds the books' figures to the valued ones. Where the books give their net assets for tax,
   * deferred tax is the tax rate on the excess over those, and so follows the rule set. As an asset
   * it is at most the tax on the future profit (Art. 15(3)).
   */
  public static BalanceSheet of(
      Map<Position, Double> valued, Accounts accounts, double taxRate, double futureProfit) {
    Map<Position, Double> positions = new EnumMap<>(Position.class);
    for (Position position : Position.values()) {
      positions.put(position, valued.getOrDefault(position, 0.0));
    }
    for (Accounts.Entry entry : accounts.entries()) {
      Position position = entry.item().position(entry.tier());
      if (position != null) {
        positions.merge(position, entry.amount(), Double::sum);
      }
    }
    double unrecognised = 0;
    if (accounts.has(Item.TAX_NET_ASSETS)) {
      double untaxed =
          sum(positions, true) - sum(positions, false) - accounts.amount(Item.TAX_NET_ASSETS);
      unrecognised = taxRate * Math.max(0, -untaxed - futureProfit);
      positions.merge(
          untaxed < 0 ? Position.DEFERRED_TAX_ASSETS : Position.DEFERRED_TAX_LIABILITIES,
          taxRate * Math.abs(Math.max(untaxed, -futureProfit)),
          Double::sum);
    }
    double assets = sum(positions, true);
    double liabilities = sum(positions, false);
    return new BalanceSheet(positions, assets, liabilities, assets - liabilities, unrecognised);
  }

  public double amount(Position position) {
    return positions.getOrDefault(position, 0.0);
  }

  public double netDeferredTaxLiability() {
    return amount(Position.DEFERRED_TAX_LIABILITIES) - amount(Position.DEFERRED_TAX_ASSETS);
  }

  private static double sum(Map<Position, Double> positions, boolean assets) {
    double sum = 0;
    for (var entry : positions.entrySet()) {
      if (entry.getKey().isAsset() == assets) {
        sum += entry.getValue();
      }
    }
    return sum;
  }
}
