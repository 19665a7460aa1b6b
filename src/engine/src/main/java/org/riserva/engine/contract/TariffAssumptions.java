package org.riserva.engine.contract;

import org.jspecify.annotations.Nullable;

/**
 * What the actuary assumes of a tariff's policies.
 *
 * @param maleShare the weight of the male rates, in both tables, for a policy that states no sex
 * @param factors taken in place of the model's, to re-perform another valuation
 */
public record TariffAssumptions(
    SecondOrder mortality,
    @Nullable Double maleShare,
    Behaviour behaviour,
    Expenses expenses,
    @Nullable SuppliedFactors factors,
    SolvencyTerms solvency) {}
