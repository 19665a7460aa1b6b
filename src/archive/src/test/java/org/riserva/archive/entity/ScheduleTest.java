package org.riserva.archive.entity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  private static final ZoneId ROME = ZoneId.of("Europe/Rome");

  private static Schedule schedule(
      Frequency frequency, int days, DayCount count, LocalDate... holidays) {
    return new Schedule(
        true, frequency, ROME, days, count, LocalTime.of(2, 30), 0, List.of(holidays));
  }

  @Test
  void timeThatSpringSkipsFallsDueOnceAnHourLater() {
    Schedule schedule = schedule(Frequency.QUARTERLY, 0, DayCount.CALENDAR);
    assertThat(schedule.dueAt(LocalDate.of(2030, 3, 31)).toOffsetDateTime())
        .hasToString("2030-03-31T03:30+02:00");
    assertThat(schedule.periodsDueAfter(Instant.parse("2030-03-30T00:00:00Z")).limit(2))
        .containsExactly(LocalDate.of(2030, 3, 31), LocalDate.of(2030, 6, 30));
  }

  @Test
  void timeThatAutumnRepeatsFallsDueTheFirstTimeOnly() {
    Schedule schedule = schedule(Frequency.QUARTERLY, 27, DayCount.CALENDAR);
    assertThat(schedule.dueAt(LocalDate.of(2030, 9, 30)).toOffsetDateTime())
        .hasToString("2030-10-27T02:30+02:00");
    assertThat(schedule.periodsDueAfter(Instant.parse("2030-10-27T00:30:00Z")).findFirst())
        .contains(LocalDate.of(2030, 12, 31));
  }

  @Test
  void workingDaysLeaveOutWeekendsAndHolidays() {
    // Thursday 31 December 2026; then Monday 4, Tuesday 5 and Thursday 7 January count.
    Schedule schedule =
        schedule(
            Frequency.YEARLY,
            3,
            DayCount.WORKING,
            LocalDate.of(2027, 1, 6),
            LocalDate.of(2027, 1, 1));
    assertThat(schedule.dueAt(LocalDate.of(2026, 12, 31)).toLocalDate()).isEqualTo("2027-01-07");
  }

  @Test
  void delayLongerThanThePeriodLosesNoPeriod() {
    Schedule schedule = schedule(Frequency.MONTHLY, 45, DayCount.CALENDAR);
    assertThat(schedule.periodsDueAfter(Instant.parse("2028-03-01T00:00:00Z")).limit(3))
        .containsExactly(
            LocalDate.of(2028, 1, 31), LocalDate.of(2028, 2, 29), LocalDate.of(2028, 3, 31));
  }

  @Test
  void onlyTheFrequencysPeriodEndsFallDue() {
    Instant later = Instant.parse("2040-01-01T00:00:00Z");
    assertThat(Schedule.DEFAULT.isDue(LocalDate.of(2026, 9, 30), later)).isTrue();
    assertThat(Schedule.DEFAULT.isDue(LocalDate.of(2026, 8, 31), later)).isFalse();
    assertThat(
            schedule(Frequency.YEARLY, 1, DayCount.CALENDAR)
                .isDue(LocalDate.of(2026, 9, 30), later))
        .isFalse();
  }

  @Test
  void refusesNegativeDelay() {
    assertThatThrownBy(() -> schedule(Frequency.YEARLY, -1, DayCount.CALENDAR))
        .hasMessageContaining("from 0 to 180");
  }
}
