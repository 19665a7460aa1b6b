package org.riserva.archive.people;

/** What a user may do for an entity. Each role also reads its bundles, runs and files. */
public enum Role {
  /** Submits bundles, and starts and cancels runs. */
  PREPARER,
  /** Approves and rejects runs that others prepared. */
  APPROVER,
  /** Reads the ledger, and changes nothing. */
  AUDITOR,
  /** Sets the schedule and grants roles. */
  ADMINISTRATOR
}
