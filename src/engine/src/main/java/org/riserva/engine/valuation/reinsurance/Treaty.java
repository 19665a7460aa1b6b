package org.riserva.engine.valuation.reinsurance;

/**
 * A proportional treaty, as it applies to one tariff.
 *
 * @param share the reinsurer's: of each policy under a quota share, and otherwise of its surplus
 * @param retention what the insurer keeps of one policy under a surplus treaty
 * @param commission the share of the ceded original premiums that the reinsurer gives back
 * @param riskPremium the multiple of the first-order death rates that it charges on the sum at risk
 */
public record Treaty(
    String name,
    String counterparty,
    String tariff,
    Type type,
    double share,
    double retention,
    Premiums premiums,
    double commission,
    double riskPremium) {

  /** How much of a policy is ceded. */
  public enum Type {
    QUOTA_SHARE,
    SURPLUS
  }

  /** What the reinsurer gets, and so what it pays. */
  public enum Premiums {
    /** Its share of the gross premiums, less commission, for that share of every benefit. */
    ORIGINAL,
    /** The price of its share of the sum at risk on death. */
    RISK
  }
}
