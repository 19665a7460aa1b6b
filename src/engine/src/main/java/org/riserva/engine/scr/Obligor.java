package org.riserva.engine.scr;

import java.util.Set;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.Treatment;

/** The classes of issuer that spread and concentration risk charge differently (Art. 180, 187). */
enum Obligor {
  /** A state of the EEA in its own currency, or a listed international body. */
  EXEMPT,
  /** Another state in its own currency. */
  SOVEREIGN,
  /** A covered bond of credit step 0 or 1. */
  COVERED,
  ORDINARY;

  private static final Set<String> EEA_CURRENCIES =
      Set.of("EUR", "BGN", "CZK", "DKK", "HRK", "HUF", "ISK", "NOK", "PLN", "RON", "SEK");

  /** A government bond with no stated treatment is in its issuer's own currency. */
  static Obligor of(Asset asset) {
    Integer step = asset.creditStep();
    if (asset.type() == AssetType.COVERED_BOND) {
      return step != null && step <= 1 ? COVERED : ORDINARY;
    }
    Treatment treatment = asset.treatment();
    if (asset.type() != AssetType.GOVERNMENT_BOND || treatment == Treatment.FOREIGN_CURRENCY) {
      return ORDINARY;
    }
    if (treatment == Treatment.SUPRANATIONAL
        || (treatment == Treatment.ORDINARY && EEA_CURRENCIES.contains(asset.currency()))) {
      return EXEMPT;
    }
    return step == null ? ORDINARY : SOVEREIGN;
  }
}
