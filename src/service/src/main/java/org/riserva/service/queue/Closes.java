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
import org.riserva.archive.insurer.DueClose;
import org.riserva.archive.insurer.Insurer;
import org.riserva.archive.insurer.Schedule;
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
    for (Insurer insurer : archive.read(transaction -> transaction.insurers().all())) {
      archive.write(transaction -> advance(transaction, insurer.id())).ifPresent(next::add);
    }
    return next;
  }

  private static Optional<Instant> advance(Transaction transaction, long insurerId) {
    Insurer insurer = transaction.insurers().find(insurerId).orElseThrow();
    Schedule schedule = insurer.schedule();
    if (!schedule.enabled()) {
      return Optional.empty();
    }
    ScheduledRuns.queueDue(transaction, insurer);
    Set<LocalDate> submitted = transaction.submissions().currentByDate(insurer).keySet();
    Set<LocalDate> closed = transaction.runs().standingByDate(insurer).keySet();
    for (DueClose close : transaction.insurers().dueCloses(insurer)) {
      if (!closed.contains(close.periodEnd()) && close.isLate(schedule, transaction.now())) {
        Notices.late(transaction, insurer, close, submitted.contains(close.periodEnd()));
      }
    }
    return schedule
        .periodsDueAfter(transaction.now())
        .findFirst()
        .map(end -> schedule.dueAt(end).toInstant());
  }
}
