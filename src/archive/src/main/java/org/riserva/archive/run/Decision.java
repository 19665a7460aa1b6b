package org.riserva.archive.run;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The approval or rejection of a run.
 *
 * @param supersedes the approved run of the same period that this approval restates
 */
@Embeddable
public record Decision(
    @Column(name = "decided_by") String by,
    @Column(name = "decided_at") Instant at,
    @Column(name = "decision_comment") @Nullable String comment,
    @Nullable Long supersedes,
    @Nullable String restatementReason) {}
