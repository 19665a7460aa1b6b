package org.riserva.engine.payment;

import java.util.List;

/** A part of a reserve. Each is counted as positive; a value is their sum, less the premiums. */
public enum Leg {
  DEATH,
  SURRENDER,
  /** Annuities and maturity benefits, with any option to convert them. */
  SURVIVAL,
  PREMIUM,
  EXPENSE;

  public static final List<Leg> ALL = List.of(values());

  /** 1 for what the insurer pays, and −1 for what it gets. */
  public int sign() {
    return this == PREMIUM ? -1 : 1;
  }

  /** Its place in {@link #ALL}, and in the arrays that have an entry for each. */
  @SuppressWarnings("EnumOrdinal") // It is never stored.
  public int index() {
    return ordinal();
  }
}
