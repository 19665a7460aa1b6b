package org.riserva.engine.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.SuppliedFactors;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.payment.Legs;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.payment.Payments;
import org.riserva.engine.payment.Quantity;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.Statistics;
import org.riserva.engine.simulation.kernel.Arena;
import org.riserva.engine.simulation.kernel.Vectors;

/** Prices contracts that are readjusted yearly, or not at all, from their {@link Factors}. */
final class ReadjustedPrices extends Prices {
  private final Factors factors;
  private final @Nullable Conversion conversion;

  /** The two accounts of the policy, or null while they have not been asked for. */
  private final @Nullable Factors.Series[] accounts = new Factors.Series[2];

  private final boolean[] summed = new boolean[2];

  private ReadjustedPrices(
      Cohort cohort,
      PriceBasis basis,
      Arena arena,
      Factors factors,
      @Nullable Conversion conversion) {
    super(cohort, basis, arena);
    this.factors = factors;
    this.conversion = conversion;
  }

  static PriceKey key(Cohort cohort, PriceBasis basis) {
    if (convertible(cohort, basis) || !Growth.of(cohort, basis.rule()).isSure()) {
      return PriceKey.onPaths(basis.rule(), basis, cohort.jump(basis));
    }
    return PriceKey.onCurve(cohort.terms().participating() ? basis.rule() : Rule.BASE, basis, 1);
  }

  static Pricer request(Cohort cohort, PriceBasis basis, Statistics statistics) {
    Function<Means, Factors> factors = factors(cohort, basis, statistics);
    Function<Means, Conversion> conversion =
        convertible(cohort, basis) ? Conversion.request(cohort, basis, statistics) : null;
    return (means, arena) ->
        new ReadjustedPrices(
            cohort,
            basis,
            arena,
            factors.apply(means),
            conversion == null ? null : conversion.apply(means));
  }

  private static boolean convertible(Cohort cohort, PriceBasis basis) {
    return cohort.terms().benefits().conversionRate() > 0
        && (basis.rule() == Rule.FULL || basis.rule() == Rule.GUARANTEED);
  }

  private static Function<Means, Factors> factors(
      Cohort cohort, PriceBasis basis, Statistics statistics) {
    Growth growth = Growth.of(cohort, basis.rule());
    Function<Means, Factors> own = FactorSums.request(cohort, basis, growth, statistics);
    SuppliedFactors supplied = cohort.tariff().assumptions().factors();
    if (supplied == null || growth.isSure()) {
      return own;
    }
    // Supplied factors stand in for the central ones, and a stress scales them as it does ours.
    List<Double> given = basis.rule() == Rule.FULL ? supplied.full() : supplied.base();
    PriceBasis central = new PriceBasis(cohort.central(), basis.rule(), basis.batch());
    Function<Means, Factors> unmoved = FactorSums.request(cohort, central, growth, statistics);
    MonthlyDiscounts curve = cohort.central().discounts();
    return means -> {
      Factors moved = own.apply(means);
      Factors before = unmoved.apply(means);
      return Factors.given(
          cohort.years(),
          m -> given.get(m - 1) / curve.at(12 * m) * (moved.growth(m) / before.growth(m)));
    };
  }

  @Override
  public void load(Payments next) {
    super.load(next);
    Arrays.fill(summed, false);
  }

  @Override
  void fill(Quantity quantity, Moment moment, double[] prices) {
    if (quantity == Quantity.GROWTH) {
      fillGrowth(moment, prices);
      return;
    }
    int which = quantity == Quantity.ACCOUNT ? 0 : 1;
    Factors.Series account = accounts[which];
    if (account == null) {
      account = new Factors.Series(newArray(), newArray());
      accounts[which] = account;
    }
    if (!summed[which]) {
      summed[which] = true;
      factors.sum(payments().tranches(quantity), payments().contract().standing().years(), account);
    }
    spread(account, moment, payments().steps(), prices);
  }

  @Override
  public double conversionOption(double[] survival) {
    if (conversion == null) {
      return 0;
    }

    int years = payments().contract().standing().years();
    return maturityBenefit() * conversion.price(years, survival);
  }

  @Override
  public Legs value(Pool pool) {
    Legs legs = new Legs();
    pool.addTo(legs, Quantity.MONEY, moment -> quote(Quantity.MONEY, moment));
    pool.addTo(legs, Quantity.GROWTH, moment -> quote(Quantity.GROWTH, moment));
    if (pool.hasTranches()) {
      Factors.Series run = new Factors.Series(newArray(), newArray());
      double[] prices = newArray();
      pool.addTranchesTo(
          legs,
          (limit, moment, steps) -> {
            factors.run(limit, timeline.readjustments(Moment.END, steps), run);
            spread(run, moment, steps, prices);
            return prices;
          });
    }
    return legs;
  }

  private void fillGrowth(Moment moment, double[] prices) {
    double[] discounts = discounts(moment);
    for (int step = 1; step <= lastStep; step++) {
      int m = timeline.readjustments(moment, step);
      int later = timeline.paidIn(moment, step) - timeline.anniversary(m);
      prices[step] = discounts[step] * factors.growth(m, later);
    }
  }

  /** Prices, step by step, an amount that is set on each anniversary. */
  private void spread(Factors.Series amount, Moment moment, int steps, double[] prices) {
    double[] discounts = discounts(moment);
    if (timeline.period() == 12 && moment != Moment.START) {
      Vectors.multiply(discounts, amount.onTheDay(), 1, steps, prices);
      return;
    }
    for (int step = 1; step <= steps; step++) {
      int m = timeline.readjustments(moment, step);
      int later = timeline.paidIn(moment, step) - timeline.anniversary(m);
      prices[step] = discounts[step] * amount.at(m, later);
    }
  }
}
