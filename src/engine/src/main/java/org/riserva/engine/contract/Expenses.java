package org.riserva.engine.contract;

/**
 * What a policy costs the insurer.
 *
 * @param annual a yearly amount in today's money
 * @param perClaim for each death, surrender, lapse or maturity, in today's money
 * @param onPremium a share of each gross premium
 * @param onReserve a yearly share of the interim reserve, or of the units
 */
public record Expenses(
    double annual,
    double perClaim,
    double onPremium,
    double onReserve,
    ByYear commissionOnPremium,
    ByYear commissionOnReserve) {

  public static final Expenses NONE = annual(0);

  public static Expenses annual(double amount) {
    return new Expenses(amount, 0, 0, 0, ByYear.NONE, ByYear.NONE);
  }

  /** Expense and commission together. */
  public double shareOfPremium(int policyYear) {
    return onPremium + commissionOnPremium.in(policyYear);
  }

  /** Expense and commission together, for a year. */
  public double shareOfReserve(int policyYear) {
    return onReserve + commissionOnReserve.in(policyYear);
  }

  /** Whether any of them is an amount, which grows with the expense inflation. */
  public boolean inflate() {
    return annual != 0 || perClaim != 0;
  }

  Expenses sharesAlone() {
    return new Expenses(0, 0, onPremium, onReserve, commissionOnPremium, commissionOnReserve);
  }
}
