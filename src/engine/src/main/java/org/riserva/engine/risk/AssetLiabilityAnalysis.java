package org.riserva.engine.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.PricedAsset;
import org.riserva.engine.capital.RealWorld;
import org.riserva.engine.market.Equity;
import org.riserva.engine.market.Market;
import org.riserva.engine.market.ShortRateModel;
import org.riserva.engine.risk.AssetLiability.Loss;
import org.riserva.engine.risk.AssetLiability.ValueAtRisk;
import org.riserva.engine.valuation.NotComputed;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Totals;

/**
 * Plans the {@link AssetLiability} table. A value at risk revalues everything at the real-world
 * quantiles of one factor, with no time passing: the underlying percentile method.
 */
public final class AssetLiabilityAnalysis {
  private final Confidence confidence;
  private final List<PricedAsset> assets;
  private final Derivatives derivatives;
  private final Move none;

  // Each risk's two directions, or none for want of its parameters.
  private final List<Move> rateMoves = new ArrayList<>();
  private final List<Move> equityMoves = new ArrayList<>();

  public AssetLiabilityAnalysis(
      Plan plan,
      ShortRateModel rates,
      RealWorld realWorld,
      List<Asset> holdings,
      Confidence confidence) {
    Market market = plan.book().market();
    this.confidence = confidence;
    assets = PricedAsset.all(holdings, plan.book().date(), market.curve());
    derivatives = new Derivatives(plan, rates);
    none = Move.none(plan);

    double years = confidence.years();
    Double mean = realWorld.rateMean();
    if (mean != null) {
      ShortRateModel real = rates.withRealWorldMean(mean);
      rateMoves.add(Move.rateTo(plan, real.quantile(years, confidence.level())));
      rateMoves.add(Move.rateTo(plan, real.quantile(years, 1 - confidence.level())));
    }
    Equity equity = market.equity();
    Double drift = realWorld.equityDrift();
    if (equity != null && drift != null) {
      double z = confidence.normalQuantile();
      equityMoves.add(Move.equityTimes(plan, equity.growth(drift, years, -z)));
      equityMoves.add(Move.equityTimes(plan, equity.growth(drift, years, z)));
    } else if (only(AssetType::isEquity).isEmpty()
        && plan.fundsInUse().stream().allMatch(fund -> fund.equityShare() == 0)) {
      equityMoves.add(none);
    }
  }

  public AssetLiability results(Totals totals) {
    Exposure premiums = derivatives.of(move -> move.premiums(totals));
    Exposure benefits = derivatives.of(move -> move.benefits(totals));
    Exposure all = derivatives.of(move -> move.valueOf(assets) + move.premiums(totals));
    return new AssetLiability(
        exposure(only(AssetType::isDebt)),
        exposure(only(AssetType::isEquity)),
        exposure(only(type -> !type.isDebt() && !type.isEquity())),
        exposure(assets),
        premiums,
        all,
        benefits,
        benefits.less(premiums),
        all.less(benefits),
        confidence,
        valueAtRisk(totals.where(tariff -> false)),
        valueAtRisk(totals));
  }

  public List<NotComputed> notComputed() {
    List<NotComputed> missing = new ArrayList<>();
    if (rateMoves.isEmpty()) {
      missing.add(
          new NotComputed(
              "assetLiability.interest",
              "the interest value at risk needs the setting rate_mean_real_world"));
    }
    if (equityMoves.isEmpty()) {
      missing.add(
          new NotComputed(
              "assetLiability.equity",
              "the equity value at risk needs the settings equity_volatility, equity_correlation and equity_drift"));
    }
    return missing;
  }

  private List<PricedAsset> only(Predicate<AssetType> wanted) {
    return assets.stream().filter(held -> wanted.test(held.asset().type())).toList();
  }

  private Exposure exposure(List<PricedAsset> held) {
    return derivatives.of(move -> move.valueOf(held));
  }

  private ValueAtRisk valueAtRisk(Totals liabilities) {
    double start = none.scenario().rateStart();
    Loss interest = worst(rateMoves, move -> move.scenario().rateStart() - start, liabilities);
    Loss equity = worst(equityMoves, move -> move.equityFactor() - 1, liabilities);
    Double total =
        interest == null || equity == null ? null : interest.valueAtRisk() + equity.valueAtRisk();
    return new ValueAtRisk(interest, equity, total);
  }

  private @Nullable Loss worst(List<Move> moves, ToDoubleFunction<Move> size, Totals liabilities) {
    Loss worst = null;
    double largest = Double.NEGATIVE_INFINITY;
    for (Move move : moves) {
      double investments = none.valueOf(assets) - move.valueOf(assets);
      double premiums = none.premiums(liabilities) - move.premiums(liabilities);
      double benefits = move.benefits(liabilities) - none.benefits(liabilities);
      double loss = investments + premiums + benefits;
      if (loss > largest) {
        largest = loss;
        worst =
            new Loss(size.applyAsDouble(move), investments, premiums, benefits, Math.max(0, loss));
      }
    }
    return worst;
  }
}
