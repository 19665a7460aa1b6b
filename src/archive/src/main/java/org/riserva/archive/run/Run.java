package org.riserva.archive.run;

import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.ledger.Facts;
import org.riserva.archive.ledger.Recorded;
import org.riserva.evidence.EngineId;

/** One valuation of a bundle, from the queue to its sign-off. It refuses any step out of order. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by constraints and queries.
public class Run implements Recorded {
  @Id private long id;

  @Column(name = "insurer_id")
  private long entityId;

  @ManyToOne
  @JoinColumn(name = "submission_id")
  private ArchivedBundle bundle;

  private LocalDate valuationDate;
  @Embedded private Origin origin;

  @Enumerated(EnumType.STRING)
  private RunStatus status;

  private @Nullable LocalDate scheduledPeriod;
  private @Nullable LocalDate approvedPeriod;
  private Instant queuedAt;
  private Instant notBefore;
  private @Nullable Instant startedAt;
  private @Nullable Instant finishedAt;
  private int attempts;
  private int faults;
  private @Nullable String phase;
  private int percentDone;
  private @Nullable String failure;
  private @Nullable String engineVersion;
  private @Nullable String engineBuild;
  private @Nullable String ruleSet;
  @Embedded private @Nullable Headline headline;
  @Embedded private @Nullable Decision decision;

  protected Run() {}

  Run(long id, ArchivedBundle bundle, Origin origin, Instant now) {
    this.id = id;
    this.entityId = bundle.entityId();
    this.bundle = bundle;
    this.valuationDate = bundle.valuationDate();
    this.origin = origin;
    this.status = RunStatus.QUEUED;
    this.scheduledPeriod = origin.kind() == RunKind.SCHEDULED ? valuationDate : null;
    this.queuedAt = now;
    this.notBefore = now;
  }

  /** Begins an attempt. An earlier one that is still at work somewhere loses the run by this. */
  public void begin(Instant now) {
    expect(status.inProgress());
    status = RunStatus.RUNNING;
    attempts++;
    startedAt = now;
    progress(null, 0);
  }

  /** Whether an attempt is still the one that may report on this run and end it. */
  public boolean isHeldBy(int attempt) {
    return status == RunStatus.RUNNING && attempts == attempt;
  }

  public void progress(@Nullable String phase, int percent) {
    expect(status.inProgress());
    this.phase = phase;
    this.percentDone = percent;
  }

  /** Returns the run to the queue after a fault that may pass. */
  public void postpone(String fault, Instant until) {
    progress(null, 0);
    status = RunStatus.QUEUED;
    faults++;
    failure = fault;
    notBefore = until;
  }

  public void fail(String cause, Instant now) {
    end(RunStatus.FAILED, now);
    failure = cause;
  }

  public void cancel(Instant now) {
    end(RunStatus.CANCELLED, now);
  }

  public void complete(EngineId engine, String ruleSet, Headline headline, Instant now) {
    expect(status == RunStatus.RUNNING);
    end(RunStatus.COMPLETED, now);
    this.engineVersion = engine.version();
    this.engineBuild = engine.build();
    this.ruleSet = ruleSet;
    this.headline = headline;
  }

  public void approve(Decision approval) {
    decide(RunStatus.APPROVED, approval);
    approvedPeriod = approval.supersedes() == null ? valuationDate : null;
  }

  public void reject(Decision rejection) {
    decide(RunStatus.REJECTED, rejection);
  }

  /** Whether the run is one to sign off, and nobody has. */
  public boolean awaitsDecision() {
    return status == RunStatus.COMPLETED && origin.kind() != RunKind.WHAT_IF;
  }

  /** Whether a user submitted the bundle or started the run, and so may not approve it. */
  public boolean wasPreparedBy(String user) {
    return user.equals(origin.startedBy()) || user.equals(bundle.submittedBy());
  }

  private void decide(RunStatus outcome, Decision made) {
    expect(awaitsDecision());
    status = outcome;
    decision = made;
  }

  private void end(RunStatus outcome, Instant now) {
    progress(null, outcome.hasResults() ? 100 : 0);
    status = outcome;
    finishedAt = now;
    failure = null;
    if (!outcome.hasResults()) {
      scheduledPeriod = null;
    }
  }

  private void expect(boolean allowed) {
    if (!allowed) {
      throw new IllegalStateException("Run " + id + " is " + status);
    }
  }

  public long id() {
    return id;
  }

  public ArchivedBundle bundle() {
    return bundle;
  }

  public LocalDate valuationDate() {
    return valuationDate;
  }

  public Origin origin() {
    return origin;
  }

  public RunStatus status() {
    return status;
  }

  public Instant queuedAt() {
    return queuedAt;
  }

  public @Nullable Instant startedAt() {
    return startedAt;
  }

  public @Nullable Instant finishedAt() {
    return finishedAt;
  }

  public int attempts() {
    return attempts;
  }

  public int faults() {
    return faults;
  }

  public @Nullable String phase() {
    return phase;
  }

  public int percentDone() {
    return percentDone;
  }

  public @Nullable String failure() {
    return failure;
  }

  /** Null until it has results. */
  public @Nullable EngineId engine() {
    return engineVersion == null ? null : new EngineId(engineVersion, engineBuild);
  }

  public @Nullable String ruleSet() {
    return ruleSet;
  }

  public @Nullable Headline headline() {
    return headline;
  }

  public @Nullable Decision decision() {
    return decision;
  }

  @Override
  public String subject() {
    return "run " + id;
  }

  @Override
  public Long entityId() {
    return entityId;
  }

  @Override
  public Facts facts() {
    var facts =
        new Facts()
            .with("entity", entityId)
            .with("bundle", bundle.id())
            .with("valuationDate", valuationDate)
            .with("kind", origin.kind())
            .with("startedBy", origin.startedBy())
            .with("baseRun", origin.baseRunId())
            .with("whatIf", origin.whatIf())
            .with("status", status)
            .with("attempts", attempts)
            .with("finishedAt", finishedAt)
            .with("failure", failure)
            .with("engineVersion", engineVersion)
            .with("engineBuild", engineBuild)
            .with("ruleSet", ruleSet);
    if (headline != null) {
      facts
          .with("traditionalReserve", headline.traditionalReserve())
          .with("bestEstimate", headline.bestEstimate())
          .with("ownFunds", headline.ownFunds())
          .with("scr", headline.scr())
          .with("mcr", headline.mcr())
          .with("solvencyRatio", headline.solvencyRatio())
          .with("solvency1Margin", headline.solvency1Margin());
    }
    if (decision != null) {
      facts
          .with("decidedBy", decision.by())
          .with("decidedAt", decision.at())
          .with("comment", decision.comment())
          .with("supersedes", decision.supersedes())
          .with("restatementReason", decision.restatementReason());
    }
    return facts;
  }
}
