package org.riserva.archive.run;

/** Where a run stands. Only a completed run moves on once it has ended, by being signed off. */
public enum RunStatus {
  QUEUED,
  RUNNING,
  FAILED,
  CANCELLED,
  COMPLETED,
  APPROVED,
  REJECTED;

  /** Whether the run's files are in the archive. */
  public boolean hasResults() {
    return this == COMPLETED || this == APPROVED || this == REJECTED;
  }

  /** Whether the run has yet to end. */
  public boolean inProgress() {
    return this == QUEUED || this == RUNNING;
  }
}
