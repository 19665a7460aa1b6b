package org.riserva.service.run;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Transaction;
import org.riserva.archive.people.Role;
import org.riserva.archive.run.ArchivedBundle;
import org.riserva.archive.run.Decision;
import org.riserva.archive.run.Headline;
import org.riserva.archive.run.Run;
import org.riserva.archive.run.RunKind;
import org.riserva.archive.run.RunStatus;
import org.riserva.close.Close;
import org.riserva.evidence.EngineId;
import org.riserva.evidence.Entries;
import org.riserva.service.access.Access;

/**
 * A run as one caller sees it.
 *
 * @param newerBundleId the last bundle for the same date, if it came after the one that was run
 * @param startedBy null if the scheduler started it
 * @param failure why it failed or was put back in the queue, one problem a line
 * @param supersededBy the restatement that has replaced this approved run
 * @param wouldSupersede the approved run that approving this one would restate
 * @param whatIf the changes to the base run, one {@code name=value} a line
 * @param canRerun whether the caller may start another run or a what-if from its bundle
 * @param engineBuild the SHA-256 of the engine's code, which release 0.1.0 did not record
 */
public record RunView(
    long id,
    long entityId,
    String entity,
    long bundleId,
    @Nullable Long newerBundleId,
    LocalDate valuationDate,
    String currency,
    RunKind kind,
    RunStatus status,
    @Nullable String phase,
    int percent,
    int attempts,
    @Nullable String startedBy,
    String submittedBy,
    Instant queuedAt,
    @Nullable Instant startedAt,
    @Nullable Instant finishedAt,
    @Nullable String failure,
    @Nullable String engineVersion,
    @Nullable Headline headline,
    @Nullable Decision decision,
    @Nullable Long supersededBy,
    @Nullable Long wouldSupersede,
    @Nullable Long baseRunId,
    @Nullable String whatIf,
    List<FileView> files,
    boolean canCancel,
    boolean canApprove,
    boolean canReject,
    boolean canRerun,
    @Nullable String engineBuild) {

  /** A file that can be downloaded. One that is put together on request has no size or hash yet. */
  public record FileView(String name, @Nullable Long size, @Nullable String sha256) {}

  /** Reads what a caller is shown of a run. */
  public static RunView of(Transaction transaction, Access access, Run run) {
    ArchivedBundle bundle = run.bundle();
    boolean prepares = access.holds(Role.PREPARER, run.entityId());
    boolean decides = access.holds(Role.APPROVER, run.entityId()) && run.awaitsDecision();
    Optional<Run> restatement =
        run.status() == RunStatus.APPROVED
            ? transaction.runs().restatementOf(run)
            : Optional.empty();
    Optional<Run> inForce =
        run.awaitsDecision() ? transaction.runs().approvedFor(run) : Optional.empty();
    EngineId engine = run.engine();
    return new RunView(
        run.id(),
        run.entityId(),
        bundle.entity().name(),
        bundle.id(),
        transaction.bundles().correctionOf(bundle).map(ArchivedBundle::id).orElse(null),
        run.valuationDate(),
        bundle.summary().currency(),
        run.origin().kind(),
        run.status(),
        run.phase(),
        run.percentDone(),
        run.attempts(),
        run.origin().startedBy(),
        bundle.submittedBy(),
        run.queuedAt(),
        run.startedAt(),
        run.finishedAt(),
        run.failure(),
        engine == null ? null : engine.version(),
        run.headline(),
        run.decision(),
        restatement.map(Run::id).orElse(null),
        inForce.map(Run::id).orElse(null),
        run.origin().baseRunId(),
        run.origin().whatIf(),
        files(transaction, run),
        prepares && run.status().inProgress(),
        decides && !run.wasPreparedBy(access.account().name()),
        decides,
        prepares,
        engine == null ? null : engine.build());
  }

  private static List<FileView> files(Transaction transaction, Run run) {
    if (!run.status().hasResults()) {
      return List.of();
    }
    var files = new TreeMap<String, FileView>();
    files.put(Close.EVIDENCE, new FileView(Close.EVIDENCE, null, null));
    if (run.decision() != null) {
      files.put(Entries.CERTIFICATE, new FileView(Entries.CERTIFICATE, null, null));
    }
    RunFiles.published(transaction, run)
        .forEach(
            (name, content) ->
                files.put(name, new FileView(name, content.size(), content.sha256())));
    return List.copyOf(files.values());
  }
}
