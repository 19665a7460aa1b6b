package org.riserva.engine.scr;

import org.jspecify.annotations.Nullable;

/**
 * The balance sheet before and after one shock. Assets are those that the shock touches, and
 * liabilities are the whole best estimate.
 *
 * @param subject the name or the currency, for a risk that has a scenario for each
 * @param liabilitiesAfterGross with discretionary benefits held at their central value
 */
public record Scenario(
    Risk risk,
    @Nullable String subject,
    double assetsBefore,
    double assetsAfter,
    double liabilitiesBefore,
    double liabilitiesAfterGross,
    double liabilitiesAfterNet) {

  /** The fall in assets less liabilities, or zero where they rise. */
  public Charge charge() {
    double assetLoss = assetsBefore - assetsAfter;
    return new Charge(
            assetLoss + (liabilitiesAfterGross - liabilitiesBefore),
            assetLoss + (liabilitiesAfterNet - liabilitiesBefore))
        .floored();
  }
}
