package org.riserva.engine.payment;

import org.riserva.engine.contract.ClaimTiming;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.Standing;

/**
 * The dates on which a cohort's policies pay anything. Step i = 1, 2, … runs up to the i-th of
 * them, and months are counted ahead from the valuation date.
 *
 * @param monthsRun s, of the current policy year
 * @param period the months from one date to the next, which divide the year
 * @param periodRun the months of the running period that are past
 */
public record Timeline(int monthsRun, int period, ClaimTiming timing, int periodRun) {

  public Timeline(int monthsRun, int period, ClaimTiming timing) {
    this(monthsRun, period, timing, monthsRun % period);
  }

  public static Timeline of(Standing standing, ClaimTiming timing) {
    return new Timeline(standing.month(), standing.period(timing), timing);
  }

  /** The month in which a step ends; 0 for step 0. */
  public int month(int step) {
    return step == 0 ? 0 : step * period - periodRun;
  }

  /** The first step that ends in a month or after it. */
  public int stepOf(int month) {
    return month == 0 ? 0 : Contract.periods(month + periodRun + period - 1, period);
  }

  /** The month in which a payment is made. */
  public int paidIn(Moment moment, int step) {
    return switch (moment) {
      case START -> month(step - 1);
      case CLAIM, LEAVING -> month(timing == ClaimTiming.MONTH_START ? step - 1 : step);
      case END, TERM -> month(step);
    };
  }

  /** The month of the cash flows that holds it. One at a month's start belongs to that month. */
  public int countedIn(Moment moment, int step) {
    return moment == Moment.START ? month(step - 1) + 1 : month(step);
  }

  /** How many of the coming anniversaries have readjusted a payment's amount. */
  public int readjustments(Moment moment, int step) {
    boolean before = moment == Moment.START || (moment.when() == Moment.CLAIM && timing.monthly());
    return (month(before ? step - 1 : step) + monthsRun) / 12;
  }

  /** The month of future anniversary m. */
  public int anniversary(int m) {
    return 12 * m - monthsRun;
  }
}
