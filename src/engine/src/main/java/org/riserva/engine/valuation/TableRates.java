package org.riserva.engine.valuation;

import java.util.Arrays;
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

  /** Sets the rates times a scale, capped at 1. The last age has 1 whatever the scale. */
  void scale(double scale, int years, double[] q) {
    int uncertain = Math.min(years + 1, certain);
    for (int m = 1; m < uncertain; m++) {
      double rate = scale * rates[m];
      q[m] = rate > 1 ? 1 : rate;
    }
    Arrays.fill(q, uncertain, years + 1, 1);
  }
}
