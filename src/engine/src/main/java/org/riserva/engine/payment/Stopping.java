package org.riserva.engine.payment;

/**
 * How a policy's premiums stop.
 *
 * @param yearlyRate the share of those still paying who stop for good
 * @param atOnce whether all stop today
 */
public record Stopping(double yearlyRate, boolean atOnce) {
  public static final Stopping AT_ONCE = new Stopping(0, true);
}
