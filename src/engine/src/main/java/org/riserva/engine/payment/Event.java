package org.riserva.engine.payment;

/** What must happen in a step for a payment to be made. */
public enum Event {
  DIES,
  SURRENDERS,
  /** The life that pays the premiums is in force at its end. */
  INSURED,
  /** The benefits are still owed at its end; a reversion counts by its size. */
  ENTITLED,
  /** The same at its start. */
  OPENS_ENTITLED,
  /** Someone was in force when the month began, or under anniversary timing the policy year. */
  SERVED
}
