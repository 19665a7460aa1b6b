package org.riserva.engine.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.riserva.engine.contract.Features;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.SuppliedFactors;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.Statistics;

/** Endowments, term and whole-life assurances and annuities, readjusted yearly or not at all. */
final class ReadjustedPricing implements Pricing {
  private final Cohort cohort;
  private final Tariff tariff;

  /** (1 + d)^−years, for whole years to maturity. */
  private final double[] surrenderDiscounts;

  private final double partYearDiscount;

  ReadjustedPricing(Cohort cohort) {
    this.cohort = cohort;
    tariff = cohort.tariff();
    double discount = tariff.surrender().discount();
    surrenderDiscounts = new double[cohort.years() + 1];
    Arrays.setAll(surrenderDiscounts, years -> StrictMath.pow(1 + discount, -years));
    partYearDiscount = StrictMath.pow(1 + discount, cohort.month() / 12.0);
  }

  @Override
  public Object key(View view) {
    if (view.rule() == Rule.TRADITIONAL) {
      return Rule.TRADITIONAL;
    }
    if (convertible(view) || !Growth.of(tariff, view.rule()).isFixed()) {
      return cohort.pathKey(view);
    }
    return view.scenario().discounts();
  }

  @Override
  public double[] discounts(View view) {
    return cohort.discounts(view);
  }

  @Override
  public Function<Means, Pricer> request(View view, Statistics statistics) {
    Function<Means, Factors> factors = factors(view, statistics);
    Function<Means, Conversion> conversion =
        convertible(view) ? ConversionSums.request(cohort, view, statistics) : null;
    return means ->
        new ReadjustedPricer(
            cohort,
            view,
            factors.apply(means),
            conversion == null ? null : conversion.apply(means));
  }

  @Override
  public boolean pools() {
    Features features = tariff.features();
    return !cohort.demand().instalments()
        && tariff.premium() != PremiumType.RECURRING
        && !features.exactRule()
        && features.conversionRate() == 0;
  }

  private boolean convertible(View view) {
    return tariff.features().conversionRate() > 0
        && (view.rule() == Rule.FULL || view.rule() == Rule.GUARANTEED);
  }

  private Function<Means, Factors> factors(View view, Statistics statistics) {
    Growth growth = Growth.of(tariff, view.rule());
    int depth = SumInsuredRules.depth(cohort);
    Function<Means, Factors> own = FactorSums.request(cohort, view, growth, depth, statistics);
    SuppliedFactors supplied = tariff.factors();
    if (supplied == null || growth.isFixed()) {
      return own;
    }
    // Supplied factors stand in for the central ones, and a stress scales them as it does ours.
    List<Double> given = view.rule() == Rule.FULL ? supplied.full() : supplied.base();
    View central = new View(cohort.central(), view.rule(), view.batch());
    Function<Means, Factors> unmoved =
        FactorSums.request(cohort, central, growth, depth, statistics);
    double[] discounts = cohort.discounts(central);
    return means -> {
      Factors moved = own.apply(means);
      double[] before = unmoved.apply(means).growth;
      return moved.withGrowth(
          cohort.byYear(m -> given.get(m - 1) / discounts[m] * (moved.growth[m] / before[m])));
    };
  }

  @Override
  public void load(Standing standing, Schedule schedule) {
    schedule.start(standing);
    double instalment = 1.0 / standing.policy().frequency();
    double benefit = tariff.product().paysAnnuity() ? instalment : 1;
    double renewal = Objects.requireNonNullElse(tariff.features().renewalRate(), 1.0);
    int premiums = standing.premiumsLeft();
    double renewed = instalment;
    for (int m = 1; m <= standing.years(); m++) {
      renewed *= renewal;
      schedule.premiumShare[m] = m <= premiums ? renewed : 0;
      schedule.survivalShare[m] = standing.survivalDue(m) ? benefit : 0;
    }
    SumInsuredRules.unroll(schedule);
    loadSurrender(standing, schedule);
  }

  /** A surrender pays the paid-up sum, discounted to maturity or at its single premium. */
  private void loadSurrender(Standing standing, Schedule schedule) {
    double[] share = schedule.surrenderShare;
    int years = standing.years();
    switch (tariff.product().onSurrender()) {
      case DISCOUNTED -> {
        int left = standing.term() - standing.duration();
        for (int m = 0; m <= years; m++) {
          share[m] = surrenderDiscount(left - m);
        }
        share[0] *= partYearDiscount;
      }
      case AS_WHOLE_LIFE -> {
        SinglePremiums.wholeLife(standing, share);
        for (int m = 0; m <= years; m++) {
          share[m] *= 1 - tariff.surrender().discount();
        }
      }
      case AS_IT_STANDS -> Arrays.fill(share, 0, years + 1, 1 - tariff.surrender().discount());
      case FORFEITED -> Arrays.fill(share, 0, years + 1, 0);
    }
    boolean indexed = tariff.premium() == PremiumType.INDEXED;
    boolean constant = tariff.premium() == PremiumType.CONSTANT;
    double initial = SumInsuredRules.initialSumInsured(standing.policy());
    for (int m = 0; m <= years; m++) {
      share[m] *= indexed ? 1 - standing.unpaidShare(m) : 1;
      schedule.unpaid[m] = constant ? initial * standing.unpaidShare(m) : 0;
    }
    if (tariff.surrender().occurs()) {
      schedule.surrenderValue = share[0] * (standing.policy().sumInsured() - schedule.unpaid[0]);
    }
  }

  private double surrenderDiscount(int years) {
    return years < surrenderDiscounts.length
        ? surrenderDiscounts[years]
        : StrictMath.pow(1 + tariff.surrender().discount(), -years);
  }
}
