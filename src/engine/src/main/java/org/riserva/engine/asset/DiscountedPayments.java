package org.riserva.engine.asset;

import java.util.List;
import org.riserva.engine.curve.Curve;

/**
 * Payments that no curve changes, with a spread taken off once, so that repricing them is one sum.
 */
final class DiscountedPayments {
  private final double[] years;
  private final double[] amounts;

  DiscountedPayments(List<CashFlow> flows, double spread) {
    years = new double[flows.size()];
    amounts = new double[years.length];
    for (int i = 0; i < years.length; i++) {
      years[i] = flows.get(i).years();
      amounts[i] = flows.get(i).amount() * StrictMath.exp(-spread * years[i]);
    }
  }

  double valueOn(Curve curve) {
    double sum = 0;
    for (int i = 0; i < years.length; i++) {
      sum += amounts[i] * curve.discount(years[i]);
    }
    return sum;
  }
}
