package org.riserva.service.access;

/**
 * A user who has logged in. What they may do is read afresh in each transaction.
 *
 * @param audience waits for the outcome of this call
 */
public record Caller(String name, Audience audience) {
  /** A caller who stays until the end. */
  public Caller(String name) {
    this(name, Audience.PRESENT);
  }
}
