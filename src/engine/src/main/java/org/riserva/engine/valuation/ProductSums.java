package org.riserva.engine.valuation;

import org.riserva.engine.contract.Standing;
import org.riserva.engine.pricing.Prices;

/** One policy's probabilities times its prices, summed over the years, for a count of 1. */
final class ProductSums {
  double death;
  double surrender;
  double survival;

  /** For a yearly premium of 1. */
  double premium;

  /** The price of the annuity conversion option, if the policy reaches maturity. */
  double conversion;

  void multiply(Standing standing, Probabilities chance, Prices price, double conversionPrice) {
    int years = standing.years();
    double onDeath = 0;
    double onSurrender = 0;
    double onSurvival = chance.inForce[years] * conversionPrice;
    double premiums = 0;
    for (int m = 1; m <= years; m++) {
      onDeath += chance.death[m] * price.death[m];
      onSurrender += chance.surrender[m] * price.surrender[m];
      onSurvival += chance.inForce[m] * price.survival[m];
      premiums += chance.inForce[m] * price.premium[m];
    }
    if (Flows.hasInstalments(standing)) {
      for (int m = 1; m <= years; m++) {
        onSurvival += price.annuityInstalments.expected(m, chance.inForce[m - 1], chance.death[m]);
        premiums += price.premiumInstalments.expected(m, chance.inForce[m - 1], chance.death[m]);
      }
    }
    death = onDeath;
    surrender = onSurrender;
    survival = onSurvival;
    premium = premiums;
    conversion = conversionPrice;
  }

  double benefits() {
    return death + surrender + survival;
  }
}
