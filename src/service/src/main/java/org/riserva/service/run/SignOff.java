package org.riserva.service.run;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.lang.System.Logger.Level;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Archive;
import org.riserva.archive.Transaction;
import org.riserva.archive.audit.ArchiveAudit;
import org.riserva.archive.ledger.Action;
import org.riserva.archive.people.Role;
import org.riserva.archive.run.Decision;
import org.riserva.archive.run.Run;
import org.riserva.archive.run.RunKind;
import org.riserva.evidence.RunRecord;
import org.riserva.service.access.Access;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Refusal;
import org.riserva.service.access.Texts;

/** Approves and rejects completed runs. A decision is final. */
@Dependent
public class SignOff {
  private static final System.Logger LOG = System.getLogger(SignOff.class.getName());

  private final Archive archive;
  private final Evidence evidence;
  private final Runs runs;

  @Inject
  public SignOff(Archive archive, Evidence evidence, Runs runs) {
    this.archive = archive;
    this.evidence = evidence;
    this.runs = runs;
  }

  /**
   * Approves a run that the caller neither submitted nor started.
   *
   * @param restatementReason needed if the period has an approved run, which this one supersedes
   */
  public RunView approve(
      Caller caller, long id, @Nullable String comment, @Nullable String restatementReason) {
    RunRecord.Filed filed =
        Filings.filed(archive, archive.read(transaction -> undecided(transaction, caller, id)));
    archive.change(
        transaction -> {
          Run run = undecided(transaction, caller, id);
          if (run.wasPreparedBy(caller.name())) {
            throw Refusal.forbidden(
                "Whoever submitted a run's bundle or started it cannot approve it.");
          }
          String reason = Texts.optionalProse("The reason", restatementReason);
          Long superseded = transaction.runs().approvedFor(run).map(Run::id).orElse(null);
          if (superseded != null && reason == null) {
            throw Refusal.conflict(
                "Run " + superseded + " is approved for this date. Give a reason to restate it.");
          }
          if (superseded == null && reason != null) {
            throw Refusal.conflict(
                "No run is approved for this date, so there is nothing to restate.");
          }
          if (superseded != null && filed != null && !filed.resubmission()) {
            throw Refusal.conflict(
                "This run's filing is marked as a first submission, since it was made before run "
                    + superseded
                    + " was approved. Run its bundle again to restate that one.");
          }
          String remark = Texts.optionalProse("The comment", comment);
          run.approve(new Decision(caller.name(), transaction.now(), remark, superseded, reason));
          transaction.ledger().append(caller.name(), Action.RUN_APPROVED, run);
        });
    return certified(caller, id);
  }

  /** Rejects a run, saying why. Its files stay. */
  public RunView reject(Caller caller, long id, @Nullable String comment) {
    archive.change(
        transaction -> {
          Run run = undecided(transaction, caller, id);
          String remark =
              Texts.required("The comment", Texts.optionalProse("The comment", comment));
          run.reject(new Decision(caller.name(), transaction.now(), remark, null, null));
          transaction.ledger().append(caller.name(), Action.RUN_REJECTED, run);
        });
    return certified(caller, id);
  }

  private static Run undecided(Transaction transaction, Caller caller, long id) {
    var access = new Access(transaction, caller);
    Run run = access.run(id);
    access.require(run.entityId(), Role.APPROVER);
    if (run.origin().kind() == RunKind.WHAT_IF) {
      throw Refusal.conflict("A what-if run cannot be approved or rejected.");
    }
    if (!run.awaitsDecision()) {
      throw Refusal.conflict(
          "Run "
              + id
              + " is "
              + Access.word(run.status())
              + "; only a completed run is signed off.");
    }
    Evidence.refuseIfAny(ArchiveAudit.differences(transaction, run));
    return run;
  }

  /** The certificate names the decision's ledger entry, so it can only follow the commit. */
  private RunView certified(Caller caller, long id) {
    try {
      evidence.certify(id);
    } catch (RuntimeException e) {
      LOG.log(Level.WARNING, "The certificate of run " + id + " is left until it is asked for", e);
    }
    return runs.get(caller, id);
  }
}
