package org.riserva.engine.scr;

import java.util.OptionalDouble;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.Countries;
import org.riserva.engine.asset.Treatment;
import org.riserva.engine.regulation.RuleSet;

/** The classes of issuer that spread and concentration risk charge differently (Art. 180, 187). */
public enum Obligor {
  /** A state of the EEA in its own currency, or a listed international body. */
  EXEMPT,
  /** Another state in its own currency. */
  SOVEREIGN,
  /** A covered bond of credit step 0 or 1. */
  COVERED,
  ORDINARY;

  /** A government bond with neither treatment nor country is in its issuer's own currency. */
  public static Obligor of(Asset asset) {
    Integer step = asset.creditStep();
    if (asset.type() == AssetType.COVERED_BOND) {
      return step != null && step <= 1 ? COVERED : ORDINARY;
    }
    Treatment treatment = asset.treatment();
    String country = asset.country();
    if (asset.type() != AssetType.GOVERNMENT_BOND || treatment == Treatment.FOREIGN_CURRENCY) {
      return ORDINARY;
    }
    if (treatment == Treatment.SUPRANATIONAL || Countries.UNION.equals(country)) {
      return EXEMPT;
    }
    if (treatment == Treatment.ORDINARY) {
      if (country != null && !Countries.isDomestic(country, asset.currency())) {
        return ORDINARY;
      }
      if (country == null ? Countries.isEeaCurrency(asset.currency()) : Countries.inEea(country)) {
        return EXEMPT;
      }
    }
    return step == null ? ORDINARY : SOVEREIGN;
  }

  /**
   * The solvency ratio, in per cent, by which a claim on an unrated insurer or a compliant bank is
   * charged (Art. 180(4), (8); 186(2), (5)).
   */
  static OptionalDouble solvencyRatio(RuleSet rules, Asset asset) {
    Double ratio = asset.backing().solvencyRatio();
    if (asset.creditStep() != null || !asset.type().isClaimOnCompany()) {
      return OptionalDouble.empty();
    }
    if (ratio != null) {
      return OptionalDouble.of(100 * ratio);
    }
    return asset.treatment() == Treatment.REGULATED_BANK
        ? OptionalDouble.of(100 * rules.value("spread.bank_ratio"))
        : OptionalDouble.empty();
  }
}
