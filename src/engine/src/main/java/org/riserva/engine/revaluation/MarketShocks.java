package org.riserva.engine.revaluation;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.PricedAsset;
import org.riserva.engine.asset.Treatment;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.extrapolation.InterestShock;
import org.riserva.engine.extrapolation.RiskFree;
import org.riserva.engine.market.Fund;
import org.riserva.engine.regulation.RuleSet;
import org.riserva.engine.scr.AssetShocks;
import org.riserva.engine.scr.Concentration;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.solvency.EquityHolding;

/**
 * Applies one rule set's market shocks (Art. 164 to 188) to the assets. The equity of a fund that
 * lists no assets is of type 1, and its bond is free of credit risk.
 */
final class MarketShocks {
  private final RuleSet rules;
  private final Holdings holdings;
  private final @Nullable Double symmetricAdjustment;
  private final List<PricedAsset> assets;
  private final List<MarketShock> shocks = new ArrayList<>();
  private final List<EquityHolding> equities = new ArrayList<>();

  /** What a shock does to one asset: the value that it touches, and the loss on it. */
  private record Hit(Asset asset, double value, double loss) {}

  /** What a shock does to a fund that lists no assets: the share that it touches, and J. */
  private record Move(double share, double jump) {}

  MarketShocks(
      RuleSet rules,
      RiskFree curves,
      Holdings holdings,
      @Nullable Double symmetricAdjustment,
      LocalDate date,
      String currency) {
    this.rules = rules;
    this.holdings = holdings;
    this.symmetricAdjustment = symmetricAdjustment;
    this.assets = PricedAsset.all(holdings.assets(), date, curves.basic().curve());
    interest(Risk.INTEREST_UP, InterestShock.UP, curves);
    interest(Risk.INTEREST_DOWN, InterestShock.DOWN, curves);
    equity(Risk.EQUITY_TYPE1, AssetType.EQUITY_TYPE1);
    equity(Risk.EQUITY_TYPE2, AssetType.EQUITY_TYPE2);
    equity(Risk.INFRASTRUCTURE, AssetType.INFRASTRUCTURE_EQUITY);
    equity(Risk.INFRASTRUCTURE_CORPORATE, AssetType.INFRASTRUCTURE_CORPORATE_EQUITY);
    fall(
        Risk.PROPERTY,
        null,
        asset -> asset.type() == AssetType.PROPERTY,
        priced -> rules.value("property.shock"));
    fall(
        Risk.SPREAD,
        null,
        asset -> asset.type().isDebt() && AssetShocks.asExposure(rules, asset).isEmpty(),
        priced -> AssetShocks.spread(rules, priced.asset(), priced.modifiedDuration()));
    concentration();
    currencies(currency);
  }

  List<MarketShock> shocks() {
    return shocks;
  }

  List<EquityHolding> equities() {
    return equities;
  }

  private void interest(Risk risk, InterestShock shock, RiskFree curves) {
    Curve before = curves.basic().curve();
    Curve after = curves.shockedBasic(shock);
    Map<Fund, Move> moves = new LinkedHashMap<>();
    for (Fund fund : unlisted()) {
      moves.put(fund, new Move(1 - fund.equityShare(), fund.jumpWithCurve(before, after)));
    }
    List<Hit> hits =
        hits(
            asset -> asset.type().isDebt(),
            priced -> 1 - priced.valueOn(after) / priced.asset().marketValue());
    add(risk, null, hits, moves, curves.shockedAdjusted(shock));
  }

  private void equity(Risk risk, AssetType type) {
    Map<Fund, Move> moves = new LinkedHashMap<>();
    double implied = 0;
    for (Fund fund : unlisted()) {
      if (type == AssetType.EQUITY_TYPE1 && fund.equityShare() > 0) {
        double jump = fund.jump(1 - equityFall(type, Treatment.ORDINARY), 1);
        moves.put(fund, new Move(fund.equityShare(), jump));
        implied += holdings.impliedUnits(fund) * fund.equityShare();
      }
    }
    for (Treatment treatment : Treatment.values()) {
      double value = treatment == Treatment.ORDINARY ? implied : 0;
      for (Asset asset : holdings.assets()) {
        value += asset.type() == type && asset.treatment() == treatment ? asset.marketValue() : 0;
      }
      if (value > 0) {
        equities.add(new EquityHolding(risk, treatment, value, equityFall(type, treatment)));
      }
    }
    List<Hit> hits =
        hits(asset -> asset.type() == type, priced -> equityFall(type, priced.asset().treatment()));
    add(risk, null, hits, moves, null);
  }

