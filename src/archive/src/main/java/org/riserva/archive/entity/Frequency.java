package org.riserva.archive.entity;

import java.time.LocalDate;
import java.time.YearMonth;

/** How often an entity closes. Periods end with calendar months, quarters or years. */
public enum Frequency {
  MONTHLY(1),
  QUARTERLY(3),
  YEARLY(12);

  private final int months;

  Frequency(int months) {
    this.months = months;
  }

  /** The last day of the period that holds a date. */
  public LocalDate endOf(LocalDate date) {
    return YearMonth.from(date)
        .plusMonths(Math.floorMod(-date.getMonthValue(), months))
        .atEndOfMonth();
  }
}
