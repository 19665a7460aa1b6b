package org.riserva.engine.pricing;

import java.util.function.Function;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.Statistics;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * What unit-linked and index-linked contracts share. Death and maturity pay the larger of the
 * linked amount and a floor; a surrender pays the linked amount less the discount. The base rule
 * drops the floor, and the guaranteed rule keeps it alone, with nothing on surrender.
 */
abstract class LinkedPricing implements Pricing {
  final Cohort cohort;
  final Tariff tariff;

  LinkedPricing(Cohort cohort) {
    this.cohort = cohort;
    tariff = cohort.tariff();
  }

  /** The pricer of the full, base or guaranteed rule. */
  abstract Function<Means, Pricer> atMarket(View view, Statistics statistics);

  /** The linked amount as it stands today. */
  double amountToday(Standing standing) {
    return standing.policy().sumInsured();
  }

  @Override
  public Object key(View view) {
    return view.rule() == Rule.TRADITIONAL ? Rule.TRADITIONAL : cohort.pathKey(view);
  }

  /** The traditional reserve does not discount units: it is today's fund value. */
  @Override
  public double[] discounts(View view) {
    return view.rule() == Rule.TRADITIONAL && tariff.product().follows() == Product.Follows.UNITS
        ? cohort.byYear(m -> 1)
        : cohort.discounts(view);
  }

  @Override
  public Function<Means, Pricer> request(View view, Statistics statistics) {
    if (view.rule() != Rule.TRADITIONAL) {
      return atMarket(view, statistics);
    }
    double[] discounts = discounts(view);
    return means -> scaled(discounts, true);
  }

  @Override
  public void load(Standing standing, Schedule schedule) {
    schedule.start(standing);
    if (tariff.surrender().occurs()) {
      schedule.surrenderValue = amountToday(standing) * (1 - tariff.surrender().discount());
    }
  }

  /** Prices a linked amount that is today's times a factor, with no floor. */
  Pricer scaled(double[] factors, boolean surrenders) {
    return (schedule, prices) -> {
      double today = amountToday(schedule.standing());
      for (int m = 1; m <= schedule.standing().years(); m++) {
        double amount = today * factors[m];
        fill(schedule, m, surrenders ? amount : 0, amount, schedule.deathShare[m] * amount, prices);
      }
    };
  }

  /** Prices the floor alone, from its price per unit guaranteed. */
  Pricer floorAlone(double[] floors) {
    return (schedule, prices) -> {
      double guaranteed = schedule.standing().policy().floor();
      for (int m = 1; m <= schedule.standing().years(); m++) {
        fill(schedule, m, 0, guaranteed * floors[m], guaranteed * floors[m], prices);
      }
    };
  }

  /** Today's price of the floor at each anniversary, per unit guaranteed: (1 + g)^m P(τ). */
  double[] floors(View view) {
    double[] floors = cohort.powers(tariff.minimumRate());
    Vectors.multiply(floors, cohort.discounts(view), floors);
    return floors;
  }

  void fill(Schedule schedule, int m, double linked, double alive, double dead, Prices prices) {
    Standing standing = schedule.standing();
    prices.insured[m] = alive;
    prices.death[m] = dead;
    prices.surrender[m] = linked * (1 - tariff.surrender().discount());
    prices.survival[m] = standing.duration() + m == standing.term() ? alive : 0;
    prices.premium[m] = 0;
  }
}
