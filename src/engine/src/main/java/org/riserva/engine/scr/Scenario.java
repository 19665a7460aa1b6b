package org.riserva.engine.scr;

import org.jspecify.annotations.Nullable;

/**
 * The balance sheet before and after one shock. It has only what the shock touches: those assets
 * and recoverables, and the whole best estimate of those contracts.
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

  /** The same shock, on what both touch. */
  public Scenario plus(Scenario other) {
    return new Scenario(
        risk,
        subject,
        assetsBefore + other.assetsBefore,
        assetsAfter + other.assetsAfter,
        liabilitiesBefore + other.liabilitiesBefore,
        liabilitiesAfterGross + other.liabilitiesAfterGross,
        liabilitiesAfterNet + other.liabilitiesAfterNet);
  }

  /** What a shock does to a best estimate. */
  public static Scenario ofLiabilities(
      Risk risk, @Nullable String subject, double before, Charge rise) {
    return new Scenario(risk, subject, 0, 0, before, before + rise.gross(), before + rise.net());
  }

  /**
   * What it does to recoverables. Assets have one value after a shock, so the reinsurers' share of
   * the change in discretionary benefits is held constant on the side of the liabilities.
   */
  public static Scenario ofRecoverables(
      Risk risk, @Nullable String subject, double before, Charge rise) {
    return new Scenario(
        risk, subject, before, before + rise.net(), 0, rise.net() - rise.gross(), 0);
  }

  /** The fall in assets less liabilities, or zero where they rise. */
  public Charge charge() {
    return loss().floored();
  }

  /** The same with a gain counted as no change (Art. 83(5)), so that its values give its charge. */
  public Scenario withoutGain() {
    Charge charge = charge();
    double after = loss().net() < 0 ? assetsBefore : assetsAfter;
    double unmoved = liabilitiesBefore - (assetsBefore - after);
    return new Scenario(
        risk,
        subject,
        assetsBefore,
        after,
        liabilitiesBefore,
        unmoved + charge.gross(),
        unmoved + charge.net());
  }

  /** That fall, with a rise as a negative one. */
  Charge loss() {
    double assetLoss = assetsBefore - assetsAfter;
    return new Charge(
        assetLoss + (liabilitiesAfterGross - liabilitiesBefore),
        assetLoss + (liabilitiesAfterNet - liabilitiesBefore));
  }
}
