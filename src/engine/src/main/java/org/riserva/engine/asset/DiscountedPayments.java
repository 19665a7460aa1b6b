package org.riserva.engine.asset;

import java.util.Arrays;
import java.util.List;
import org.riserva.engine.curve.Curve;

/**
 * Payments that no curve changes, with a spread taken off once, so that repricing them is one sum.
 */
final class DiscountedPayments {
  private final double[] years;
  private final double[] contractual;
  private final double[] amounts;

  DiscountedPayments(List<CashFlow> flows, double spread) {
    years = new double[flows.size()];
    contractual = new double[years.length];
    amounts = new double[years.length];
    for (int i = 0; i < years.length; i++) {
      years[i] = flows.get(i).years();
      contractual[i] = flows.get(i).amount();
      amounts[i] = contractual[i] * StrictMath.exp(-spread * years[i]);
    }
  }

  /** Before the spread. */
  List<CashFlow> flows() {
    CashFlow[] flows = new CashFlow[years.length];
    Arrays.setAll(flows, i -> new CashFlow(years[i], contractual[i]));
    return Arrays.asList(flows);
  }

  double valueOn(Curve curve) {
    double sum = 0;
    for (int i = 0; i < years.length; i++) {
      sum += amounts[i] * curve.discount(years[i]);
    }
    return sum;
  }
}
