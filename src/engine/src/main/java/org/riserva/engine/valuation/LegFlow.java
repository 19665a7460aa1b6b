package org.riserva.engine.valuation;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.pricing.Prices;
import org.riserva.engine.pricing.Prices.Instalments;

/** One leg of a policy's {@link Flows}, by future anniversary m. */
public final class LegFlow {
  private static final double[] FREE = new double[Prices.LENGTH];

  private final Probabilities chance;
  private final int years;
  private final double count;
  private final double[] probabilities;
  private final double[] prices;
  private final @Nullable Instalments instalments;

  /** 1 for a payment that those in force at the year's start cause, and otherwise 0. */
  private final int lag;

  /** Premiums are priced for 1 a year. */
  private final double scale;

  /** What the last anniversary's price has on top. */
  private final double atEnd;

  LegFlow(Leg leg, Flows flows) {
    chance = flows.chance;
    years = flows.years();
    count = flows.standing.policy().count();
    probabilities =
        switch (leg) {
          case DEATH -> chance.death;
          case SURRENDER -> chance.surrender;
          case SURVIVAL, PREMIUM, EXPENSE -> chance.inForce;
        };
    prices =
        switch (leg) {
          case DEATH -> flows.prices.death;
          case SURRENDER -> flows.prices.surrender;
          case SURVIVAL -> flows.prices.survival;
          case PREMIUM -> flows.prices.premium;
          case EXPENSE -> flows.expenses.length == 0 ? FREE : flows.expenses;
        };
    Instalments between =
        switch (leg) {
          case SURVIVAL -> flows.prices.annuityInstalments;
          case PREMIUM -> flows.prices.premiumInstalments;
          case DEATH, SURRENDER, EXPENSE -> null;
        };
    instalments = Flows.hasInstalments(flows.standing) ? between : null;
    lag = leg == Leg.EXPENSE ? 1 : 0;
    scale = leg == Leg.PREMIUM ? flows.premium : 1;
    atEnd = leg == Leg.SURVIVAL ? flows.conversion : 0;
  }

  double probability(int m) {
    return probabilities[m - lag];
  }

  double price(int m) {
    return scale * prices[m] + (m == years ? atEnd : 0);
  }

  double instalments(int m) {
    return instalments == null
        ? 0
        : scale * instalments.expected(m, chance.inForce[m - 1], chance.death[m]);
  }

  /** As {@link Flows#value}. */
  public double value(int m) {
    return count * (probability(m) * price(m) + instalments(m));
  }
}
