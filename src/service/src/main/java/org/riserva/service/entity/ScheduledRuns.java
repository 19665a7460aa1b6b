package org.riserva.service.entity;

import java.time.LocalDate;
import java.util.List;
import org.riserva.archive.Transaction;
import org.riserva.archive.entity.DueClose;
import org.riserva.archive.entity.ReportingEntity;
import org.riserva.archive.entity.Schedule;
import org.riserva.archive.ledger.Action;
import org.riserva.archive.ledger.Ledger;
import org.riserva.archive.run.ArchivedBundle;
import org.riserva.archive.run.Origin;
import org.riserva.archive.run.Run;
import org.riserva.archive.run.RunStatus;

/** Which bundles the schedule runs. */
public final class ScheduledRuns {
  private ScheduledRuns() {}

  /**
   * Opens an entity's closes that have fallen due, and queues each whose latest bundle is
   * unsettled.
   */
  public static void queueDue(Transaction transaction, ReportingEntity entity) {
    Schedule schedule = entity.schedule();
    if (!schedule.enabled()) {
      return;
    }
    transaction.entities().openDueCloses(entity);
    List<LocalDate> opened =
        transaction.entities().dueCloses(entity).stream().map(DueClose::periodEnd).toList();
    List<Run> runs = transaction.runs().of(entity);
    for (ArchivedBundle bundle : transaction.bundles().currentByDate(entity).values()) {
      LocalDate date = bundle.valuationDate();
      if (!opened.contains(date) && !schedule.isDue(date, transaction.now())) {
        continue;
      }
      List<Run> ofPeriod = runs.stream().filter(run -> run.valuationDate().equals(date)).toList();
      if (ofPeriod.stream().noneMatch(run -> settles(run, bundle))) {
        Run run = transaction.runs().add(bundle, Origin.SCHEDULE);
        transaction.ledger().append(Ledger.SYSTEM, Action.RUN_QUEUED, run);
      } else if (!opened.contains(date)
          && ofPeriod.stream().noneMatch(run -> run.status().inProgress())) {
        // A period from before the schedule. Opened any sooner, it would be reported late while it
        // is being valued.
        transaction.entities().open(entity, date);
      }
    }
  }

  /**
   * Whether a run of its date leaves the scheduler nothing to do for a bundle. A scheduled run that
   * failed or was cancelled is followed by another only when a new bundle comes. A manual run
   * stands in for the scheduled one of its own bundle, and once approved for that of any bundle of
   * its date.
   */
  private static boolean settles(Run run, ArchivedBundle bundle) {
    boolean sameBundle = run.bundle().id() == bundle.id();
    boolean counts = run.status().inProgress() || run.status().hasResults();
    return switch (run.origin().kind()) {
      case SCHEDULED -> counts || sameBundle;
      case MANUAL -> (counts && sameBundle) || run.status() == RunStatus.APPROVED;
      case WHAT_IF -> false;
    };
  }
}
