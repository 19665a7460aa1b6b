package org.riserva.engine.payment;

import java.util.List;

/** When in a step of a {@link Timeline} a payment is made, and with which amounts. */
public enum Moment {
  /** At its start, after the premium that closed the step before. */
  START,
  /** When the tariff's claim timing pays deaths and surrenders. */
  CLAIM,
  /** At its end, after any readjustment. */
  END;

  public static final List<Moment> ALL = List.of(values());

  /** Its place in {@link #ALL}, and in the arrays that have an entry for each. */
  @SuppressWarnings("EnumOrdinal") // It is never stored.
  public int index() {
    return ordinal();
  }
}
