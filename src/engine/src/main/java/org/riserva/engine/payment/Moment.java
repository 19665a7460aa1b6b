package org.riserva.engine.payment;

import java.util.List;

/**
 * When in a step of a {@link Timeline} a payment is made, and with which amounts. Under dynamic
 * surrenders it also says who is still there: at the start and for claims those who began the step,
 * and at its end those who have stayed through it.
 */
public enum Moment {
  /** At its start, after the premium that closed the step before. */
  START,
  /** When the tariff's claim timing pays deaths and surrenders. */
  CLAIM,
  /** At its end, after any readjustment. */
  END,
  /** As {@link #CLAIM}, but to those alone who surrender dynamically in the step. */
  LEAVING,
  /**
   * As {@link #END}, for a policy whose term ends there. It differs in who has surrendered
   * dynamically by then: nobody in a last month, and some in a last year that is cut short.
   */
  TERM;

  public static final List<Moment> ALL = List.of(values());

  /** The one of the first three with which it shares its date and its amounts. */
  public Moment when() {
    return this == LEAVING ? CLAIM : this == TERM ? END : this;
  }

  /** Its place in {@link #ALL}, and in the arrays that have an entry for each. */
  @SuppressWarnings("EnumOrdinal") // It is never stored.
  public int index() {
    return ordinal();
  }
}
