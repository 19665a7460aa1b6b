package org.riserva.engine.contract;

import org.jspecify.annotations.Nullable;

/**
 * How a linked benefit follows its fund, and what is taken from it.
 *
 * @param managementFee the yearly share of the units that the insurer takes
 * @param allocationRate the share of each gross premium that buys units
 * @param policyFee a yearly amount, which does not inflate
 * @param riskCharge a multiple of the first-order cost of the death benefit's excess over the units
 * @param annualGuarantee whether the units earn the minimum rate in every year
 * @param index how an index-linked benefit is formed
 * @param issuerSpread the yearly credit spread of a backing security, where the insurer bears its
 *     issuer's default; zero where the policyholder does
 */
public record LinkTerms(
    double managementFee,
    double allocationRate,
    double policyFee,
    double riskCharge,
    boolean annualGuarantee,
    @Nullable IndexLink index,
    double issuerSpread) {

  public static final LinkTerms NONE = new LinkTerms(0, 1, 0, 0, false, null, 0);

  /** Whether amounts are taken from the units, and not only a share of them. */
  public boolean hasCharges() {
    return policyFee != 0 || riskCharge != 0;
  }
}
