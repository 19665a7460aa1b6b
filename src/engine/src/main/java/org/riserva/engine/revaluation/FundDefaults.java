package org.riserva.engine.revaluation;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.Fund;
import org.riserva.engine.regulation.RuleSet;
import org.riserva.engine.scr.AssetShocks;
import org.riserva.engine.scr.CounterpartyExposure;
import org.riserva.engine.scr.DefaultLosses;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.solvency.SolvencyInputs;

/**
 * The default charge's loss in the funds of with-profit policies, as a fall in their assets. Its
 * size leaves out what only the valuation can tell, such as the recoverables, so it serves to
 * measure the share of a loss that each fund passes on.
 *
 * @param losses by fund
 */
record FundDefaults(MarketShock shock, Map<String, Double> losses) {

  /** Absent where no such fund holds a claim. */
  static @Nullable FundDefaults of(
      RuleSet rules, Holdings holdings, SolvencyInputs inputs, List<Tariff> tariffs) {
    Set<String> sharing =
        tariffs.stream()
            .filter(Split::withProfit)
            .map(tariff -> tariff.terms().fund())
            .collect(Collectors.toSet());
    List<CounterpartyExposure> claims =
        new ArrayList<>(requireNonNullElse(inputs.counterparties(), List.of()));
    holdings
        .lookedThrough()
        .forEach(asset -> AssetShocks.asExposure(rules, asset).ifPresent(claims::add));
    DefaultLosses all = new DefaultLosses(rules, claims);
    SortedMap<Integer, Double> byAsset = new TreeMap<>();
    Map<String, Double> byFund = new TreeMap<>();
    for (Asset asset : holdings.lookedThrough()) {
      String fund = asset.fund();
      if (fund != null && sharing.contains(fund)) {
        AssetShocks.asExposure(rules, asset)
            .map(all::on)
            .filter(loss -> loss > 0)
            .ifPresent(
                loss -> {
                  byAsset.merge(holdings.indexOf(asset), loss, Double::sum);
                  byFund.merge(fund, loss, Double::sum);
                });
      }
    }
    Map<String, Double> jumps = new TreeMap<>();
    for (Fund fund : holdings.funds()) {
      if (holdings.listsAssets(fund)) {
        jumps.put(
            fund.name(),
            Math.max(0, 1 - byFund.getOrDefault(fund.name(), 0.0) / holdings.listedValue(fund)));
      }
    }
    var losses =
        new AssetLosses(
            holdings,
            byAsset.keySet().stream().mapToInt(Integer::intValue).toArray(),
            byAsset.values().stream().mapToDouble(Double::doubleValue).toArray());
    // The policies answer it as they do the fall of one name.
    var shock = new MarketShock(Risk.CONCENTRATION, "default", 0, 0, jumps, null, losses);
    return byFund.isEmpty() ? null : new FundDefaults(shock, byFund);
  }
}
