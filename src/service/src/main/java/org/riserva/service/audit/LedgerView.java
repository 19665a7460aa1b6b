package org.riserva.service.audit;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.ledger.LedgerEntry;

/** An entry of the ledger. The details are its subject's facts after the event. */
public record LedgerView(
    long number,
    Instant at,
    String actor,
    String action,
    @Nullable Long entityId,
    String subject,
    Map<String, String> details,
    String hash) {

  static LedgerView of(LedgerEntry entry) {
    return new LedgerView(
        entry.number(),
        entry.recordedAt(),
        entry.actor(),
        entry.action(),
        entry.entityId(),
        entry.subject(),
        entry.details(),
        entry.hash());
  }
}
