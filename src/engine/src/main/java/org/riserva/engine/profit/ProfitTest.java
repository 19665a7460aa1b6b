package org.riserva.engine.profit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one new policy is worth to the insurer on the day of issue.
 *
 * @param fairPremium the net premium whose market value equals that of the benefits, on first-order
 *     mortality: Bacinello's definition, in the close's own market
 * @param atIssue the first gross premium, less its expense and commission, the initial expense, any
 *     annuity in advance and the traditional reserve
 * @param profits the value of the years' profits, which is R − V3′
 * @param expenses the value of the tariff's later expenses and commission
 * @param value the profit at issue and the years' profits, less the expenses
 * @param guarantees how much more the value would be without them
 * @param premiums the value of all gross premiums, the first included
 * @param margin the value over the premiums; absent if there are none
 */
public record ProfitTest(
    String policy,
    String tariff,
    double netPremium,
    double grossPremium,
    double fairPremium,
    double atIssue,
    AnnualProfits.Profit profits,
    double expenses,
    double value,
    double guarantees,
    double premiums,
    @Nullable Double margin,
    List<AnnualProfits.Year> years) {}
