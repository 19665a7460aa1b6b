package org.riserva.engine.fund;

import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.Management;

/**
 * Realised gains that have not yet counted in a return, on one path (the fondo utili of IVASS
 * Provvedimento 68/2018).
 */
final class ProfitReserve {
  private final int term;
  private final boolean takesGains;

  /** By the year in which it must be released. */
  private final double[] due;

  private double total;

  ProfitReserve(BookFund fund, int years) {
    term = fund.management().profitReserveYears();
    takesGains = fund.management().takes(Management.Action.PROFIT_RESERVE);
    due = new double[years + term + 1];
    for (int year = 1; year <= term; year++) {
      due[year] = fund.profitReserve() / term;
      total += due[year];
    }
  }

  double total() {
    return total;
  }

  /**
   * Takes the year's net realised gain, and returns what counts in the return beside the income: a
   * net loss, what falls due, and what the target still lacks, oldest first.
   */
  double settle(RunningYear year, double realised) {
    int now = year.number;
    double counted = realised + due[now];
    if (takesGains && realised > 0) {
      due[now + term] += realised;
      counted = due[now];
    }
    total = 0;
    for (int later = now + 1; later <= now + term; later++) {
      double lacking = year.need - year.income - counted;
      if (lacking > 0 && due[later] > 0) {
        double released = Math.min(due[later], lacking);
        counted += released;
        due[later] -= released;
      }
      total += due[later];
    }
    return counted;
  }
}
