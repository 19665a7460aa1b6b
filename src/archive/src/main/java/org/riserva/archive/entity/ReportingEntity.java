package org.riserva.archive.entity;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import org.riserva.archive.ledger.Facts;
import org.riserva.archive.ledger.Recorded;

/** A reporting entity. Bundles name it in their {@code entity} setting. */
@Entity
@Table(name = "insurer")
public class ReportingEntity implements Recorded {
  @Id private long id;
  private String name;
  private boolean enabled;

  @Enumerated(EnumType.STRING)
  private Frequency frequency;

  private String timeZone;
  private int delayDays;

  @Enumerated(EnumType.STRING)
  private DayCount dayCount;

  private String timeOfDay;
  private int graceDays;
  private String holidays;
  private Instant openedUntil;

  protected ReportingEntity() {}

  ReportingEntity(long id, String name, Instant now) {
    this.id = id;
    this.name = name;
    reschedule(Schedule.DEFAULT, now);
  }

  public long id() {
    return id;
  }

  public String name() {
    return name;
  }

  public Schedule schedule() {
    return new Schedule(
        enabled,
        frequency,
        ZoneId.of(timeZone),
        delayDays,
        dayCount,
        LocalTime.parse(timeOfDay),
        graceDays,
        holidays.lines().map(LocalDate::parse).toList());
  }

  /** Replaces the schedule, for the closes that fall due after an instant. */
  public final void reschedule(Schedule schedule, Instant from) {
    enabled = schedule.enabled();
    frequency = schedule.frequency();
    timeZone = schedule.zone().getId();
    delayDays = schedule.delayDays();
    dayCount = schedule.dayCount();
    timeOfDay = schedule.time().toString();
    graceDays = schedule.graceDays();
    holidays =
        schedule.holidays().stream().map(LocalDate::toString).collect(Collectors.joining("\n"));
    openedUntil = from;
  }

  /** The periods that have fallen due since closes were last opened, however long ago that was. */
  public List<LocalDate> periodsToOpen(Instant now) {
    Schedule schedule = schedule();
    return schedule
        .periodsDueAfter(openedUntil)
        .takeWhile(end -> schedule.isDue(end, now))
        .toList();
  }

  void opened(Instant until) {
    openedUntil = until;
  }

  @Override
  public String subject() {
    return "entity " + id;
  }

  @Override
  public Long entityId() {
    return id;
  }

  @Override
  public Facts facts() {
    return new Facts()
        .with("name", name)
        .with("enabled", enabled)
        .with("frequency", frequency)
        .with("zone", timeZone)
        .with("delayDays", delayDays)
        .with("dayCount", dayCount)
        .with("time", timeOfDay)
        .with("graceDays", graceDays)
        .with("holidays", holidays.replace('\n', ' '));
  }
}
