package org.riserva.engine.payment;

/**
 * How a policy's premiums stop.
 *
 * @param yearlyRate the share of those still paying who stop for good
 * @param atOnce whether all stop today
 * @param period term cover ends with the first premium that is due a multiple of so many months
 *     from issue; 0 for never
 */
public record Stopping(double yearlyRate, boolean atOnce, int period) {
  public static final Stopping AT_ONCE = new Stopping(0, true, 0);

  /** Whether the cover ends in place of a premium that is due so many months from issue. */
  public boolean ends(int month) {
    return period > 0 && month % period == 0;
  }
}
