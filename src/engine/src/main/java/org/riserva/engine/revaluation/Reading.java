package org.riserva.engine.revaluation;

import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Total;
import org.riserva.engine.valuation.Totals;

/**
 * A figure of the policies that the market moves: their best estimate, or their recoverables. Only
 * its differences count.
 */
interface Reading {
  Reading BEST_ESTIMATE =
      new Reading() {
        @Override
        public double of(Totals totals, Total total) {
          return totals.value(total);
        }

        @Override
        public double of(Totals totals, Measure measure) {
          return totals.value(measure);
        }
      };

  double of(Totals totals, Total total);

  double of(Totals totals, Measure measure);
}
