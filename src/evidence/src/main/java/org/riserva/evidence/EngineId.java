package org.riserva.evidence;

import org.jspecify.annotations.Nullable;

/**
 * Which engine made a run, or replays it.
 *
 * @param build the SHA-256 of its code; null for release 0.1.0, which recorded none
 */
public record EngineId(String version, @Nullable String build) {
  private static final int SHOWN_DIGITS = 12;

  /** Such as {@code 0.2.0 (build 5f3a90c2d417)}. */
  @Override
  public String toString() {
    return build == null
        ? version
        : version + " (build " + build.substring(0, Math.min(SHOWN_DIGITS, build.length())) + ")";
  }
}
