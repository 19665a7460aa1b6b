package org.riserva.engine.valuation;

import org.riserva.engine.pricing.Prices;

/** How one policy leaves, by future anniversary m. It is filled again for policy after policy. */
final class Probabilities {
  /** Of dying in the year that ends at m, for those in force when it begins. */
  final double[] deathRate = new double[Prices.LENGTH];

  /** Of surrendering at m, for those who survive to it. */
  final double[] surrenderRate = new double[Prices.LENGTH];

  // The rest are seen from today.
  final double[] death = new double[Prices.LENGTH];
  final double[] surrender = new double[Prices.LENGTH];
  final double[] inForce = new double[Prices.LENGTH];

  Probabilities() {
    inForce[0] = 1;
  }
}
