package org.riserva.engine.market;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.asset.PricedAsset;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.curve.MonthlyDiscounts;

/**
 * The market just after a move, with no time passing: a curve, the start of the rates' factor, and
 * a jump J in each fund's value, or for one at book value the new values of its assets. Scenarios
 * that differ only in curve or jumps share their paths, and all share their random numbers. Start
 * from {@link Market#central}.
 */
public final class MarketScenario {
  private final Curve curve;
  private final MonthlyDiscounts discounts;
  private final double rateStart;
  private final Map<String, Double> jumps;
  private final Map<String, AssetValues> assets;

  MarketScenario(Curve curve, double rateStart, Map<String, Double> jumps) {
    this(curve, new MonthlyDiscounts(curve), rateStart, jumps, Map.of());
  }

  private MarketScenario(
      Curve curve,
      MonthlyDiscounts discounts,
      double rateStart,
      Map<String, Double> jumps,
      Map<String, AssetValues> assets) {
    this.assets = assets;
    this.curve = curve;
    this.discounts = discounts;
    this.rateStart = rateStart;
    this.jumps = jumps;
  }

  /** Another curve, with the funds' values left as they are. */
  public MarketScenario withCurve(Curve other) {
    return new MarketScenario(other, new MonthlyDiscounts(other), rateStart, jumps, assets);
  }

  /** Replaces the jumps: each listed fund is worth J times its value today. */
  public MarketScenario withJumps(List<Fund> funds, ToDoubleFunction<Fund> jump) {
    Map<String, Double> moved = new TreeMap<>();
    for (Fund fund : funds) {
      double factor = jump.applyAsDouble(fund);
      if (factor != 1) {
        moved.put(fund.name(), factor);
      }
    }
    return new MarketScenario(curve, discounts, rateStart, moved, assets);
  }

  /** Replaces the market values of the assets of funds at book value. Their book values stay. */
  public MarketScenario withAssets(List<BookFund> funds, ToDoubleFunction<PricedAsset> value) {
    Map<String, AssetValues> moved = new TreeMap<>();
    for (BookFund fund : funds) {
      double[] values = fund.assets().stream().mapToDouble(value).toArray();
      if (!Arrays.equals(
          values,
          fund.assets().stream().mapToDouble(held -> held.asset().marketValue()).toArray())) {
        moved.put(fund.name(), new AssetValues(values));
      }
    }
    return new MarketScenario(curve, discounts, rateStart, jumps, moved);
  }

  /** The values of a fund's assets; absent if they are today's. */
  public @Nullable AssetValues assets(BookFund fund) {
    return assets.get(fund.name());
  }

  public Curve curve() {
    return curve;
  }

  public MonthlyDiscounts discounts() {
    return discounts;
  }

  public double rateStart() {
    return rateStart;
  }

  public double jump(Fund fund) {
    return jump(fund.name());
  }

  /** J of the fund of a name; 1 for no fund. */
  public double jump(@Nullable String fund) {
    return fund == null ? 1 : jumps.getOrDefault(fund, 1.0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MarketScenario that
        && Double.compare(rateStart, that.rateStart) == 0
        && jumps.equals(that.jumps)
        && assets.equals(that.assets)
        && discounts.equals(that.discounts);
  }

  @Override
  public int hashCode() {
    return Objects.hash(discounts, rateStart, jumps, assets);
  }
}
