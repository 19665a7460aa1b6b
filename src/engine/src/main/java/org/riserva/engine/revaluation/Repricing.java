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
import org.riserva.engine.curve.MonthlyDiscounts;

/**
 * The looked-through assets on one basic curve for each currency: their durations, and their values
 * on other curves. The variants of a close share these wherever their curves agree.
 */
final class Repricing {
  private final List<PricedAsset> assets = new ArrayList<>();
  private final double[] durations;
  private final Map<Moved, double[]> values = new HashMap<>();

  private record Moved(String currency, MonthlyDiscounts curve) {}

  Repricing(List<Asset> held, Function<String, Curve> basic, LocalDate date) {
    held.forEach(asset -> assets.add(PricedAsset.on(basic, asset, date)));
    durations = assets.stream().mapToDouble(PricedAsset::modifiedDuration).toArray();
  }

  PricedAsset asset(int index) {
    return assets.get(index);
  }

  double modifiedDuration(int index) {
    return durations[index];
  }

  /** Each asset's value once one currency's rates have moved to a curve. */
  double[] on(String currency, Curve moved) {
    return values.computeIfAbsent(
        new Moved(currency, new MonthlyDiscounts(moved)),
        unused -> {
          // Payments fall on days, so a long list asks for each maturity many times.
          Curve remembered = Curve.remembering(moved);
          return assets.stream()
              .mapToDouble(asset -> asset.valueOn(currency, remembered))
              .toArray();
        });
  }
}
