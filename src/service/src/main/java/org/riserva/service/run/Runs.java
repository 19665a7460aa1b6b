package org.riserva.service.run;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Archive;
import org.riserva.archive.Transaction;
import org.riserva.archive.ledger.Action;
import org.riserva.archive.people.Role;
import org.riserva.archive.run.ArchivedBundle;
import org.riserva.archive.run.Origin;
import org.riserva.archive.run.Run;
import org.riserva.archive.run.RunKind;
import org.riserva.archive.run.RunQuery;
import org.riserva.service.access.Access;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Page;
import org.riserva.service.access.Paging;
import org.riserva.service.access.Refusal;
import org.riserva.service.access.Texts;
import org.riserva.service.entity.ScheduledRuns;
import org.riserva.service.installation.Wakeup;

/** Starts, finds and cancels runs. */
@Dependent
public class Runs {
  private final Archive archive;
  private final Wakeup wakeup;

  @Inject
  public Runs(Archive archive, Wakeup wakeup) {
    this.archive = archive;
    this.wakeup = wakeup;
  }

  /**
   * Queues a run.
   *
   * @param bundleId null for the newest bundle that the caller may run
   * @param idempotencyKey if this caller has used it before, the run that it started is returned
   */
  public RunView start(Caller caller, @Nullable Long bundleId, @Nullable String idempotencyKey) {
    RunView started =
        archive.write(
            transaction -> {
              var access = new Access(transaction, caller);
              ArchivedBundle bundle =
                  bundleId == null ? newest(transaction, access) : access.bundle(bundleId);
              access.require(bundle.entityId(), Role.PREPARER);
              String key = Texts.optionalLine("The idempotency key", idempotencyKey);
              Optional<Run> earlier =
                  key == null
                      ? Optional.empty()
                      : transaction.runs().startedWithKey(caller.name(), key);
              if (earlier.isEmpty()) {
                return RunView.of(transaction, access, queue(transaction, caller, bundle, key));
              }
              if (bundleId != null && earlier.get().bundle().id() != bundleId) {
                throw Refusal.conflict("This idempotency key has started a run of another bundle.");
              }
              return RunView.of(transaction, access, access.run(earlier.get().id()));
            });
    wakeup.runQueued();
    return started;
  }

  /**
   * Makes sure that a bundle is run, and only once: returns its run that is under way or has
   * results, which is the scheduled one if its period is due, or else starts one.
   */
  public RunView ensure(Caller caller, long bundleId) {
    RunView ensured =
        archive.write(
            transaction -> {
              var access = new Access(transaction, caller);
              ArchivedBundle bundle = access.bundle(bundleId);
              access.require(bundle.entityId(), Role.PREPARER);
              ScheduledRuns.queueDue(transaction, access.entity(bundle.entityId()));
              Run run =
                  transaction.runs().of(bundle.entity()).stream()
                      .filter(
                          each ->
                              each.bundle().id() == bundleId
                                  && each.origin().kind() != RunKind.WHAT_IF)
                      .filter(each -> each.status().inProgress() || each.status().hasResults())
                      .findFirst()
                      .orElseGet(() -> queue(transaction, caller, bundle, null));
              return RunView.of(transaction, access, run);
            });
    wakeup.runQueued();
    return ensured;
  }

  public RunView get(Caller caller, long id) {
    return archive.read(
        transaction -> {
          var access = new Access(transaction, caller);
          return RunView.of(transaction, access, access.run(id));
        });
  }

  /** Searches the runs that the caller may read; newest first. */
  public Page<RunView> search(Caller caller, RunQuery query, Paging paging) {
    var checked =
        new RunQuery(
            query.entityId(),
            query.status(),
            query.kind(),
            query.from(),
            query.to(),
            Texts.optionalLine("The text to search for", query.text()));
    return archive.read(
        transaction -> {
          var access = new Access(transaction, caller);
          return paging.of(
              transaction.runs().search(access.readable(), checked, paging.offset(), paging.size()),
              run -> RunView.of(transaction, access, run));
        });
  }

  /**
   * Cancels at once. A valuation under way stops when it next reports, and nothing of it is kept.
   */
  public RunView cancel(Caller caller, long id) {
    return archive.write(
        transaction -> {
          var access = new Access(transaction, caller);
          Run run = access.run(id);
          access.require(run.entityId(), Role.PREPARER);
          if (!run.status().inProgress()) {
            throw Refusal.conflict(
                "Run " + id + " has ended: it is " + Access.word(run.status()) + ".");
          }
          run.cancel(transaction.now());
          transaction.ledger().append(caller.name(), Action.RUN_CANCELLED, run);
          return RunView.of(transaction, access, run);
        });
  }

  private static Run queue(
      Transaction transaction, Caller caller, ArchivedBundle bundle, @Nullable String key) {
    Run run =
        transaction.runs().add(bundle, new Origin(RunKind.MANUAL, caller.name(), key, null, null));
    transaction.ledger().append(caller.name(), Action.RUN_QUEUED, run);
    return run;
  }

  private static ArchivedBundle newest(Transaction transaction, Access access) {
    return transaction.bundles().page(access.requireSomewhere(Role.PREPARER), 0, 1).rows().stream()
        .findFirst()
        .orElseThrow(() -> Refusal.conflict("There is no bundle to run. Submit one first."));
  }
}
