package org.riserva.engine.profit;

import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.valuation.Flows;
import org.riserva.engine.valuation.Leg;

/**
 * Prices the traditional reserve that a policy in force will hold just after each future
 * anniversary. That reserve is the sum insured of the day times a first-order single premium, less
 * the premium of the day times a first-order annuity, so its price follows from theirs.
 */
final class HeldReserve {
  private HeldReserve() {}

  /**
   * The prices for one policy, by future anniversary from 1.
   *
   * @param traditional the flows of the traditional reserve
   * @param priced first-order flows at market prices
   * @param insured the flows whose sum insured the reserve follows
   */
  static double[] prices(Tariff tariff, Flows traditional, Flows priced, Flows insured) {
    double[] prices = new double[traditional.years() + 1];
    // Technical present values, seen from today, of all that follows anniversary m − 1.
    double benefits = 0;
    double premiums = 0;
    for (int m = traditional.years(); m > 1; m--) {
      double q = traditional.deathRate(m);
      double paid =
          q * traditional.price(Leg.DEATH, m)
              + (1 - q) * traditional.price(Leg.SURVIVAL, m)
              + instalments(traditional, Leg.SURVIVAL, m);
      benefits =
          share(paid * traditional.discount(m), traditional.insuredPrice(m)) + (1 - q) * benefits;
      premiums =
          instalments(traditional, Leg.PREMIUM, m)
              + (1 - q) * (traditional.price(Leg.PREMIUM, m) + premiums);

      int k = m - 1;
      prices[k] = benefits * insured.insuredPrice(k) / traditional.discount(k);
      if (tariff.premium() == PremiumType.RECURRING) {
        // That day's premium has bought its own sum insured, and later ones will pay for theirs.
        prices[k] += priced.price(Leg.PREMIUM, k);
      } else {
        prices[k] -=
            premiums * share(priced.price(Leg.PREMIUM, k), traditional.price(Leg.PREMIUM, k));
      }
    }
    return prices;
  }

  /** The price of a year's instalments, for a policy that is in force when the year begins. */
  static double instalments(Flows flows, Leg leg, int m) {
    return share(flows.instalments(leg, m), flows.inForce(m - 1));
  }

  private static double share(double part, double whole) {
    return whole == 0 ? 0 : part / whole;
  }
}
