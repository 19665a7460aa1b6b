package org.riserva.service.job;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.run.RunStatus;
import org.riserva.report.document.Document;
import org.riserva.service.audit.RunCheck;

/**
 * A replay or a comparison, under way or ended.
 *
 * @param otherRunId the second run of a comparison; a replay has none
 * @param valuation which valuation the phase and the percentage are of, from 1. A replay makes one,
 *     and a comparison one for each step of the movement and one for each run
 * @param replay the outcome of a completed replay
 * @param comparison the outcome of a completed comparison
 */
public record JobView(
    String id,
    long runId,
    @Nullable Long otherRunId,
    RunStatus status,
    int valuation,
    @Nullable String phase,
    int percent,
    Instant queuedAt,
    @Nullable Instant finishedAt,
    @Nullable String failure,
    @Nullable RunCheck replay,
    @Nullable Document comparison) {}
