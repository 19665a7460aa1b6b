package org.riserva.engine.valuation;

/**
 * Says how a shock changes what each policy of a fund at book value pays. It is called from several
 * threads.
 */
@FunctionalInterface
public interface FundShock {
  /** Takes one row's changes. */
  interface Changes {
    /** Adds a multiple of the row's payments and reserves on a measure. */
    void add(Measure measure, double weight);

    /** Pays an amount out of the fund at once. */
    void payToday(double amount);
  }

  void apply(ValuedPolicy row, Changes changes);
}
