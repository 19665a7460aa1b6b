package org.riserva.service.installation;

/**
 * Tells the scheduler that there is work, once the transaction that made it has committed. The
 * archive is what counts: a call that is lost only delays the work until the next regular look.
 */
public interface Wakeup {
  /** A bundle has come in or a schedule has changed. */
  void closesMayBeDue();

  /** A run has been queued. */
  void runQueued();
}
