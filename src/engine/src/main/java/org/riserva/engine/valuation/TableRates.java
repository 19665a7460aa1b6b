package org.riserva.engine.valuation;

import org.riserva.engine.contract.Standing;
import org.riserva.engine.mortality.Life;
import org.riserva.engine.mortality.MortalityTable;
import org.riserva.engine.pricing.Prices;

/** One policy's death rates by future anniversary, as one of its tables gives them. */
final class TableRates {
  final double[] rates = new double[Prices.LENGTH];

  /** The first future anniversary by which death is certain. */
  int certain;

  /** Reads the years up to the given one, or up to the table's end. */
  void load(MortalityTable table, Standing standing, int years) {
    Life life = standing.life();
    certain = Math.max(1, Math.min(Prices.LENGTH - 1, table.lastAge(life) - standing.age() + 1));
    for (int m = 1; m <= years && m < certain; m++) {
      rates[m] = table.deathRate(life, standing.duration() + m);
    }
  }

  /** The rate times a scale, capped at 1. The last age has 1 whatever the scale. */
  double scaled(int m, double scale) {
    double rate = scale * rates[m];
    return m >= certain || rate > 1 ? 1 : rate;
  }
}
