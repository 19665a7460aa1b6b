package org.riserva.engine.contract;

import org.jspecify.annotations.Nullable;

/**
 * Some of a tariff's terms and assumptions, as the results repeat them.
 *
 * @param frequency premiums and annuity payments a year: 1, 2, 4 or 12
 * @param exactRule whether constant premiums follow the exact readjustment rule
 * @param renewalRate the yearly probability that a recurring single premium is paid once more
 * @param inflationLinked whether the participation is in consumer prices rather than in a fund
 * @param annualGuarantee whether a unit-linked policy earns the minimum rate in every year
 * @param index how an index-linked benefit is formed
 * @param issuerSpread the yearly credit spread of a backing security, where the insurer bears its
 *     issuer's default; zero where the policyholder does
 * @param conversionRate the yearly life annuity that 1 of the maturity benefit is guaranteed to
 *     buy; zero for no such option
 * @param riskLoading λ of Wang's transform of second-order survival; positive lengthens lives
 */
public record Features(
    int frequency,
    boolean exactRule,
    @Nullable Double renewalRate,
    boolean inflationLinked,
    boolean annualGuarantee,
    @Nullable IndexLink index,
    double issuerSpread,
    double conversionRate,
    double riskLoading) {
  public static final Features NONE = new Features(1, false, null, false, false, null, 0, 0, 0);
}
