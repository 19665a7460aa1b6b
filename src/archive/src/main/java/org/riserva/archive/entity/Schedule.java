package org.riserva.archive.entity;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * When an entity's periods are closed.
 *
 * @param delayDays days from the period's last day to its close
 * @param time the time of day of the close, in {@code zone}
 * @param graceDays calendar days after which a close that is due and has no result is late
 * @param holidays weekdays that are not working days
 */
public record Schedule(
    boolean enabled,
    Frequency frequency,
    ZoneId zone,
    int delayDays,
    DayCount dayCount,
    LocalTime time,
    int graceDays,
    List<LocalDate> holidays) {
  /** A new entity's: each quarter is due as soon as it is over, and late after two weeks. */
  public static final Schedule DEFAULT =
      new Schedule(
          true,
          Frequency.QUARTERLY,
          ZoneId.of("UTC"),
          1,
          DayCount.CALENDAR,
          LocalTime.MIDNIGHT,
          14,
          List.of());

  private static final int MOST_DAYS = 180;
  private static final int MOST_HOLIDAYS = 500;

  /** Longer than any delay that the limits above allow. */
  private static final int YEARS_OF_DELAY = 3;

  public Schedule {
    if (Stream.of(frequency, zone, dayCount, time, holidays).anyMatch(Objects::isNull)) {
      throw new IllegalArgumentException(
          "A schedule needs a frequency, a time zone, a day count, a time and a list of holidays.");
    }
    if (delayDays < 0 || delayDays > MOST_DAYS || graceDays < 0 || graceDays > MOST_DAYS) {
      throw new IllegalArgumentException(
          "The delay and the days of grace must each be from 0 to " + MOST_DAYS + ".");
    }
    if (holidays.size() > MOST_HOLIDAYS || holidays.stream().anyMatch(Objects::isNull)) {
      throw new IllegalArgumentException("Holidays are up to " + MOST_HOLIDAYS + " dates.");
    }
    holidays = holidays.stream().distinct().sorted().toList();
  }

  /**
   * When a period's close is due. This is always one instant: a time that a clock change skips is
   * moved on by the length of the gap, and one that it repeats is taken the first time.
   */
  public ZonedDateTime dueAt(LocalDate periodEnd) {
    LocalDate day = periodEnd;
    for (int counted = 0; counted < delayDays; ) {
      day = day.plusDays(1);
      if (counts(day)) {
        counted++;
      }
    }
    return day.atTime(time).atZone(zone);
  }

  /** The ends of the periods that fall due after an instant, in order and without end. */
  public Stream<LocalDate> periodsDueAfter(Instant instant) {
    return periodsFromWellBefore(instant)
        .dropWhile(end -> !dueAt(end).toInstant().isAfter(instant));
  }

  /**
   * The ends of the periods that are due, and that another schedule's delay would still hold back.
   */
  public List<LocalDate> periodsDueSoonerThan(Schedule other, Instant now) {
    return periodsFromWellBefore(now)
        .takeWhile(end -> isDue(end, now))
        .filter(end -> other.dueAt(end).toInstant().isAfter(now))
        .toList();
  }

  /** Whether a date ends a period that has fallen due. */
  public boolean isDue(LocalDate date, Instant now) {
    return enabled && frequency.endOf(date).equals(date) && !dueAt(date).toInstant().isAfter(now);
  }

  private Stream<LocalDate> periodsFromWellBefore(Instant instant) {
    LocalDate first =
        frequency.endOf(LocalDate.ofInstant(instant, zone).minusYears(YEARS_OF_DELAY));
    return Stream.iterate(first, end -> frequency.endOf(end.plusDays(1)));
  }

  private boolean counts(LocalDate day) {
    boolean weekend =
        day.getDayOfWeek() == DayOfWeek.SATURDAY || day.getDayOfWeek() == DayOfWeek.SUNDAY;
    return dayCount == DayCount.CALENDAR || (!weekend && !holidays.contains(day));
  }
}
