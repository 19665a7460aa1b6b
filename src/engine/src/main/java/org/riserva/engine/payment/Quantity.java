package org.riserva.engine.payment;

import java.util.List;

/**
 * What a payment is so many of. With Φ(j, m) the product of 1 + ρ over anniversaries j + 1 to m,
 * and m the last one before the payment, each has a price that the simulation gives.
 */
public enum Quantity {
  MONEY,
  /** Φ(0, m). */
  GROWTH,
  /** The {@link Tranches} of all who are in force; or a linked policy's units. */
  ACCOUNT,
  /** The tranches of one who still pays, for the few amounts in which payers differ. */
  PAYERS_ACCOUNT,
  /** What a linked policy's floor adds to its units. */
  FLOOR;

  public static final List<Quantity> ALL = List.of(values());

  /** Its place in {@link #ALL}, and in the arrays that have an entry for each. */
  @SuppressWarnings("EnumOrdinal") // It is never stored.
  public int index() {
    return ordinal();
  }
}
