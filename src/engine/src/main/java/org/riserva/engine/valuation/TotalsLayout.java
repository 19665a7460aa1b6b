package org.riserva.engine.valuation;

import java.util.List;
import org.riserva.engine.payment.Leg;
import org.riserva.engine.payment.Payments;

/**
 * All that is added up for a tariff, laid out in one array: the sums and series, each measure's
 * legs, and the number of rows.
 *
 * @param own how many entries the sums and series take
 * @param extras what is priced beside the payments
 */
record TotalsLayout(
    List<Measure> measures,
    List<Sum> sums,
    List<Series.OfPolicies> series,
    List<Series.OfFlows> flows,
    List<Sum> columns,
    int own,
    Payments.Extras extras) {

  int entry(Measure measure, Leg leg) {
    if (!measure.totalled) {
      throw new IllegalArgumentException("the measure is only read policy by policy");
    }
    return own + Leg.ALL.size() * measure.index + leg.index();
  }

  int rows() {
    return own + Leg.ALL.size() * measures.size();
  }

  int width() {
    return rows() + 1;
  }
}
