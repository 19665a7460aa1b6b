package org.riserva.engine.scr;

import java.util.Optional;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.Treatment;
import org.riserva.engine.regulation.RuleSet;

/**
 * The share of its value that one asset loses under the equity shocks, and whether it is a claim
 * instead.
 */
public final class AssetShocks {

  private AssetShocks() {}

  /** The symmetric adjustment within the rule set's bounds (Art. 172(4)). */
  public static double boundedAdjustment(RuleSet rules, double symmetricAdjustment) {
    double bound = rules.value("equity.adjustment_bound");
    return Math.max(-bound, Math.min(bound, symmetricAdjustment));
  }

  /** The fall of Art. 169 for a type of equity, the symmetric adjustment included. */
  public static double equity(
      RuleSet rules, AssetType type, Treatment treatment, double symmetricAdjustment) {
    if (treatment == Treatment.STRATEGIC) {
      return rules.value("equity.shock", "strategic");
    }
    if (treatment == Treatment.LONG_TERM) {
      return rules.value("equity.long_term");
    }
    String key =
        switch (type) {
          case EQUITY_TYPE1 -> "type1";
          case EQUITY_TYPE2 -> "type2";
          case INFRASTRUCTURE_EQUITY -> "infrastructure";
          case INFRASTRUCTURE_CORPORATE_EQUITY -> "infrastructure_corporate";
          default -> throw new IllegalArgumentException(type + " is not equity");
        };
    double adjustment = boundedAdjustment(rules, symmetricAdjustment);
    return Math.min(
        1,
        rules.value("equity.shock", key)
            + rules.value("equity.adjustment_share", key) * adjustment);
  }

  /** The asset as a claim, before any risk-mitigating effect, if it is in the default module. */
  public static Optional<CounterpartyExposure> asExposure(RuleSet rules, Asset asset) {
    return AssetClaims.of(rules, asset, 0);
  }
}
