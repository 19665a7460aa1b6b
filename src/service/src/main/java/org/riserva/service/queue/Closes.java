package org.riserva.service.queue;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.riserva.archive.Archive;
import org.riserva.archive.Transaction;
import org.riserva.archive.entity.DueClose;
import org.riserva.archive.entity.ReportingEntity;
import org.riserva.archive.entity.Schedule;
import org.riserva.service.entity.ScheduledRuns;
import org.riserva.service.mail.Notices;

/**
 * Turns schedules into runs. It works from what the archive holds and not from when it is called,
 * so a call too many does nothing, and the first after an outage makes up for all that were missed.
 */
@Dependent
public class Closes {
  private final Archive archive;

  @Inject
  public Closes(Archive archive) {
    this.archive = archive;
  }

  /**
   * Opens the closes that have fallen due, queues those whose bundle is in, and reports late ones.
   *
   * @return when each entity's next close falls due
   */
  public List<Instant> advance() {
    var next = new ArrayList<Instant>();
    for (ReportingEntity entity : archive.read(transaction -> transaction.entities().all())) {
      archive.write(transaction -> advance(transaction, entity.id())).ifPresent(next::add);
    }
    return next;
  }

  private static Optional<Instant> advance(Transaction transaction, long entityId) {
    ReportingEntity entity = transaction.entities().find(entityId).orElseThrow();
    Schedule schedule = entity.schedule();
    if (!schedule.enabled()) {
      return Optional.empty();
    }
    ScheduledRuns.queueDue(transaction, entity);
    Set<LocalDate> submitted = transaction.bundles().currentByDate(entity).keySet();
    Set<LocalDate> closed = transaction.runs().standingByDate(entity).keySet();
    for (DueClose close : transaction.entities().dueCloses(entity)) {
      if (!closed.contains(close.periodEnd()) && close.isLate(schedule, transaction.now())) {
        Notices.late(transaction, entity, close, submitted.contains(close.periodEnd()));
      }
    }
    return schedule
        .periodsDueAfter(transaction.now())
        .findFirst()
        .map(end -> schedule.dueAt(end).toInstant());
  }
}
