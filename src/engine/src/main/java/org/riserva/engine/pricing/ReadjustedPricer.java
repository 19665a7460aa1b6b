package org.riserva.engine.pricing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Standing;

/** Multiplies a policy's {@link Schedule} by the {@link Factors} of one view. */
final class ReadjustedPricer implements Pricer {
  private final Factors factors;
  private final double[] discounts;
  private final boolean indexed;
  private final @Nullable Conversion conversion;

  /** By month ahead; empty if no policy of the cohort pays between anniversaries. */
  private final double[] monthlyDiscounts;

  ReadjustedPricer(Cohort cohort, View view, Factors factors, @Nullable Conversion conversion) {
    this.factors = factors;
    this.conversion = conversion;
    discounts = cohort.discounts(view);
    indexed = cohort.tariff().premium() == PremiumType.INDEXED;
    monthlyDiscounts = new double[cohort.demand().instalments() ? 12 * cohort.years() : 0];
    Arrays.setAll(monthlyDiscounts, months -> cohort.discount(view, months));
  }

  @Override
  public void price(Schedule schedule, Prices prices) {
    Standing standing = schedule.standing();
    int years = standing.years();
    double[] growth = factors.growth;
    double[] insured = prices.insured;
    sumInsured(schedule, years, insured);
    for (int m = 1; m <= years; m++) {
      double discount = discounts[m];
      double price = insured[m] * discount;
      insured[m] = price;
      prices.death[m] = schedule.deathShare[m] * price;
      prices.surrender[m] = schedule.surrenderShare[m] * (price - schedule.unpaid[m] * discount);
      prices.survival[m] = schedule.survivalShare[m] * price;
      prices.premium[m] = schedule.premiumShare[m] * (indexed ? growth[m] : 1) * discount;
    }
    if (standing.policy().frequency() > 1) {
      priceInstalments(standing, prices);
    }
  }

  @Override
  public double conversionOption(Schedule schedule, double[] survival) {
    if (conversion == null) {
      return 0;
    }
    Standing standing = schedule.standing();
    return standing.policy().sumInsured() * conversion.price(standing.years(), survival);
  }

  @Override
  public TechnicalMeans.Values values(TechnicalMeans means) {
    return means.values(factors, discounts);
  }

  private void sumInsured(Schedule schedule, int years, double[] insured) {
    double[] later = factors.later;
    double level = schedule.levelTranche;
    int row = factors.row(schedule.levelLimit());
    for (int m = 1; m <= years; m++) {
      insured[m] =
          schedule.leading * factors.growth[m] + level * later[row + m] + schedule.fixed[m];
    }
    if (schedule.unevenTranches) {
      for (int j = 1; j < Math.min(years, schedule.trancheYears); j++) {
        int without = factors.row(j);
        int with = factors.row(j + 1);
        for (int m = j + 1; m <= years; m++) {
          insured[m] += schedule.tranches[j] * (later[with + m] - later[without + m]);
        }
      }
    }
  }

  /** Instalments between anniversaries keep the amount of the anniversary before. */
  private void priceInstalments(Standing standing, Prices prices) {
    Policy policy = standing.policy();
    int gap = 12 / policy.frequency();
    boolean premiums = standing.tariff().premium() != PremiumType.SINGLE;
    boolean annuity = standing.tariff().product().paysAnnuity();
    for (int m = 1; m <= standing.years(); m++) {
      int year = standing.duration() + m;
      double premium = premiums && year <= standing.premiumTerm() ? gap / 12.0 : 0;
      double pension = annuity && year > policy.deferment() ? policy.sumInsured() * gap / 12 : 0;
      int gone = m == 1 ? standing.month() : 0;
      double premiumWhole = 0;
      double premiumForgone = 0;
      double pensionWhole = 0;
      double pensionForgone = 0;
      for (int months = (gone / gap + 1) * gap; months < 12; months += gap) {
        double discount = monthlyDiscounts[standing.monthsTo(m - 1) + months];
        double readjusted = discount * factors.carried(m, months);
        double diedBefore = (double) (months - gone) / (12 - gone);
        premiumWhole += indexed ? readjusted : discount;
        premiumForgone += (indexed ? readjusted : discount) * diedBefore;
        pensionWhole += readjusted;
        pensionForgone += readjusted * diedBefore;
      }
      prices.premiumInstalments.whole[m] = premium * premiumWhole;
      prices.premiumInstalments.forgone[m] = premium * premiumForgone;
      prices.annuityInstalments.whole[m] = pension * pensionWhole;
      prices.annuityInstalments.forgone[m] = pension * pensionForgone;
    }
  }
}
