package org.riserva.engine.scr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.regulation.RuleSet;

/**
 * A name whose exposure exceeds its threshold (Art. 182 to 187).
 *
 * @param holdings the assets that make it up
 * @param loss its factor g times the excess
 */
public record Concentration(String name, List<Asset> holdings, double exposure, double loss) {
  private static final int UNRATED_STEP = 5;

  public Concentration {
    holdings = List.copyOf(holdings);
  }

  /** One issuer's covered bonds, its sovereign debt and a building are each a name apart. */
  private record Group(String name, Obligor obligor, boolean property) {
    String title() {
      return obligor == Obligor.COVERED ? name + " (covered bonds)" : name;
    }
  }

  /**
   * Finds the names in excess, in the order of the assets.
   *
   * @param counted an asset's value less any part whose risk is wholly the policyholders'
   */
  public static List<Concentration> find(
      RuleSet rules, List<Asset> assets, ToDoubleFunction<Asset> counted) {
    Map<Group, List<Asset>> groups = new LinkedHashMap<>();
    double base = 0;
    for (Asset asset : assets) {
      double value = counted.applyAsDouble(asset);
      if (value == 0
          || asset.type() == AssetType.INTANGIBLE
          || AssetShocks.asExposure(rules, asset).isPresent()) {
        continue;
      }
      base += value;
      Group group = new Group(asset.name(), Obligor.of(asset), asset.type() == AssetType.PROPERTY);
      if (group.obligor() != Obligor.EXEMPT) {
        groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(asset);
      }
    }
    List<Concentration> found = new ArrayList<>();
    for (var entry : groups.entrySet()) {
      Concentration name = measure(rules, entry.getKey(), entry.getValue(), counted, base);
      if (name.loss() > 0) {
        found.add(name);
      }
    }
    return found;
  }

  private static Concentration measure(
      RuleSet rules,
      Group group,
      List<Asset> holdings,
      ToDoubleFunction<Asset> counted,
      double base) {
    double exposure = 0;
    double weightedSteps = 0;
    double weightedFactors = 0;
    boolean bySolvency = true;
    for (Asset asset : holdings) {
      double value = counted.applyAsDouble(asset);
      // A rating is of an issuer's debt, so its shares have none (EIOPA's Q&A 2084).
      Integer step = asset.type().isEquity() ? null : asset.creditStep();
      exposure += value;
      weightedSteps += value * (step == null ? UNRATED_STEP : step);
      OptionalDouble ratio = Obligor.solvencyRatio(rules, asset);
      bySolvency &= ratio.isPresent();
      if (ratio.isPresent()) {
        weightedFactors +=
            value * rules.interpolated("concentration.factor.insurer", ratio.getAsDouble());
      }
    }
    // The allowance keeps a mean of equal steps from rounding up on its last bit.
    int step = (int) Math.ceil(weightedSteps / exposure - 1e-12);
    String key = group.property() ? "property" : Integer.toString(step);
    double threshold =
        rules.value(
            "concentration.threshold", group.obligor() == Obligor.COVERED ? "covered" : key);
    double factor =
        bySolvency
            ? weightedFactors / exposure
            : rules.value(
                group.obligor() == Obligor.SOVEREIGN
                    ? "concentration.factor.sovereign"
                    : "concentration.factor",
                key);
    return new Concentration(
        group.title(), holdings, exposure, factor * Math.max(0, exposure - threshold * base));
  }
}
