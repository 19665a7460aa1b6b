package org.riserva.engine.pricing;

import org.riserva.engine.curve.MonthlyDiscounts;

/**
 * Today's price of each payment of one policy, by future anniversary m = 1, 2, …, if it is made.
 * One instance is filled again for policy after policy, so its arrays are open.
 */
public final class Prices {
  public static final int LENGTH = MonthlyDiscounts.MAX_YEARS + 2;

  /** The sum insured as it then stands, whether or not it is paid. */
  public final double[] insured = new double[LENGTH];

  public final double[] death = new double[LENGTH];
  public final double[] surrender = new double[LENGTH];

  /** The annuity or the maturity benefit, to those still in force. */
  public final double[] survival = new double[LENGTH];

  /** The premium, per unit of today's yearly premium. */
  public final double[] premium = new double[LENGTH];

  /** Annuity instalments between anniversaries; filled only for a frequency above 1. */
  public final Instalments annuityInstalments = new Instalments();

  /** Premium instalments between anniversaries; filled only for a frequency above 1. */
  public final Instalments premiumInstalments = new Instalments();

  /** Payments within the year that ends at m. Deaths are spread evenly over that year. */
  public static final class Instalments {
    /** What a policy in force at the year's start pays or gets if it survives the year. */
    public final double[] whole = new double[LENGTH];

    /** The part of that which a death within the year cancels, on average. */
    public final double[] forgone = new double[LENGTH];

    /** Their expected value, given the probabilities of starting the year and of dying in it. */
    public double expected(int m, double opening, double deaths) {
      return opening * whole[m] - deaths * forgone[m];
    }
  }
}
