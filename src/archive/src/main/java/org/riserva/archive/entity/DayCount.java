package org.riserva.archive.entity;

/** Which days count towards the delay between a period's end and its close. */
public enum DayCount {
  /** Every day. */
  CALENDAR,
  /** Monday to Friday, without the schedule's holidays. */
  WORKING
}
