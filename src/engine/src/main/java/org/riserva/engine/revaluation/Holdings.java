package org.riserva.engine.revaluation;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.extrapolation.RiskFree;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.ownfunds.Position;
import org.riserva.engine.parallel.Progress;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.solvency.SuppliedProvision;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Portfolio;

/**
 * Which assets stand behind which policies.
 *
 * <p>A fund that lists no assets moves as its equity share and bond do. The insurer is taken to
 * hold the units of its linked policies in such a fund, or else a fall in the market would show as
 * a gain.
 */
final class Holdings {
  private final List<Asset> assets;
  private final List<Asset> lookedThrough = new ArrayList<>();

  private final IdentityHashMap<Asset, Integer> indices = new IdentityHashMap<>();
  private final Map<List<MonthlyDiscounts>, Repricing> prices = new HashMap<>();
  private final Set<String> currencies = new LinkedHashSet<>();

  /** The funds that some business follows which is not linked. */
  private final Set<String> shared = new HashSet<>();

  private final Map<String, Fund> funds = new TreeMap<>();
  private final Map<String, Double> listed = new HashMap<>();
  private final Map<String, Double> units = new HashMap<>();
  private final Map<String, Double> guaranteedUnits = new HashMap<>();

  private final Map<Moved, MarketScenario> moved = new HashMap<>();

  private record Moved(MarketScenario from, AssetLosses losses) {}

  Holdings(
      List<Asset> assets,
      List<Tariff> tariffs,
      List<SuppliedProvision> supplied,
      Book book,
      int threads) {
    Portfolio portfolio = book.portfolio();
    this.assets = assets;

    for (Tariff tariff : tariffs) {
      String fund = tariff.terms().referenceFund();
      if (fund != null) {
        follow(book.market().fund(fund), tariff.product().linked());
      }
    }
    for (SuppliedProvision provision : supplied) {
      String fund = provision.fund();
      if (fund != null) {
        follow(book.market().fund(fund), provision.line() == LineOfBusiness.UNIT_LINKED);
        addUnits(fund, provision.units(), provision.withOptions());
      }
    }
    for (Asset asset : assets) {
      for (Asset held : asset.lookedThrough()) {
        indices.put(held, lookedThrough.size());
        lookedThrough.add(held);
        currencies.addAll(held.currencies());
      }
      if (asset.fund() != null) {
        listed.merge(asset.fund(), asset.marketValue(), Double::sum);
      }
    }
    if (tariffs.stream().anyMatch(tariff -> tariff.product().linked())) {
      new Workers(threads, Progress.NONE)
          .inOrder(
              Progress.Phase.SURVEYING,
              portfolio.blocks(),
              block ->
                  portfolio.block(block).stream()
                      .filter(Holdings::linked)
                      .map(policy -> Standing.of(policy, book.date()))
                      .toList(),
              (policies, block) -> policies.forEach(this::countUnits));
    }
  }

  /** The lines of the balance sheet. */
  List<Asset> assets() {
    return assets;
  }

  /** What the shocks act on (Art. 84). */
  List<Asset> lookedThrough() {
    return lookedThrough;
  }

  /** Those on which any of them depends, in the order in which they first appear. */
  Set<String> currencies() {
    return currencies;
  }

  Repricing on(RiskFree curves, LocalDate date) {
    Function<String, Curve> basic = code -> curves.in(code).basic().curve();
    return prices.computeIfAbsent(
        currencies.stream().map(basic).map(MonthlyDiscounts::new).toList(),
        unused -> new Repricing(lookedThrough, basic, date));
  }

  /** A market with the funds at book value as a shock leaves them. Most rule sets agree on that. */
  MarketScenario after(MarketShock shock, MarketScenario today, List<BookFund> bookFunds) {
    return moved.computeIfAbsent(
        new Moved(today, shock.losses()),
        key -> today.withAssets(bookFunds, held -> shock.valueOf(held.asset())));
  }

  /** Where an asset stands among those looked through. */
  int indexOf(Asset held) {
    return requireNonNull(indices.get(held), "the asset is not one of the close's");
  }

  /** The funds whose returns some tariff or supplied provision follows. */
  List<Fund> funds() {
    return new ArrayList<>(funds.values());
  }

  boolean listsAssets(Fund fund) {
    return listedValue(fund) > 0;
  }

  double listedValue(Fund fund) {
    return listed.getOrDefault(fund.name(), 0.0);
  }

  /** The units that the insurer is taken to hold, since the fund lists no assets. */
  double impliedUnits(Fund fund) {
    return listsAssets(fund) ? 0 : units(fund);
  }

  /** The fund value of the linked policies. */
  double units(Fund fund) {
    return units.getOrDefault(fund.name(), 0.0);
  }

  /** An asset's value less the part whose risk is wholly the policyholders' (Art. 184(2)). */
  double atInsurersRisk(Asset asset) {
    return asset.marketValue() * insurersShare(asset);
  }

  double insurersShare(Asset asset) {
    Fund fund = asset.fund() == null ? null : funds.get(asset.fund());
    if (fund == null || units(fund) == 0) {
      return 1;
    }
    double unguaranteed = 1 - guaranteedUnits.getOrDefault(fund.name(), 0.0) / units(fund);
    return 1 - linkedShare(fund) * unguaranteed;
  }

  Map<Position, Double> positions() {
    Map<Position, Double> positions = new EnumMap<>(Position.class);
    for (Asset asset : assets) {
      double linked = asset.marketValue() * linkedShare(asset);
      positions.merge(Position.LINKED_ASSETS, linked, Double::sum);
      Position position = Position.of(asset);
      positions.merge(
          position, (position.isAsset() ? 1 : -1) * (asset.marketValue() - linked), Double::sum);
    }
    for (Fund fund : funds.values()) {
      positions.merge(Position.LINKED_ASSETS, impliedUnits(fund), Double::sum);
    }
    return positions;
  }

  /** The share of an asset that is held for linked contracts. */
  double linkedShare(Asset asset) {
    Fund fund = asset.fund() == null ? null : funds.get(asset.fund());
    return fund == null ? 0 : linkedShare(fund);
  }

  /** All of a fund that only linked tariffs follow; otherwise as much as their units come to. */
  private double linkedShare(Fund fund) {
    return shared.contains(fund.name()) && listsAssets(fund)
        ? Math.min(1, units(fund) / listedValue(fund))
        : 1;
  }

  private void follow(Fund fund, boolean linked) {
    funds.put(fund.name(), fund);
    if (!linked) {
      shared.add(fund.name());
    }
  }

  private void addUnits(String fund, double value, boolean guaranteed) {
    units.merge(fund, value, Double::sum);
    guaranteedUnits.merge(fund, guaranteed ? value : 0, Double::sum);
  }

  private static boolean linked(Policy policy) {
    return policy.tariff().product().linked();
  }

  private void countUnits(Standing standing) {
    Policy policy = standing.policy();
    String fund = standing.terms().fund();
    if (fund != null) {

      boolean guaranteed =
          standing.guaranteesUnits()
              || policy.tariff().product().follows() != Product.Follows.UNITS;
      addUnits(fund, policy.sumInsured() * policy.count(), guaranteed);
    }
  }
}
