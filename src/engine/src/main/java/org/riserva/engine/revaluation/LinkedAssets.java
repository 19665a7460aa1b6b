package org.riserva.engine.revaluation;

import java.util.List;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.Fund;
import org.riserva.engine.solvency.SuppliedProvision;
import org.riserva.engine.valuation.Book;

/** Which assets the balance sheet shows as held for linked contracts. It needs no valuation. */
public final class LinkedAssets {
  private final Holdings holdings;

  /** Takes the tariffs that have policies. */
  public LinkedAssets(
      List<Asset> assets, List<Tariff> tariffs, List<SuppliedProvision> supplied, Book book) {
    holdings = new Holdings(assets, tariffs, supplied, book, 1);
  }

  public double share(Asset asset) {
    return holdings.linkedShare(asset);
  }

  /** The funds whose units the insurer is taken to hold, since they list no assets. */
  public List<String> unlistedFunds() {
    return holdings.funds().stream()
        .filter(fund -> holdings.impliedUnits(fund) > 0)
        .map(Fund::name)
        .toList();
  }
}
