package org.riserva.engine.valuation;

import java.util.List;

/**
 * All that is added up for a tariff, laid out in one array: the sums and series, each measure's
 * legs, and the number of rows.
 *
 * @param own how many entries the sums and series take
 */
record Figures(
    List<Measure> measures, List<Sum> sums, List<Series> series, List<Sum> columns, int own) {

  int legsOf(Measure measure) {
    return own + Leg.COUNT * measure.index;
  }

  int rows() {
    return own + Leg.COUNT * measures.size();
  }

  int width() {
    return rows() + 1;
  }
}
