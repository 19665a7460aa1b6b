package org.riserva.engine.mortality;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** How a date of birth becomes a table's whole age. */
public enum AgeBasis {
  LAST_BIRTHDAY,
  /** One more than the age last birthday, from six whole months after that birthday. */
  NEAREST_BIRTHDAY;

  public int age(LocalDate birth, LocalDate on) {
    int months = (int) ChronoUnit.MONTHS.between(birth, on);
    return Math.floorDiv(this == LAST_BIRTHDAY ? months : months + 6, 12);
  }
}