  private double equityFall(AssetType type, Treatment treatment) {
    double adjustment =
        treatment == Treatment.ORDINARY
            ? requireNonNull(symmetricAdjustment, "equity needs the symmetric adjustment")
            : 0;
    return AssetShocks.equity(rules, type, treatment, adjustment);
  }

  /** A name's loss is spread over its holdings, and so over the funds that have them. */
  private void concentration() {
    for (Concentration name :
        Concentration.find(rules, holdings.assets(), holdings::atInsurersRisk)) {
      List<Hit> hits = new ArrayList<>();
      for (Asset asset : name.holdings()) {
        double value = holdings.atInsurersRisk(asset);
        hits.add(new Hit(asset, value, name.loss() * value / name.exposure()));
      }
      add(Risk.CONCENTRATION, name.name(), hits, Map.of(), null);
    }
  }

  private void currencies(String reporting) {
    for (String code : holdings.assets().stream().map(Asset::currency).distinct().toList()) {
      if (!code.equals(reporting)) {
        double move = rules.value("currency.shock", code);
        fall(Risk.CURRENCY_UP, code, asset -> asset.currency().equals(code), priced -> -move);
        fall(Risk.CURRENCY_DOWN, code, asset -> asset.currency().equals(code), priced -> move);
      }
    }
  }

  private void fall(
      Risk risk,
      @Nullable String subject,
      Predicate<Asset> touched,
      ToDoubleFunction<PricedAsset> share) {
    add(risk, subject, hits(touched, share), Map.of(), null);
  }

  private List<Hit> hits(Predicate<Asset> touched, ToDoubleFunction<PricedAsset> shareLost) {
    List<Hit> hits = new ArrayList<>();
    for (PricedAsset priced : assets) {
      Asset asset = priced.asset();
      if (touched.test(asset)) {
        double value = asset.marketValue();
        hits.add(new Hit(asset, value, value * shareLost.applyAsDouble(priced)));
      }
    }
    return hits;
  }

  /** A shock that touches nothing is left out. */
  private void add(
      Risk risk,
      @Nullable String subject,
      List<Hit> hits,
      Map<Fund, Move> moves,
      @Nullable Curve curve) {
    if (hits.isEmpty() && moves.isEmpty() && curve == null) {
      return;
    }
    double before = 0;
    double loss = 0;
    Map<String, Double> losses = new HashMap<>();
    Map<String, Double> lossByFund = new HashMap<>();
    for (Hit hit : hits) {
      before += hit.value();
      loss += hit.loss();
      losses.merge(hit.asset().id(), hit.loss(), Double::sum);
      if (hit.asset().fund() != null) {
        lossByFund.merge(hit.asset().fund(), hit.loss(), Double::sum);
      }
    }
    Map<String, Double> jumps = new HashMap<>();
    for (Fund fund : holdings.funds()) {
      Move move = moves.get(fund);
      if (move != null) {
        jumps.put(fund.name(), move.jump());
        before += holdings.impliedUnits(fund) * move.share();
        loss += holdings.impliedUnits(fund) * (1 - move.jump());
      } else if (holdings.listsAssets(fund)) {
        double fundLoss = lossByFund.getOrDefault(fund.name(), 0.0);
        jumps.put(fund.name(), 1 - fundLoss / holdings.listedValue(fund));
      }
    }
    shocks.add(new MarketShock(risk, subject, before, before - loss, jumps, curve, losses));
  }

  private List<Fund> unlisted() {
    return holdings.funds().stream().filter(fund -> !holdings.listsAssets(fund)).toList();
  }
}
