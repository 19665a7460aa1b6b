package org.riserva.archive.entity;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;

/** A period that fell due under its entity's schedule, whether or not its input was in. */
@Entity
public class DueClose {
  @Id private long id;

  @SuppressWarnings("UnusedVariable") // Read by queries.
  @Column(name = "insurer_id")
  private long entityId;

  private LocalDate periodEnd;
  private Instant dueAt;

  protected DueClose() {}

  DueClose(long id, long entityId, LocalDate periodEnd, Instant dueAt) {
    this.id = id;
    this.entityId = entityId;
    this.periodEnd = periodEnd;
    this.dueAt = dueAt;
  }

  public LocalDate periodEnd() {
    return periodEnd;
  }

  public Instant dueAt() {
    return dueAt;
  }

  /** Whether the schedule's days of grace have passed. */
  public boolean isLate(Schedule schedule, Instant now) {
    return !dueAt.atZone(schedule.zone()).plusDays(schedule.graceDays()).toInstant().isAfter(now);
  }
}
