package org.riserva.engine.revaluation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.PricedAsset;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.extrapolation.InterestShock;
import org.riserva.engine.extrapolation.RiskFree;

/**
 * The looked-through assets on one set of curves: their durations, and what each loses under each
 * currency's interest shocks. The variants of a close that share their curves share these.
 */
final class Repricing {
  private final List<PricedAsset> assets = new ArrayList<>();
  private final RiskFree curves;
  private final double[] durations;
  private final Map<Moved, double[]> values = new HashMap<>();

  private record Moved(String currency, InterestShock shock) {}

  Repricing(List<Asset> held, RiskFree curves, LocalDate date) {
    this.curves = curves;
    Function<String, Curve> basic = code -> curves.in(code).basic().curve();
    held.forEach(asset -> assets.add(PricedAsset.on(basic, asset, date)));
    durations = assets.stream().mapToDouble(PricedAsset::modifiedDuration).toArray();
  }

  PricedAsset asset(int index) {
    return assets.get(index);
  }

  double modifiedDuration(int index) {
    return durations[index];
  }

  /** Each asset's value once one currency's rates have moved. */
  double[] after(String currency, InterestShock shock) {
    return values.computeIfAbsent(
        new Moved(currency, shock),
        unused -> {
          Curve moved = curves.in(currency).shockedBasic(shock);
          return assets.stream().mapToDouble(asset -> asset.valueOn(currency, moved)).toArray();
        });
  }
}
