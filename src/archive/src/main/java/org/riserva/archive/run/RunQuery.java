package org.riserva.archive.run;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A search of the archive. A part that is null matches every run.
 *
 * @param from the earliest valuation date
 * @param to the latest valuation date
 * @param text part of an entity's or user's name, a comment or a reason; or a file's whole SHA-256
 */
public record RunQuery(
    @Nullable Long entityId,
    @Nullable RunStatus status,
    @Nullable RunKind kind,
    @Nullable LocalDate from,
    @Nullable LocalDate to,
    @Nullable String text) {
  public static final RunQuery ALL = new RunQuery(null, null, null, null, null, null);
}
