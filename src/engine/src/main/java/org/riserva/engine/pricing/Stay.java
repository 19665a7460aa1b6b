package org.riserva.engine.pricing;

import org.riserva.engine.contract.Contract;
import org.riserva.engine.payment.Timeline;

/**
 * How long a policy has been open to dynamic surrenders. Its probability of having stayed is the
 * product of (1 − d)^(months / 12) over the years ahead, each with its own rate d.
 *
 * @param firstMonths at the rate of year 1
 * @param through the last of the whole years that follow; 1 for none
 * @param lastMonths further ones, at the rate of the last year
 */
record Stay(int firstMonths, int through, int lastYear, int lastMonths) {
  static final Stay NONE = new Stay(0, 1, 1, 0);

  /**
   * Up to a month ahead. Under anniversary timing, surrenders wait for the end of the policy year.
   *
   * @param ends whether the policy ends in that month, which closes its last year
   */
  static Stay upTo(Timeline timeline, int month, boolean ends) {
    int monthsRun = timeline.timing().monthly() ? 0 : timeline.monthsRun();
    int years = (month + monthsRun) / 12;
    int closed = years == 0 ? 0 : 12 * years - monthsRun;
    int open = ends || timeline.timing().monthly() ? month - closed : 0;
    return new Stay(
        years == 0 ? 0 : 12 - monthsRun,
        Math.max(1, years),
        open == 0 ? 1 : Contract.yearOf(month),
        open);
  }
}
