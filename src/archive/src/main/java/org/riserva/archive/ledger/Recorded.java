package org.riserva.archive.ledger;

import org.jspecify.annotations.Nullable;

/**
 * A record whose every change goes into the ledger. Each entry holds the record's facts after the
 * change, so that an audit can hold the record as it stands against its entries.
 */
public interface Recorded {
  /** What the ledger calls this record, such as "run 12". */
  String subject();

  /** The entity whose auditors may read the entries, if the record belongs to one. */
  @Nullable Long entityId();

  /** What must not change unnoticed. It holds no secret. */
  Facts facts();
}
